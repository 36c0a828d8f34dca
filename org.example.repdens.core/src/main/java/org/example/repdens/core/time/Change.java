package org.example.repdens.core.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/**
 * A break in a group's values that the model does not follow.
 *
 * @param time the first after it
 * @param evidence twice the log likelihood ratio
 */
public record Change(double time, Way way, double evidence) {
    /** Over all times and tests, a steady group of 30 to 300 values passes this about once in 300 times. */
    private static final double EVIDENCE = 19;
    /** The least factor on the odds that matters. */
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

    /** A clause for a status. */
    public String text(Clock clock) {
        return "the group has changed: from about " + clock.text(time) + " on, its values " + way.words;
    }

    /** By ranks, so that no shape of the residuals passes for a change. */
    public static Optional<Change> among(Series residuals, double independence) {
        if (residuals.size() < 2) {
            return Optional.empty();
        }
        SampleBuilder values = new SampleBuilder();
        residuals.entries().forEach(entry -> values.add(entry.value(), Math.ceil(entry.count())));
        Sample sorted = values.build();
        List<Optional<Change>> found = new ArrayList<>();
        for (double share : new double[] {0.1, 1.0 / 3}) {
            double low = sorted.quantile(share);
            double high = sorted.quantile(1 - share);
            found.add(inShare(residuals, independence, value -> value < low, Way.LOWER, Way.HIGHER));
            found.add(inShare(residuals, independence, value -> value > high, Way.HIGHER, Way.LOWER));
        }
        double low = sorted.quantile(0.2);
        double high = sorted.quantile(0.8);
        found.add(inShare(residuals, independence, value -> value < low || value > high, Way.WIDER, Way.NARROWER));
        return strongest(found.stream().flatMap(Optional::stream));
    }

    private static Optional<Change> inShare(Series rows, double independence, DoublePredicate event, Way more,
        Way fewer) {
        double share = rows.mean(entry -> event.test(entry.value()) ? 1 : 0);
        return scan(rows, independence, entry -> event.test(entry.value()), entry -> share, more, fewer);
    }

    /** Each value is one or zero, for a row at the pile or not, less the chance of that. */
    public static Optional<Change> atPile(Series residuals, double independence) {
        return scan(residuals, independence, entry -> entry.value() > 0,
            entry -> (entry.value() > 0 ? 1 : 0) - entry.value(), Way.MORE_PILED, Way.LESS_PILED);
    }

    public static Optional<Change> strongest(Stream<Change> changes) {
        return changes.max(Comparator.comparingDouble(Change::evidence));
    }

    /** How many rows there are, how many had the event, and how many were expected to. */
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

    private static Optional<Change> scan(Series rows, double independence, Predicate<Series.Entry> event,
        ToDoubleFunction<Series.Entry> chance, Way more, Way fewer) {
        List<Tally> tallies = new ArrayList<>(List.of(new Tally(0, 0, 0)));
        rows.entries().forEach(entry -> tallies.add(tallies.get(tallies.size() - 1).plus(entry.count(),
            event.test(entry) ? entry.count() : 0, entry.count() * chance.applyAsDouble(entry))));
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
                if (evidence > best.map(Change::evidence).orElse(EVIDENCE)) {
                    best = Optional.of(new Change(rows.time(j), ratio > 1 ? more : fewer, evidence));
                }
            }
        }
        return best;
    }
}
