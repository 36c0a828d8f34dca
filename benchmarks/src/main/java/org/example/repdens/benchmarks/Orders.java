package org.example.repdens.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Suppliers' lead times with five covariates that vary within groups, of which one is useless. */
final class Orders {
    static final String COVARIATES = "mode,quantity,hour,load,shift";

    private static final List<String> MODES = List.of("air", "road", "sea");

    private Orders() {
    }

    /** The groups take turns row by row. A file that is there is kept. */
    static Path write(Path file, int groups, int size) throws IOException {
        if (Files.exists(file)) {
            return file;
        }
        Random random = new Random(1);
        double[] levels = random.doubles(groups, 1.5, 2.5).toArray();
        Path unfinished = Files.createTempFile(file.getParent(), "orders", ".tmp");
        try (BufferedWriter out = Files.newBufferedWriter(unfinished)) {
            out.write("group,value," + COVARIATES + "\n");
            for (long row = 0; row < (long) groups * size; row++) {
                int group = (int) (row % groups);
                int mode = random.nextInt(MODES.size());
                long quantity = 1 + Math.round(Math.exp(random.nextGaussian(4, 1)));
                int hour = random.nextInt(24);
                double load = random.nextInt(1000) / 100.0;
                double days = Math.exp(random.nextGaussian(levels[group] + 0.5 * mode + 0.15 * Math.log(quantity)
                    + 0.1 * Math.sin(hour / 4.0) + 0.02 * load, 0.2 + 0.1 * mode));
                out.write("g" + group + "," + Math.round(100 * days) / 100.0 + "," + MODES.get(mode) + "," + quantity
                    + "," + hour + "," + load + ",s" + random.nextInt(4) + "\n");
            }
        }
        return Files.move(unfinished, file);
    }
}
