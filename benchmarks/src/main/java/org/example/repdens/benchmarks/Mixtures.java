package org.example.repdens.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Seeded groups, each from its own mixture of two normal laws, cut to the range from −3 to 3. */
final class Mixtures {
    static final double BOUND = 3;

    private final Random random;

    private record Mixture(double share, double firstMean, double secondMean, double spread) { }

    Mixtures(long seed) {
        random = new Random(seed);
    }

    private Mixture nextGroup() {
        return new Mixture(random.nextDouble(), random.nextDouble(-BOUND, BOUND), random.nextDouble(-BOUND, BOUND),
            random.nextDouble(0.5, 3));
    }

    private double nextValue(Mixture group) {
        double value;
        do {
            value = random.nextGaussian(random.nextDouble() < group.share ? group.firstMean : group.secondMean,
                group.spread);
        } while (Math.abs(value) > BOUND);
        return value;
    }

    double[][] groups(int count, int size) {
        return Stream.generate(this::nextGroup).limit(count)
            .map(group -> DoubleStream.generate(() -> nextValue(group)).limit(size).toArray()).toArray(double[][]::new);
    }

    /** The groups take turns row by row, which is the harder order to read. */
    Path write(Path file, int count, int size) throws IOException {
        Mixture[] groups = Stream.generate(this::nextGroup).limit(count).toArray(Mixture[]::new);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("group,value\n");
            for (long row = 0; row < (long) count * size; row++) {
                int group = (int) (row % count);
                out.write("g" + group + "," + Math.rint(1e6 * nextValue(groups[group])) / 1e6 + "\n");
            }
        }
        return file;
    }
}
