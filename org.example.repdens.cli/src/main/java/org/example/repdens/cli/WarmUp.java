package org.example.repdens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A short run of the usual commands, from which the launcher has the JVM archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {
    }

    public static void main(String[] arguments) throws IOException {
        Path table = Files.createTempFile("repdens-", ".csv");
        Path family = Files.createTempFile("repdens-", ".tmp");
        try {
            write(table, value -> value);
            for (String way : new String[] {"kde", "likelihood"}) {
                run("train", table, "--by", way, "--grid", 64, "-o", family);
                run("fit", family, table, "--return-periods", 10);
            }
            run("predict", family, table, table);
            write(table, value -> Math.max(0, Math.min(40, Math.rint(20 + 8 * value))));
            run("train", table, "--grid", 64, "-o", family);
            run("fit", family, table);
        } finally {
            Files.delete(table);
            Files.delete(family);
        }
    }

    private static void write(Path table, DoubleUnaryOperator recorded) throws IOException {
        Random random = new Random(1);
        Files.write(table, Stream.concat(Stream.of("group,value"),
            IntStream.range(0, 800).mapToObj(row -> "g" + row % 20
            + "," + recorded.applyAsDouble(row % 20 / 10.0 + random.nextGaussian()))).toList());
    }

    private static void run(Object... arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(new Console(InputStream.nullInputStream(), nowhere, nowhere, false),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
