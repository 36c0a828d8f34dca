package org.example.repdens.core.numeric;

/** The inner loops. Each is kept small and simple, which lets the JIT compiler use vector instructions. */
public final class Vectors {
    /** Below this, a mass is nothing beside the largest; stopping here also keeps out slow subnormal numbers. */
    private static final double LOWEST_EXPONENT = -200;
    private static final double REDUCTION = 1.0 / 256;

    private Vectors() {
    }

    /** Adds {@code factor * source} to the target. */
    public static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds {@code factor * a * b} to the target. */
    public static void addProduct(double[] target, double factor, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * a[i] * b[i];
        }
    }

    public static void add(double[] target, double constant) {
        for (int i = 0; i < target.length; i++) {
            target[i] += constant;
        }
    }

    public static void scale(double[] target, double factor) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factor;
        }
    }

    /** Adds to each entry all that follow it. */
    public static void sumFromTop(double[] entries) {
        double sum = 0;
        for (int i = entries.length - 1; i >= 0; i--) {
            sum += entries[i];
            entries[i] = sum;
        }
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** Four sums side by side, since one sum would wait on each addition. */
    public static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + (s2 + s3);
    }

    /** The dot products of a vector with the first rows; four rows at a time, which saves loading it for each. */
    public static void dots(double[] vector, double[][] rows, int count, double[] target) {
        int row = 0;
        for (; row < count - 3; row += 4) {
            double[] r0 = rows[row];
            double[] r1 = rows[row + 1];
            double[] r2 = rows[row + 2];
            double[] r3 = rows[row + 3];
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int i = 0; i < vector.length; i++) {
                double entry = vector[i];
                s0 += entry * r0[i];
                s1 += entry * r1[i];
                s2 += entry * r2[i];
                s3 += entry * r3[i];
            }
            target[row] = s0;
            target[row + 1] = s1;
            target[row + 2] = s2;
            target[row + 3] = s3;
        }
        for (; row < count; row++) {
            target[row] = dot(vector, rows[row]);
        }
    }

    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** A share of the way from one vector to the other. */
    public static double[] between(double[] from, double[] to, double share) {
        double[] between = new double[from.length];
        for (int i = 0; i < between.length; i++) {
            between[i] = from[i] + share * (to[i] - from[i]);
        }
        return between;
    }

    public static double max(double[] values) {
        double top = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (value > top) {
                top = value;
            }
        }
        return top;
    }

    /** Sets the masses in proportion to {@code weights * exp(logs - top)}, adding up to one; gives their raw sum. */
    public static double massesBelow(double[] logs, double top, double[] weights, double[] masses) {
        expBelow(logs, top, masses);
        double total = dot(masses, weights);
        double share = 1 / total;
        for (int i = 0; i < masses.length; i++) {
            masses[i] *= weights[i] * share;
        }
        return total;
    }

    /**
     * Sets {@code target} to {@code exp(logs - top)}, for logs of at most {@code top}, several times as fast as
     * {@link Math#exp}: a series for the 256th root, squared eight times. The relative error is below 1e-12 down to
     * e^-20, and below 1e-9 down to e^-45.
     */
    public static void expBelow(double[] logs, double top, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.max(LOWEST_EXPONENT, logs[i] - top) * REDUCTION;
        }
        for (int i = 0; i < target.length; i++) {
            double x = target[i];
            target[i] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120
                + x * (1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320))))))));
        }
        for (int i = 0; i < target.length; i++) {
            double power = target[i] * target[i];
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            power *= power;
            target[i] = power * power;
        }
    }
}
