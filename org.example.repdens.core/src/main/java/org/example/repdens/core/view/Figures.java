package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Json;

/** A table of texts for a page, and numbers as they read in it. A cell's second line is an aside. */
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
        double middle = density.quantile(0.9) - density.quantile(0.1);
        double width = middle > 0 ? middle : density.quantile(0.9999) - density.quantile(0.0001);
        return value -> {
            double within = ruler.scale() == Scale.LOG && value > 0 ? Math.min(width, 10 * value) : width;
            double decimals = Math.max(0, 2 - Math.floor(Math.log10(within)));
            boolean onStep = value == 0 || ruler.hasSteps() && density.probability(value) > 0;
            return decimals <= MOST_DECIMALS && !onStep ? fixed(value, (int) decimals)
                : Words.number(value).replaceFirst("^-", "−");
        };
    }

    static String fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.isFinite(value) ? Words.number(value, 3) : "–";
        }
        return String.format(Locale.ROOT, (Math.abs(value) < 1e4 ? "%." : "%,.") + decimals + "f", value)
            .replaceFirst("^-(?=[0.]*$)", "").replace('-', '−');
    }

    static String percent(double share) {
        return Double.isNaN(share) ? "–" : share > 0 && share < 0.0005 ? "under 0.1%" : fixed(100 * share, 1) + "%";
    }
}
