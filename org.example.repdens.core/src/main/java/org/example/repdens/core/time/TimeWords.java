package org.example.repdens.core.time;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.text.Words;

/** What a {@link TimeModel} holds, in the user's words. */
public record TimeWords(TimeModel model, TimeColumn column, Transform transform) {
    /** A smaller share of the variance is not worth a sentence. */
    private static final double LEAST_SHARE = 0.01;
    private static final int POINTS = 100;

    public List<String> notes() {
        List<String> notes = Stream.of(trend(), seasons(), periods(), runs()).flatMap(Optional::stream).toList();
        return !notes.isEmpty() ? notes
            : List.of("The values show no trend, season or shared period in " + Words.quoted(column.name()) + ".");
    }

    private Stream<Part> open(Pattern pattern, Blocks blocks) {
        return IntStream.range(0, pattern.parts().size()).filter(blocks::isOpen).mapToObj(pattern.parts()::get);
    }

    /** From training's first time to its last, by the straight line through the trend. */
    public Optional<String> trend() {
        Pattern level = model.level();
        List<Part> shared = open(level, level.blocks()).filter(part -> part.cycle().isEmpty()).toList();
        boolean own = open(level, model.own()).anyMatch(part -> part.cycle().isEmpty());
        if (shared.isEmpty()) {
            return Optional.of("Each group has a trend of its own.").filter(sentence -> own);
        }
        Timeline line = model.timeline();
        double[] phases = When.of(line.last()).phases();
        double[] change = new double[level.width()];
        for (int k = 0; k < POINTS; k++) {
            double place = (k + 0.5) / POINTS;
            Vectors.addScaled(change, 12 * (place - 0.5) / POINTS,
                level.columns(new When(line.first() + place * (line.last() - line.first()), phases)));
        }
        double rise = level.of(change);
        String span = " from " + column.clock().text(line.first()) + " to " + column.clock().text(line.last());
        return Optional.of((rise * rise < 2 * level.variance(change) ? "The values drift up and down" + span
            : "The values " + (rise > 0 ? "rose" : "fell") + amount(rise) + span
                + (shared.size() > 1 || shared.get(0) != Part.LINE ? ", though not evenly" : ""))
            + (own ? "; each group departs from that in its own way." : "."));
    }

    private String amount(double rise) {
        return transform.equals(Transform.LINEAR) ? " by " + Words.number(Math.abs(rise), 2)
            : transform.equals(Transform.LOG) ? " by " + Words.number(100 * Math.abs(Math.expm1(rise)), 2) + "%" : "";
    }

    private Optional<String> seasons() {
        List<String> cycles = Stream.of(model.level(), model.stretch(), model.pile())
            .flatMap(pattern -> pattern.parts().stream()).flatMap(part -> part.cycle().stream()).distinct().sorted()
            .map(cycle -> switch (cycle) {
                case YEAR -> "the season";
                case WEEK -> "the weekday";
                case DAY -> "the hour";
            }).toList();
        return cycles.isEmpty() ? Optional.empty() : Optional.of("The values depend on " + Words.list(cycles) + ".");
    }

    private Optional<String> periods() {
        double share = model.periodVariance() / (1 + model.periodVariance());
        return share < LEAST_SHARE ? Optional.empty() : Optional.of("The groups have high and low periods in common, "
            + "which make " + Words.number(100 * share, 2) + "% of the variance within a group.");
    }

    private Optional<String> runs() {
        return !model.hasRuns() ? Optional.empty()
            : Optional.of("Values that are close in time are alike, and count for less than independent ones.");
    }
}
