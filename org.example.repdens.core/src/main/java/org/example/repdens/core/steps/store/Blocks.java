package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pieces of the fitted densities' format; see docs/family-format.md. */
final class Blocks {
    private Blocks() {
    }

    static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("Unexpected content.");
        }
    }

    static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Memory grows only as bytes arrive, so a damaged length claims none. */
    static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(length);
        require(bytes.length == length);
        return bytes;
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(readText(in));
        }
        return texts;
    }

    static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
        buffer.asDoubleBuffer().put(numbers);
        writeBytes(out, buffer.array());
    }

    static double[] readNumbers(DataInputStream in) throws IOException {
        byte[] bytes = readBytes(in);
        double[] numbers = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }

    static void writeList(DataOutputStream out, List<Double> numbers) throws IOException {
        writeNumbers(out, numbers.stream().mapToDouble(number -> number).toArray());
    }

    static List<Double> readList(DataInputStream in) throws IOException {
        return Arrays.stream(readNumbers(in)).boxed().toList();
    }

    static void writeFloats(DataOutputStream out, float[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Float.BYTES * numbers.length);
        buffer.asFloatBuffer().put(numbers);
        writeBytes(out, buffer.array());
    }

    static float[] readFloats(DataInputStream in) throws IOException {
        byte[] bytes = readBytes(in);
        float[] numbers = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(numbers);
        return numbers;
    }
}
