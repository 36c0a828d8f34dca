package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.steps.compact.Distribution;

/** The table beside a group's chart: the results that were asked for, and the shares of values that repeat. */
final class GroupFigures {
    /** Of more values with a share of their own, only the most frequent are listed. */
    private static final int MOST_SHARES = 12;
    /** So many values at a level are worth a word, since they make it a poor divide. */
    private static final double LARGE_TIE = 0.05;

    private final ShownGroup group;
    private final Distribution estimate;
    private final DoubleFunction<String> format;
    private final Figures table;

    private GroupFigures(ShownGroup group) {
        this.group = group;
        estimate = group.estimate();
        format = group.format();
        table = new Figures(cells("",
            "This group" + (group.options().hasIntervals() ? "\n" + group.intervalLabel() : ""),
            reference -> group.referenceName()).toArray(String[]::new));
    }

    /** The last column is there only with a reference. */
    private List<String> cells(String title, String own, Function<Density, String> ofReference) {
        return Stream.concat(Stream.of(title, own), group.reference().map(ofReference).stream()).toList();
    }

    static Figures of(ShownGroup group) {
        GroupFigures figures = new GroupFigures(group);
        DoubleStream.of(figures.repeatedValues()).forEach(figures::addShare);
        group.results().stream().filter(result -> !Double.isNaN(result.estimate())).forEach(figures::addResult);
        return figures.table;
    }

    private double[] repeatedValues() {
        Ruler ruler = group.ruler();
        Curve curve = new Curve(ruler, estimate);
        double[] values = ruler.hasSteps() ? curve.steps() : curve.piles();
        if (ruler.hasSteps() && !ruler.isList() && values.length > MOST_SHARES) {
            return ruler.family().hasZeros() ? new double[] {0} : new double[0];
        }
        return DoubleStream.of(values).boxed()
            .sorted(Comparator.comparingDouble(value -> -estimate.probability(value))).limit(MOST_SHARES)
            .mapToDouble(value -> value).sorted().toArray();
    }

    private void addShare(double value) {
        table.add(false, cells("Share at " + Figures.exact(value), Figures.percent(estimate.probability(value))
            + group.shareInterval(value).map(ends -> "\n" + Figures.range(ends, Figures::percent)).orElse(""),
            reference -> Figures.percent(reference.probability(value))));
    }

    private void addResult(ShownResult result) {
        table.add(false, cells(result.title() + meaning(result), result.text(format, "\n"), reference -> {
            double before = result.asked().inValues(group.valuesPerPeriod()).of(reference);
            return Double.isNaN(before) ? "" : result.format(format).apply(before);
        }));
    }

    /** Where values repeat, a level need not have the share in its name beyond it; this gives the true one. */
    private String meaning(ShownResult result) {
        double level = result.estimate();
        double tie = estimate.probability(level);
        double below = estimate.cumulativeProbability(level) - tie;
        String tied = tie < LARGE_TIE ? "" : Figures.percent(tie) + " are " + Figures.exact(level) + ", ";
        return switch (result.asked().kind()) {
            case QUANTILE -> "\n" + (tied.isEmpty() ? share(below + tie) + " at or below"
                : tied + share(below) + " below");
            case HIGH -> "\n" + tied + share(estimate.survivalProbability(level)) + " above";
            case LOW -> "\n" + tied + share(below) + " below";
            default -> "";
        };
    }

    /** A difference of two chances is not exactly zero where it should be. */
    private static String share(double share) {
        return share < 1e-14 ? "none" : Figures.chance(share);
    }
}
