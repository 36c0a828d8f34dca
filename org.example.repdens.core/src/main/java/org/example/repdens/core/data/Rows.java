package org.example.repdens.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.numeric.Vectors;

/**
 * A group's observations, each with the covariates that vary within groups. They are ordered by their content, and
 * equal
 * ones are one with a count. Immutable.
 *
 * @param names of the covariates
 */
public record Rows(List<String> names, List<Entry> entries) {
    /**
     * One row. Each covariate has a place in both arrays, which are never changed.
     *
     * @param numbers NaN for a text, and where the covariate is missing
     * @param texts null for a number, and where the covariate is missing
     */
    public record Entry(Observation observation, double[] numbers, String[] texts) {
        /** Whatever their counts. */
        public static final Comparator<Entry> BY_CONTENT = Comparator
            .<Entry>comparingDouble(entry -> entry.observation.value())
            .thenComparing(entry -> entry.observation.censoring())
            .thenComparingDouble(entry -> entry.observation.upTo()).thenComparing(Entry::numbers, Arrays::compare)
            .thenComparing(Entry::texts, Arrays::compare).thenComparingDouble(entry -> entry.observation.weight());

        public Entry withCount(long count) {
            return new Entry(observation.withCount(count), numbers, texts);
        }
    }

    public Rows {
        names = List.copyOf(names);
        List<Entry> merged = new ArrayList<>(entries.size());
        for (Entry entry : entries.stream().filter(one -> one.observation.count() > 0 && one.observation.weight() > 0)
                .sorted(Entry.BY_CONTENT).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && Entry.BY_CONTENT.compare(merged.get(last), entry) == 0) {
                merged.set(last, entry.withCount(merged.get(last).observation.count() + entry.observation.count()));
            } else {
                merged.add(entry);
            }
        }
        entries = List.copyOf(merged);
    }

    /** Each observation with the covariates at the same index. */
    public static Rows of(List<Observation> observations, List<Traits> covariates) {
        if (observations.size() != covariates.size()) {
            throw new InputException("There are " + observations.size() + " observations, but covariates for "
                + covariates.size() + ".");
        }
        List<String> names = covariates.stream().flatMap(Traits::names).distinct().sorted().toList();
        return new Rows(names, IntStream.range(0, observations.size()).mapToObj(i -> new Entry(observations.get(i),
            names.stream().mapToDouble(name -> covariates.get(i).numbers().getOrDefault(name, Double.NaN)).toArray(),
            names.stream().map(covariates.get(i).texts()::get).toArray(String[]::new))).toList());
    }

    /** The sample's own, or else its values as rows of which nothing is known. */
    public static Rows of(Sample sample) {
        return sample.rows().orElseGet(() -> {
            List<Entry> entries = new ArrayList<>();
            for (Censoring censoring : List.of(Censoring.NONE, Censoring.BELOW, Censoring.ABOVE)) {
                Sample side = censoring == Censoring.NONE ? sample
                    : censoring == Censoring.BELOW ? sample.censoredBelow() : sample.censoredAbove();
                for (int i = 0; i < side.distinct(); i++) {
                    long count = Math.max(1, Math.round(side.count(i)));
                    entries.add(new Entry(new Observation(side.value(i), censoring, count, side.count(i) / count),
                        new double[0], new String[0]));
                }
            }
            Ranges ranges = sample.ranges();
            for (int i = 0; i < ranges.distinct(); i++) {
                long count = Math.max(1, Math.round(ranges.count(i)));
                entries.add(new Entry(new Observation(ranges.from(i), Censoring.WITHIN, count, ranges.count(i) / count,
                    ranges.to(i)), new double[0], new String[0]));
            }
            return new Rows(List.of(), entries);
        });
    }

    public int size() {
        return entries.size();
    }

    public Observation observation(int row) {
        return entries.get(row).observation;
    }

    public Traits traits(int row) {
        return Traits.of(names, entries.get(row).numbers, entries.get(row).texts);
    }

    /** How many independent values each row counts for: together, Kish's effective size. */
    public double[] weights() {
        double[] weights = new double[size()];
        double total = 0;
        double squares = 0;
        for (int row = 0; row < weights.length; row++) {
            weights[row] = observation(row).count() * observation(row).weight();
            total += weights[row];
            squares += weights[row] * observation(row).weight();
        }
        Vectors.scale(weights, total / squares);
        return weights;
    }

    /** So many at most, taken evenly along the values. */
    public Rows thinned(int most) {
        return size() <= most ? this : new Rows(names, IntStream.range(0, most)
            .mapToObj(k -> entries.get((int) ((k + 0.5) * size() / most))).toList());
    }

    /** The values, which keep these rows with them. */
    public Sample sample() {
        return (entries.isEmpty() ? Sample.of() : Sample.from(entries.stream().map(Entry::observation).toList()))
            .withRows(this);
    }
}
