package org.example.repdens.core.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Json;

/** A table of texts for a page, and numbers as they read in it. A cell's further lines are asides. */
final class Figures {
    private static final int MOST_DECIMALS = 8;

    private final List<String> headings;
    private final List<Json> rows = new ArrayList<>();

    Figures(String... headings) {
        this.headings = List.of(headings);
    }

    /** The first cell names the row. A row of one cell is a heading. */
    void add(boolean stressed, List<String> cells) {
        rows.add(new Json().put("stressed", stressed).putTexts("cells", cells));
    }

    Json json() {
        return new Json().putTexts("headings", headings).putObjects("rows", rows);
    }

    /** Writes a value with the decimals that tell a hundred apart within this density's width. */
    static DoubleFunction<String> format(Ruler ruler, Distribution density) {
        double width = width(density);
        double step = ruler.family().recording().steps().size();
        return value -> {
            double within = ruler.scale() == Scale.LOG && value > 0 ? Math.min(width, 10 * value) : width;
            double decimals = decimals(within);
            if (value == 0 || ruler.hasSteps() && density.probability(value) > 0) {
                return exact(value);
            }
            // A value that is recorded as such gets no decimals that the table never had.
            double kept = step > 0 && density.probability(value) > 0
                ? Math.min(decimals, Math.max(ownDecimals(step), ownDecimals(value))) : decimals;
            return kept <= MOST_DECIMALS ? fixed(value, (int) kept) : Words.number(value).replace('-', '−');
        };
    }

    /** From the 10% level to the 90% level, or further where those are one. */
    static double width(Distribution density) {
        double middle = density.quantile(0.9) - density.quantile(0.1);
        return middle > 0 ? middle : density.quantile(0.9999) - density.quantile(0.0001);
    }

    static double decimals(double width) {
        return Math.max(0, 2 - Math.floor(Math.log10(width)));
    }

    /** Those that it takes to write the number. */
    static int ownDecimals(double number) {
        return Math.max(0, BigDecimal.valueOf(number).stripTrailingZeros().scale());
    }

    static String intervalLabel(double level) {
        return Words.number(100 * level) + "% interval";
    }

    static String range(Interval ends, DoubleFunction<String> format) {
        String lower = format.apply(ends.lower());
        String upper = format.apply(ends.upper());
        // "Under 0.1%" is a range already.
        return lower.equals(upper) && Character.isLetter(lower.charAt(0)) ? lower : lower + " to " + upper;
    }

    /** Never rounded within the whole part. */
    static String significant(double value, int digits) {
        return !Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits) ? fixed(value, 0)
            : Words.number(value, digits).replace('-', '−');
    }

    /** As {@link #percent}, but a chance that was asked for keeps two digits down to one in a million. */
    static String chance(double share) {
        double rare = Math.min(share, 1 - share);
        return !(rare > 0 && rare < 0.01) ? percent(share)
            : rare < 1e-6 ? share < 0.5 ? "under 0.0001%" : "over 99.9999%"
            : fixed(100 * share, -1 - (int) Math.floor(Math.log10(rare))) + "%";
    }

    static String exact(double value) {
        return value == Math.rint(value) ? fixed(value, 0) : Words.number(value, 12).replace('-', '−');
    }

    static String fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.isFinite(value) ? Words.number(value, 3) : "–";
        }
        return String.format(Locale.ROOT, (Math.abs(value) < 1e4 ? "%." : "%,.") + decimals + "f", value)
            .replaceFirst("^-(?=[0.]*$)", "").replace('-', '−');
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "–" : share > 0 && share < 0.0005 ? "under 0.1%"
            : share < 1 && share >= 0.9995 ? "over 99.9%" : fixed(100 * share, 1) + "%";
    }
}
