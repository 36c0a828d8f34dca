package org.example.repdens.core.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;

/**
 * Deals with the values that a group repeats, in two steps. Before the smooth model sees a group, repeats that no
 * smooth density would give are thinned out, so that it never has to draw a spike. Afterwards, each value that is
 * more frequent than that model explains gets a probability of its own.
 *
 * @param rough the law of piles against what the group's other values suggest
 * @param exact that against the smooth model
 * @param spread of a typical group's values; see {@link Ties}
 */
public record Repeats(PileLaw rough, PileLaw exact, double spread) {
    public static final Repeats RARE = new Repeats(PileLaw.RARE, PileLaw.RARE, 0);

    /** What one pile takes makes the next more striking, so they are judged in turn, so many times. */
    private static final int SWEEPS = 3;

    /** For {@link #thinned}. */
    static Repeats learn(List<Sample> samples, Recording recording) {
        double spread = Ties.typicalSpread(samples, recording);
        return new Repeats(PileLaw.learn(samples.stream().filter(Ties::hasAny)
            .flatMap(sample -> new Ties(sample, recording).spikes(spread).stream()).map(Ties.Spike::tie).toList(),
            sizes(samples, recording)), PileLaw.RARE, spread);
    }

    /** For {@link #piles} too, given each group's smooth distribution. */
    public Repeats completed(List<Sample> samples, Recording recording, IntFunction<Smooth> smooth) {
        List<Ties.Expected> groups = IntStream.range(0, samples.size()).filter(i -> Ties.hasAny(samples.get(i)))
            .mapToObj(i -> new Ties(samples.get(i), recording).expected(smooth.apply(i))).toList();
        double[] sizes = sizes(samples, recording);
        PileLaw law = rough;
        for (int sweep = 1; sweep < SWEEPS; sweep++) {
            List<PileLaw.Tie> ties = new ArrayList<>();
            for (Ties.Expected group : groups) {
                judge(group, law, ties::add);
            }
            law = PileLaw.learn(ties, sizes);
        }
        return new Repeats(rough, law, spread);
    }

    private static double[] sizes(List<Sample> samples, Recording recording) {
        return samples.stream().mapToDouble(sample -> Ties.size(sample, recording)).toArray();
    }

    /** What the smooth model is to explain. */
    public Sample thinned(Sample sample, Recording recording) {
        if (!Ties.hasAny(sample)) {
            return sample;
        }
        double[] counts = sample.counts();
        boolean changed = false;
        Ties ties = new Ties(sample, recording);
        for (Ties.Spike spike : ties.spikes(spread)) {
            double excess = Arrays.stream(rough.beliefs(spike.tie())).sum() * (counts[spike.index()] - spike.usual());
            counts[spike.index()] -= Math.max(0, excess);
            changed |= excess > 0;
        }
        int pile = Arrays.binarySearch(sample.values(), recording.pile().orElse(Double.NaN));
        double piled = pile < 0 ? 0 : counts[pile];
        if (Arrays.stream(counts).sum() - piled > ties.mostBelieved()) {
            // Where all values are spikes, none is to be thinned below the usual one.
            double usual = Sample.of(sample.counts()).quantile(0.5);
            Arrays.setAll(counts, i -> Math.max(counts[i], Math.min(usual, sample.count(i))));
            double share = ties.mostBelieved() / (Arrays.stream(counts).sum() - piled);
            Arrays.setAll(counts, i -> i == pile ? counts[i] : share * counts[i]);
            changed = true;
        }
        return !changed ? sample
            : Sample.counted(sample.values(), counts).withCensoredOf(sample);
    }

    /** The group's own piles, beside its smooth distribution. Their masses are shares of all but the shared pile. */
    public Piles piles(Sample sample, Recording recording, Smooth smooth) {
        if (!Ties.hasAny(sample)) {
            return Piles.NONE;
        }
        Ties.Expected group = new Ties(sample, recording).expected(smooth);
        double[] masses = judge(group, exact, tie -> { });
        int[] found = IntStream.range(0, masses.length).filter(k -> masses[k] > 0).toArray();
        return new Piles(Arrays.stream(found).mapToDouble(k -> group.values()[k]).toArray(),
            Arrays.stream(found).mapToDouble(k -> masses[k]).toArray(), 1 - Arrays.stream(masses).sum(),
            group.size() + 2);
    }

    /** Gives each repeated value's own mass, and hands on the ties as they were last judged. */
    private static double[] judge(Ties.Expected group, PileLaw law, Consumer<PileLaw.Tie> judged) {
        double[] masses = new double[group.values().length];
        // However sure the piles are, a new value is as likely as one of the group's would be.
        double least = 0.25 / (group.size() + 1);
        double rest = 1;
        for (int sweep = 1; sweep <= SWEEPS; sweep++) {
            List<PileLaw.Tie> ties = new ArrayList<>();
            for (int k = 0; k < masses.length; k++) {
                rest += masses[k];
                PileLaw.Tie tie = new PileLaw.Tie(group.counts()[k], group.size(), rest * group.chances()[k]);
                masses[k] = 0;
                if (tie.count() > tie.size() * tie.chance()) {
                    ties.add(tie);
                    double[] beliefs = law.beliefs(tie);
                    for (int kind = 0; kind < beliefs.length; kind++) {
                        masses[k] += beliefs[kind] * tie.excess(kind) / (1 - group.chances()[k]);
                    }
                    masses[k] = Math.max(0, Math.min(rest - least, masses[k]));
                }
                rest -= masses[k];
            }
            if (sweep == SWEEPS || rest == 1) {
                ties.forEach(judged);
                break;
            }
        }
        return masses;
    }
}
