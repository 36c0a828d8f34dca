package org.example.repdens.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole processes of {@code ./repdens}, CSV to CSV, under a fixed heap. Run it from the project's root. */
public final class WholeRuns {
    private static final Path FOLDER = Path.of("benchmarks", "target", "data");
    private static final int REPEATS = 3;
    private static final long MOST_REPEATED_ROWS = 50_000_000;

    private final String wanted;

    private WholeRuns(String wanted) {
        this.wanted = wanted;
    }

    /** With an argument, only the runs whose names contain it. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        WholeRuns runs = new WholeRuns(String.join(" ", arguments));
        String large = table(50, 200) + " --lower=-3 --upper=3 -o ";
        String paper = FOLDER.resolve("paper.repdens").toString();
        String family = FOLDER.resolve("default.repdens").toString();
        String trained = FOLDER.resolve("trained.repdens").toString();
        seconds("1g", "train " + large + paper + " --by kde --max-components 10");
        seconds("1g", "train " + large + family);

        for (String method : List.of("map", "blup")) {
            runs.time("fit by the paper's " + method, 200_000, 10, "1g",
                "fit " + paper + " DATA --level 0 --method " + method);
        }
        runs.time("fit with defaults", 200_000, 10, "1g", "fit " + family + " DATA");
        runs.time("predict with defaults", 100_000, 10, "1g", "predict " + family + " DATA DATA");
        for (int size : List.of(5_000, 50_000)) {
            runs.time("train, then fit", 2_000, size, "256m", "train DATA -o " + trained, "fit " + trained + " DATA");
        }
        for (String covariates : List.of("", " --covariates " + Orders.COVARIATES)) {
            String kind = covariates.isEmpty() ? "orders without covariates" : "orders with covariates";
            String train = "train DATA --group group --value value -o " + trained + covariates;
            runs.time(kind + ", train, then fit", WholeRuns::orders, 2_000, 5_000, "256m", train,
                "fit " + trained + " DATA");
            runs.time(kind + ", train", WholeRuns::orders, 1_000, 100, "256m", train);
        }
        for (int groups : List.of(10_000, 100_000)) {
            runs.time("train with defaults", groups, 10, "1g", "train DATA -o " + trained);
        }
    }

    private void time(String work, int groups, int size, String heap, String... commands)
        throws IOException, InterruptedException {
        time(work, WholeRuns::table, groups, size, heap, commands);
    }

    @FunctionalInterface
    private interface Source {
        Path table(int groups, int size) throws IOException;
    }

    private void time(String work, Source source, int groups, int size, String heap, String... commands)
        throws IOException, InterruptedException {
        String name = String.format(Locale.ROOT, "%s, %,d groups of %,d, heap %s", work, groups, size, heap);
        if (!name.contains(wanted)) {
            return;
        }
        String data = source.table(groups, size).toString();
        double[] seconds = new double[(long) groups * size > MOST_REPEATED_ROWS ? 1 : REPEATS];
        for (int repeat = 0; repeat < seconds.length; repeat++) {
            for (String command : commands) {
                seconds[repeat] += seconds(heap, command.replace("DATA", data));
            }
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "%-62s median %5.1f s (%.1f to %.1f)%n", name, seconds[seconds.length / 2],
            seconds[0], seconds[seconds.length - 1]);
    }

    private static Path table(int groups, int size) throws IOException {
        return new Mixtures(groups).write(FOLDER.resolve(groups + "x" + size + ".csv"), groups, size);
    }

    private static Path orders(int groups, int size) throws IOException {
        return Orders.write(FOLDER.resolve("orders" + groups + "x" + size + ".csv"), groups, size);
    }

    private static double seconds(String heap, String command) throws IOException, InterruptedException {
        Path log = FOLDER.resolve("messages.txt");
        ProcessBuilder builder = new ProcessBuilder(
            Stream.concat(Stream.of("./repdens"), Arrays.stream(command.split(" "))).toList())
            .redirectOutput(FOLDER.resolve("result.csv").toFile()).redirectError(log.toFile());
        builder.environment().put("JAVA_TOOL_OPTIONS", "-Xmx" + heap);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("repdens " + command + " failed: " + Files.readString(log));
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
