package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * Rising values with probabilities of their own. The arrays are never changed.
 *
 * @param rest what they leave to the smooth part
 * @param size how many values the masses are known from
 */
public record Piles(double[] values, double[] masses, double rest, double size) {
    public static final Piles NONE = new Piles(new double[0], new double[0], 1, 0);

    /** With the recording's shared pile, if it has one, at these log odds against all else. */
    public Piles beside(Recording recording, double logOdds) {
        if (recording.pile().isEmpty()) {
            return this;
        }
        double others = Odds.probability(-logOdds);
        int place = -Arrays.binarySearch(values, recording.pile().getAsDouble()) - 1;
        double[] allValues = new double[values.length + 1];
        double[] allMasses = new double[allValues.length];
        for (int k = 0; k < allValues.length; k++) {
            allValues[k] = k == place ? recording.pile().getAsDouble() : values[k < place ? k : k - 1];
            allMasses[k] = k == place ? Odds.probability(logOdds) : others * masses[k < place ? k : k - 1];
        }
        return new Piles(allValues, allMasses, others * rest, size);
    }

    /** A draw from the Dirichlet law around these masses, from standard normal scores. */
    public Piles drawn(IntToDoubleFunction scores) {
        if (values.length == 0) {
            return this;
        }
        double[] drawn = new double[values.length];
        Arrays.setAll(drawn, k -> gamma(size * masses[k], scores.applyAsDouble(k + 1)));
        double left = gamma(size * rest, scores.applyAsDouble(0));
        double total = left + Arrays.stream(drawn).sum();
        Vectors.scale(drawn, 1 / total);
        return new Piles(values, drawn, left / total, size);
    }

    /** By Wilson and Hilferty's cube, kept from zero. */
    private static double gamma(double shape, double score) {
        double root = Math.max(0.01, 1 - 1 / (9 * shape) + score / (3 * Math.sqrt(shape)));
        return shape * root * root * root;
    }

    double at(double y) {
        int found = Arrays.binarySearch(values, y + 0.0);
        return found < 0 ? 0 : masses[found];
    }

    /** Their part in E max(Y − level, 0). */
    public double excess(double level) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += masses[k] * Math.max(0, values[k] - level);
        }
        return sum;
    }

    /** The mass above y, or for the side −1 that up to it. */
    double beyond(double y, int side) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += values[k] > y == side > 0 ? masses[k] : 0;
        }
        return sum;
    }
}
