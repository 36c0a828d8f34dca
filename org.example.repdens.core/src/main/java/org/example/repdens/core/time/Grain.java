package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;

/**
 * Periods of one kind, such as years, each from its first to its last time in training.
 *
 * @param starts like ends, they rise, and are never changed
 */
public record Grain(double[] starts, double[] ends) {
    /** Time and the family file grow with the square of their number. */
    public static final int MOST_PERIODS = 200;
    /** A finer grain has at least so many periods in a year. */
    private static final double FINER = 1.5;

    public Grain {
        if (starts.length < 2 || IntStream.range(0, starts.length)
            .anyMatch(p -> starts[p] > ends[p] || p > 0 && starts[p] <= ends[p - 1])) {
            throw new InputException("Its periods are out of order.");
        }
    }

    /** The years, and the finest periods of which there are not too many. */
    static List<Grain> of(double[] times, Clock clock) {
        double span = times[times.length - 1] - times[0];
        Stream<DoubleUnaryOperator> calendar = !clock.hasDates() ? Stream.empty() : Stream.of(
            time -> Math.floor(24 * time), Math::floor, time -> Math.floor((time + 3) / 7), clock::month,
            time -> Math.floorDiv(clock.month(time), 3));
        Optional<Grain> years = clock == Clock.NUMBERS ? Optional.empty()
            : cut(times, time -> Math.floorDiv(clock.month(time), 12));
        Optional<Grain> finest = Stream.of(Stream.of(DoubleUnaryOperator.identity()), calendar,
                Stream.<DoubleUnaryOperator>of(time -> Math.floor((MOST_PERIODS - 1) * (time - times[0]) / span)))
            .flatMap(keys -> keys).flatMap(key -> cut(times, key).stream()).findFirst()
            .filter(grain -> grain.size() >= FINER * years.map(Grain::size).orElse(0));
        return Stream.concat(years.stream(), finest.stream()).toList();
    }

    /** The times rise, and differ. */
    private static Optional<Grain> cut(double[] times, DoubleUnaryOperator key) {
        int[] firsts = IntStream.range(0, times.length)
            .filter(i -> i == 0 || key.applyAsDouble(times[i]) > key.applyAsDouble(times[i - 1]))
            .limit(MOST_PERIODS + 1).toArray();
        return firsts.length < 2 || firsts.length > MOST_PERIODS ? Optional.empty()
            : Optional.of(new Grain(Arrays.stream(firsts).mapToDouble(i -> times[i]).toArray(),
                IntStream.rangeClosed(1, firsts.length)
                    .mapToDouble(p -> times[(p < firsts.length ? firsts[p] : times.length) - 1]).toArray()));
    }

    public int size() {
        return starts.length;
    }

    /** Negative for a time in no period that training has seen. */
    int period(double time) {
        int found = Arrays.binarySearch(starts, time);
        int period = found >= 0 ? found : -found - 2;
        return period >= 0 && time <= ends[period] ? period : -1;
    }

    /** From the start of one period to that of the next, mostly. */
    double length() {
        return StatUtils.percentile(IntStream.range(1, size()).mapToDouble(p -> starts[p] - starts[p - 1]).toArray(),
            50);
    }
}
