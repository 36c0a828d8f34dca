package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.example.repdens.core.InputException;

/** Matrices and checked numbers in a file. */
final class Fields {
    private Fields() {
    }

    static void writeRows(FieldSink sink, double[][] rows) {
        for (double[] row : rows) {
            sink.numbers(row);
        }
    }

    static double[][] readRows(FieldSource source, int count, int length) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, i -> source.numbers(length));
        return rows;
    }

    /** The lower triangle only. */
    static void writeCovariance(FieldSink sink, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            sink.numbers(Arrays.copyOf(matrix[i], i + 1));
        }
    }

    static double[][] readCovariance(FieldSource source, int size) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(source.numbers(i + 1), 0, matrix[i], 0, i + 1);
            require(matrix[i][i] >= 0, "a negative variance");
            for (int j = 0; j < i; j++) {
                require(matrix[i][j] * matrix[i][j] <= 1.01 * matrix[i][i] * matrix[j][j], "a correlation above one");
            }
        }
        return Symmetric.mirrored(matrix);
    }

    static double[] readPositive(FieldSource source, int count) {
        double[] numbers = source.numbers(count);
        require(Arrays.stream(numbers).allMatch(number -> number > 0), "a scale or variance that is not positive");
        return numbers;
    }

    static <E extends Enum<E>> E readChoice(FieldSource source, E[] choices) {
        return choices[source.whole(0, choices.length - 1)];
    }

    static void require(boolean sound, String fault) {
        if (!sound) {
            throw new InputException("Its covariates have " + fault + ".");
        }
    }
}
