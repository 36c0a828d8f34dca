package org.example.repdens.core.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * A break in a group's values that the model does not follow.
 *
 * @param time the first after it
 * @param evidence in squared standard errors
 */
public record Change(double time, Way way, double evidence) {
    /** The least difference that matters: in standard deviations, and as a factor on the odds of the pile. */
    private static final double LEAST_STEP = 0.4;
    private static final double LEAST_RATIO = 2;

    public enum Way {
        HIGHER("are higher"), LOWER("are lower"), WIDER("vary more"), NARROWER("vary less"),
        MORE_PILED("lie more often at the value that many rows share"),
        LESS_PILED("lie less often at the value that many rows share");

        private final String words;

        Way(String words) {
            this.words = words;
        }
    }

    /**
     * More rows give more times to try. A steady group passes it about once in a hundred times, as it is called odd.
     */
    private static double leastEvidence(Series rows) {
        return 9 + Math.log(rows.size());
    }

    /** A clause for a status. */
    public String text(Clock clock) {
        return "the group has changed: from about " + clock.text(time) + " on, its values " + way.words;
    }

    /** By ranks, so that no shape of the residuals passes for a change. */
    public static Optional<Change> among(Series residuals, double independence) {
        double[] scores = normalScores(residuals,
            residuals.entries().stream().mapToDouble(Series.Entry::value).toArray());
        double[] distances = normalScores(residuals, Arrays.stream(scores).map(Math::abs).toArray());
        return strongest(Stream.concat(inMean(residuals, scores, independence, Way.HIGHER, Way.LOWER).stream(),
            inMean(residuals, distances, independence, Way.WIDER, Way.NARROWER).stream()));
    }

    /** Of the figures' ranks, one for each row. */
    private static double[] normalScores(Series rows, double[] figures) {
        Sample sorted = Sample.counted(figures, rows.entries().stream().mapToDouble(Series.Entry::count).toArray());
        double[] values = sorted.values();
        double[] scores = new double[values.length];
        double passed = 0;
        for (int i = 0; i < scores.length; i++) {
            double below = (passed + sorted.count(i) / 2) / sorted.weight();
            scores[i] = Odds.normalScore(below, 1 - below);
            passed += sorted.count(i);
        }
        return Arrays.stream(figures).map(figure -> scores[Arrays.binarySearch(values, figure + 0.0)]).toArray();
    }

    private static Optional<Change> inMean(Series rows, double[] scores, double independence, Way more, Way less) {
        double[] counts = rows.entries().stream().mapToDouble(Series.Entry::count).toArray();
        double total = rows.count();
        Vectors.add(scores, -Vectors.dot(counts, scores) / total);
        double variance = Vectors.dot(counts, Vectors.product(scores, scores)) / (total - 1);
        Optional<Change> best = Optional.empty();
        double early = 0;
        double sum = 0;
        for (int j = 1; j < scores.length && variance > 0; j++) {
            early += counts[j - 1];
            sum += counts[j - 1] * scores[j - 1];
            double step = -sum * total / (early * (total - early));
            double evidence = -independence * step * sum / variance;
            if (rows.time(j) > rows.time(j - 1) && Math.abs(step) > LEAST_STEP
                && evidence > best.map(Change::evidence).orElseGet(() -> leastEvidence(rows))) {
                best = Optional.of(new Change(rows.time(j), step > 0 ? more : less, evidence));
            }
        }
        return best;
    }

    public static Optional<Change> strongest(Stream<Change> changes) {
        return changes.max(Comparator.comparingDouble(Change::evidence));
    }

    /** How many rows there are, how many were at the pile, and how many were expected to. */
    private record Tally(double rows, double events, double expected) {
        Tally plus(double count, double moreEvents, double moreExpected) {
            return new Tally(rows + count, events + moreEvents, expected + moreExpected);
        }

        /** Against a chance that is so many times the expected odds. */
        double deviance(double ratio) {
            double odds = ratio * expected / (rows - expected);
            return 2 * (term(events, rows * odds / (1 + odds)) + term(rows - events, rows / (1 + odds)));
        }

        private static double term(double seen, double due) {
            return seen <= 1e-9 ? 0 : seen * Math.log(seen / due);
        }

        /** Of the events' odds to the expected ones. */
        double ratio() {
            double share = expected / rows;
            return (events + share) / (rows - events + 1 - share) / (share / (1 - share));
        }
    }

    /** Each value is one or zero, for a row at the pile or not, less the chance of that. */
    public static Optional<Change> atPile(Series rows, double independence) {
        List<Tally> tallies = new ArrayList<>(List.of(new Tally(0, 0, 0)));
        for (Series.Entry entry : rows.entries()) {
            double events = entry.value() > 0 ? entry.count() : 0;
            tallies.add(tallies.get(tallies.size() - 1).plus(entry.count(), events,
                events - entry.count() * entry.value()));
        }
        Tally all = tallies.get(rows.size());
        double usual = all.ratio();
        double steady = all.deviance(usual);
        Optional<Change> best = Optional.empty();
        for (int j = 1; j < rows.size(); j++) {
            Tally early = tallies.get(j);
            Tally late = all.plus(-early.rows, -early.events, -early.expected);
            double ratio = late.ratio() / early.ratio();
            if (rows.time(j) > rows.time(j - 1) && Math.max(ratio, 1 / ratio) > LEAST_RATIO) {
                double evidence = independence * (early.deviance(usual) + late.deviance(usual) - steady);
                if (evidence > best.map(Change::evidence).orElseGet(() -> leastEvidence(rows))) {
                    best = Optional.of(new Change(rows.time(j), ratio > 1 ? Way.MORE_PILED : Way.LESS_PILED, evidence));
                }
            }
        }
        return best;
    }
}
