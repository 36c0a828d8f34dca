package org.example.repdens.core.numeric;

/** Γ(x + n) / Γ(x). The library's beta function gives the same, but takes a tenth of a short training to warm up. */
public final class RisingFactorial {
    /** From here on, Stirling's series is exact to twelve digits. */
    private static final double LARGE = 10;

    private RisingFactorial() {
    }

    /** For x above zero, and any n from zero on. */
    public static double log(double x, double n) {
        double factor = 1;
        double from = x;
        while (from < LARGE) {
            factor *= from / (from + n);
            from++;
        }
        return Math.log(factor) + stirling(from + n) - stirling(from);
    }

    /** The log of Γ, but for a constant. */
    private static double stirling(double x) {
        double inverse = 1 / (x * x);
        return (x - 0.5) * Math.log(x) - x
            + (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / x;
    }
}
