package org.example.repdens.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A short run of the usual commands, from which the launcher has the JVM archive the classes that they load. */
public final class WarmUp {
    private WarmUp() {
    }

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("group,value\n");
        for (int row = 0; row < 400; row++) {
            table.append('g').append(row % 10).append(',').append(row % 10 / 5.0 + random.nextGaussian()).append('\n');
        }
        byte[] input = table.toString().getBytes(StandardCharsets.UTF_8);
        Path family = Files.createTempFile("repdens-", ".tmp");
        try {
            for (String way : new String[] {"kde", "likelihood"}) {
                run(input, "train", "-", "--by", way, "--grid", "64", "-o", family.toString());
                run(input, "fit", family.toString(), "-", "--return-periods", "10");
            }
        } finally {
            Files.delete(family);
        }
    }

    private static void run(byte[] input, String... arguments) {
        OutputStream nowhere = new ByteArrayOutputStream();
        Main.run(new Console(new ByteArrayInputStream(input), nowhere, nowhere, false), arguments);
    }
}
