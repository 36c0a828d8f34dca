package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.check.Comparison;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.Finding;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Mark;
import org.example.repdens.core.view.chart.Style;
import org.example.repdens.core.view.chart.Window;

/** The family's check as pictures: what is foretold against what occurs, on axes that stretch the tails. */
final class CheckCharts {
    /** Smaller shares, and none at all, are drawn here. */
    private static final double EDGE = 0.002;
    private static final Window WINDOW = new Window(position(0), position(1)).padded(0.03);
    private static final List<Axis.Tick> TICKS = DoubleStream.of(0, 0.01, 0.1, 0.5, 0.9, 0.99, 1)
        .mapToObj(share -> new Axis.Tick(position(share), Words.number(100 * share) + "%")).toList();

    private CheckCharts() {
    }

    /** None if no group could be checked. */
    static List<Chart> of(FamilyCheck check, String column) {
        return check.comparisons().isEmpty() ? List.of()
            : List.of(chart(check, false, "Up to a fixed " + column),
                chart(check, true, "Up to a quantile of each group's estimate"));
    }

    private static Chart chart(FamilyCheck check, boolean quantiles, String title) {
        List<Comparison> misfits = check.findings().stream().map(Finding::worst)
            .filter(worst -> worst.cut().isQuantile() == quantiles).toList();
        List<Layer> layers = new ArrayList<>(List.of(
            Layer.line(Style.POPULATION, position(0), position(0), position(1), position(1)).labelled("Perfect match"),
            points(Mark.DOT, Style.ESTIMATE, check.comparisons().stream()
                .filter(comparison -> comparison.cut().isQuantile() == quantiles).toList()).labelled("All groups"),
            points(Mark.SQUARE, Style.CENSORED, misfits).labelled("Misfit")));
        // Numbered as in the list of misfits.
        for (int i = 0; i < check.findings().size(); i++) {
            Comparison worst = check.findings().get(i).worst();
            if (misfits.contains(worst)) {
                layers.add(Layer.text(Integer.toString(i + 1), position(worst.expected()), position(worst.observed())));
            }
        }
        return new Chart(title, Axis.ticked("Share that the family foretells", WINDOW, TICKS),
            Axis.ticked("Share in the table", WINDOW, TICKS), layers,
            List.of("Each half of a group's values was foretold from the other half."));
    }

    private static Layer points(Mark mark, Style style, List<Comparison> comparisons) {
        return Layer.of(mark, style, comparisons.stream().mapToDouble(one -> position(one.expected())).toArray(),
            comparisons.stream().mapToDouble(one -> position(one.observed())).toArray());
    }

    private static double position(double share) {
        return Odds.logOdds(Math.max(EDGE, Math.min(1 - EDGE, share)));
    }
}
