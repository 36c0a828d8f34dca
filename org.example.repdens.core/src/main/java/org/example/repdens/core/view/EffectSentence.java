package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Window;

/** What a covariate does to the mean, in a sentence. The mean moves also where zeros or ratings hold a median still. */
final class EffectSentence {
    static final int MOST_CATEGORIES = 200;

    private static final int POINTS = 21;
    /** One rate is told only if the curve stays this near to a straight line, as a share of its rise. */
    private static final double STRAIGHT = 0.15;
    /** A turn is told if it goes beyond both ends by this share of all that the curve spans. */
    private static final double TURN = 0.2;
    /** From this ratio on, a difference is told as a multiple. */
    private static final double MULTIPLE = 2;

    private final Covariate covariate;
    private final TermSummary term;
    private final DoubleFunction<String> format;
    private final String subject;

    EffectSentence(Covariate covariate) {
        this.covariate = covariate;
        term = covariate.term();
        format = Figures.format(covariate.ruler(), Distribution.of(covariate.at()));
        subject = "mean of " + covariate.ruler().column();
    }

    /** Empty for places that the family has not kept. */
    String text() {
        return switch (term.kind()) {
            case NUMBER -> ofNumber();
            case CATEGORY -> ofCategories();
            case PLACE -> ofPlaces();
        };
    }

    private String ofNumber() {
        Scale scale = covariate.scale();
        boolean varies = term.quantile(0.05) < term.quantile(0.95);
        Window across = new Window(scale.toWorking(term.quantile(varies ? 0.05 : 0)),
            scale.toWorking(term.quantile(varies ? 0.95 : 1)));
        double[] xs = across.even(POINTS).map(scale::toUser).toArray();
        double[] means = DoubleStream.of(xs).map(x -> covariate.at(x).mean()).toArray();
        String first = format.apply(means[0]);
        String last = format.apply(means[POINTS - 1]);
        return "As " + term.name() + " goes from " + Figures.significant(xs[0], 4) + " to "
            + Figures.significant(xs[POINTS - 1], 4) + ", the "
            + subject + (first.equals(last) ? " starts and ends at " + first
                : (means[0] < means[POINTS - 1] ? " rises" : " falls") + " from " + first + " to " + last)
            + (covariate.hasTwoValues() ? ratio(means[0], means[POINTS - 1])
                : turn(xs, means).orElseGet(() -> first.equals(last) ? "" : rate(across, means))) + ".";
    }

    /** Only on the log scale does it carry over to groups of another level. */
    private String ratio(double from, double to) {
        double ratio = to / from;
        if (covariate.ruler().family().spec().scale() != Scale.LOG || !(from > 0 && to > 0)
            || format.apply(from).equals(format.apply(to))) {
            return "";
        }
        return ": about " + (ratio >= MULTIPLE ? Figures.significant(ratio, 2) + " times as high"
            : Figures.significant(100 * Math.abs(ratio - 1), 2) + (ratio < 1 ? "% lower" : "% higher"));
    }

    private Optional<String> turn(double[] xs, double[] means) {
        Window ends = Window.around(means[0], means[POINTS - 1]);
        IntToDoubleFunction beyond = i -> Math.max(ends.lower() - means[i], means[i] - ends.upper());
        return IntStream.range(0, POINTS).boxed().max(Comparator.comparingDouble(beyond::applyAsDouble))
            .filter(i -> beyond.applyAsDouble(i) > TURN * Window.around(means).length()
                && !format.apply(means[i]).equals(format.apply(means[0])))
            .map(i -> ", by way of " + format.apply(means[i]) + " near " + Figures.significant(xs[i], 3));
    }

    private String rate(Window across, double[] means) {
        boolean relative = covariate.ruler().scale() == Scale.LOG && Window.around(means).lower() > 0;
        double[] ys = DoubleStream.of(means).map(mean -> relative ? Math.log(mean) : mean).toArray();
        double rise = ys[POINTS - 1] - ys[0];
        if (IntStream.range(0, POINTS).anyMatch(
            i -> Math.abs(ys[0] + rise * i / (POINTS - 1) - ys[i]) > STRAIGHT * Math.abs(rise))) {
            return ", though not evenly";
        }
        boolean doubling = covariate.scale() == Scale.LOG;
        double step = doubling ? Math.log(2) : Math.pow(10, Math.floor(Math.log10(across.length())));
        double change = rise * step / across.length();
        return step > across.length() ? ""
            : ": about " + (relative ? Figures.significant(100 * Math.abs(Math.expm1(change)), 2) + "%"
            : Figures.significant(Math.abs(change), 2)) + (change < 0 ? " lower" : " higher") + " for each "
            + (doubling ? "doubling" : Figures.significant(step, 1) + " more");
    }

    private String ofCategories() {
        List<Map.Entry<String, Double>> means = term.categories().stream().limit(MOST_CATEGORIES)
            .map(category -> Map.entry(category, covariate.in(category).mean())).sorted(Map.Entry.comparingByValue())
            .toList();
        IntFunction<String> told = i -> format.apply(means.get(i).getValue()) + " for "
            + Words.quoted(means.get(i).getKey());
        return means.isEmpty() ? "" : "With " + term.name() + ", the " + subject + " ranges from " + told.apply(0)
            + " to " + told.apply(means.size() - 1) + (means.size() < term.categories().size()
                ? ", among the " + means.size() + " most frequent categories" : "")
            + ratio(means.get(0).getValue(), means.get(means.size() - 1).getValue()) + ".";
    }

    private String ofPlaces() {
        Window means = Window.around(covariate.effects().places().stream()
            .mapToDouble(place -> covariate.at(place).mean()).toArray());
        return means.length() < 0 ? ""
            : "With the place, the " + subject + " ranges from " + format.apply(means.lower())
            + " to " + format.apply(means.upper()) + ".";
    }
}
