package org.example.repdens.core.time;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One group's rows as the model of time sees them, in the order of their times. Those without one are left out. */
public record Series(List<Entry> entries) {
    /**
     * @param value on the working scale, without the effects of covariates
     * @param count how many values it stands for
     * @param information what each tells against an exact one, which a censored one is not
     * @param stretch its spread against that of the group's ordinary row
     */
    public record Entry(double time, double value, double count, double information, double stretch) {
        public Entry(double time, double value, double count) {
            this(time, value, count, 1, 1);
        }
    }

    public Series {
        entries = entries.stream().filter(entry -> !Double.isNaN(entry.time))
            .sorted(Comparator.comparingDouble(Entry::time)).toList();
    }

    int size() {
        return entries.size();
    }

    double time(int index) {
        return entries.get(index).time;
    }

    double last() {
        return time(size() - 1);
    }

    double span() {
        return entries.isEmpty() ? 0 : last() - time(0);
    }

    double count() {
        return entries.stream().mapToDouble(Entry::count).sum();
    }

    double mean(ToDoubleFunction<Entry> figure) {
        return entries.isEmpty() ? 0
            : entries.stream().mapToDouble(entry -> entry.count * figure.applyAsDouble(entry)).sum() / count();
    }

    /** About so many at most. */
    Series thinned(int most) {
        return size() <= most ? this : new Series(IntStream.range(0, size())
            .filter(i -> isTaken(i, (double) most / size())).mapToObj(entries::get).toList());
    }

    /** Takes a share of all indices, the first among them. The golden ratio falls in with no cycle. */
    static boolean isTaken(int index, double share) {
        return index * 0.618033988749895 % 1 < share;
    }
}
