package org.example.repdens.core.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.text.Words;

/** Finds out from the training values how they are recorded: their bounds, steps, list, caps and piles. */
public final class Recordings {
    /** Steps are coarse if two values of a group are this often equal, as with steps of a quarter of a deviation. */
    static final double COARSE_TIES = 0.06;
    /** Values are a list if a new one is at most this likely. */
    private static final double MOST_NOVELTY = 0.02;
    /** Even steps are a list too if they have two ends and no more values than this, as with half stars. */
    private static final int SHORT_SCALE = 11;
    /** The values end at one that is this frequent; a tail would have gone on with a few more. */
    private static final double LAST_COUNT = 20;
    /** A smaller share of all values at one place moves no chance by enough to matter. */
    private static final double LEAST_HEAP = 0.03;

    private final List<Sample> samples;
    private final Pooled pooled;
    private final Sample all;
    private final double step;
    private final int last;
    /** The values that many groups repeat far more than their neighbours, however slight their share. */
    private final int[] spikes;

    private Recordings(List<Sample> samples, Pooled pooled) {
        this.samples = samples;
        this.pooled = pooled;
        all = pooled.all();
        if (all.distinct() == 0) {
            throw new InputException("Every value is censored, so there is nothing to learn the shapes from. Add "
                + "groups with values that were measured.");
        }
        step = pooled.step();
        last = all.distinct() - 1;
        spikes = IntStream.rangeClosed(0, last).filter(at -> all.count(at) * Cells.MOST > all.weight()
            && pooled.standsOut(at, step) && pooled.isWidespread(at)).toArray();
    }

    /**
     * @param selection some of the samples, which are enough to tell how often groups have piles of their own
     * @param lower like upper, the bound that the user has set, or infinite
     */
    public static Recording find(List<Sample> samples, List<Sample> selection, double lower, double upper) {
        Pooled pooled = Pooled.of(samples);
        Recording shared = Bands.prevail(samples, pooled)
            ? new Bands(samples, pooled).recording(lowest(samples, lower), upper)
            : new Recordings(samples, pooled).shared(lower, upper);
        return shared.with(Repeats.learn(selection, shared));
    }

    private static double lowest(List<Sample> samples, double lower) {
        return Math.max(lower, samples.stream().anyMatch(Recordings::hasNegatives) ? Double.NEGATIVE_INFINITY : 0);
    }

    private Recording shared(double lower, double upper) {
        double lowest = lowest(samples, lower);
        boolean zeroEnd = lowest == 0 && all.min() == 0 && last > 0;
        int first = zeroEnd ? 1 : 0;
        boolean floor = first < last && isEnd(first, Sample::censoredBelow) && !isCutOff(first, lower);
        boolean cap = first < last && isEnd(last, Sample::censoredAbove) && !isCutOff(last, upper);
        // With yes and no, the hidden axis is just the one step.
        boolean ends = cap || zeroEnd && last == 1 && isEnd(last, Sample::censoredAbove);
        Recording bounds = Recording.within(floor && !zeroEnd ? all.min() : lowest, ends ? all.max() : upper);
        bounds = zeroEnd ? bounds.withPile(0) : bounds;
        double origin = all.value(pooled.commonest());
        if (first < last && isList(floor && cap) && ranges().allMatch(Ranges::isEmpty)) {
            Steps steps = new Steps(pooled.leastGap(), origin, Steps.Use.COARSE);
            return bounds.with(steps).with(CellLayout.ofList(pooled, first, floor, cap, steps.half()));
        }
        Steps steps = new Steps(step, origin, step == 0 ? Steps.Use.IGNORED
            : pooled.ties() > COARSE_TIES ? Steps.Use.COARSE : Steps.Use.FINE);
        List<Integer> heaps = new ArrayList<>(IntStream.rangeClosed(first, last).filter(i -> i == first && floor
            || i == last && cap || isHeap(i)).boxed().toList());
        int pile = zeroEnd ? 0 : pile(floor, cap, steps);
        if (pile >= 0) {
            heaps.remove(Integer.valueOf(pile));
            bounds = bounds.withPile(all.value(pile));
        }
        return bounds.with(steps).with(CellLayout.ofHeaps(pooled, heaps, pile, floor && pile != first,
            cap && pile != last, steps.half(), lowest >= 0));
    }

    /** What lies below zero is negative. */
    private static boolean hasNegatives(Sample sample) {
        return sample.distinct() > 0 && sample.min() < 0
            || sample.censoredBelow().distinct() > 0 && sample.censoredBelow().min() <= 0
            || sample.censoredAbove().distinct() > 0 && sample.censoredAbove().min() < 0
            || !sample.ranges().isEmpty() && sample.ranges().from(0) < 0;
    }

    private Stream<Ranges> ranges() {
        return samples.stream().map(Sample::ranges);
    }

    /** Whether a range goes on past the greatest exact value, or else past this least one. */
    private boolean isPassed(int at) {
        return ranges().anyMatch(ranges -> !ranges.isEmpty() && (at == last
            ? ranges.indices().anyMatch(i -> ranges.to(i) > all.max()) : ranges.from(0) < all.value(at)));
    }

    /** A slight spike counts with those beside it: together they make a peak that no smooth shape can draw. */
    private boolean isHeap(int at) {
        if (Arrays.binarySearch(spikes, at) < 0) {
            return false;
        }
        double together = all.count(at);
        // Without steps every repeated value is a spike, and their neighbourhood says nothing.
        for (int side = -1; step > 0 && side <= 1; side += 2) {
            double between = 0;
            for (int i = at + side; i >= 0 && i <= last && between < LEAST_HEAP / 2 * all.weight(); i += side) {
                boolean spike = Arrays.binarySearch(spikes, i) >= 0;
                together += spike ? all.count(i) : 0;
                between += spike ? 0 : all.count(i);
            }
        }
        return together >= LEAST_HEAP * all.weight();
    }

    /** Censored values say that the tail goes on, and a pile that one or two groups have is their own. */
    private boolean isEnd(int at, UnaryOperator<Sample> censored) {
        return (all.count(at) >= LAST_COUNT || pooled.standsOut(at, step))
            && pooled.holders().count(at) >= Math.min(3, pooled.samples().size())
            && samples.stream().allMatch(sample -> censored.apply(sample).distinct() == 0) && !isPassed(at);
    }

    /** At the user's bound, a value like its neighbours holds nothing from beyond it: the values were selected. */
    private boolean isCutOff(int at, double bound) {
        return all.value(at) == bound && pooled.ties() <= COARSE_TIES && !pooled.standsOut(at, step);
    }

    /** Even steps that are nearly all in use need no list. */
    private boolean isList(boolean hasEnds) {
        int[] bulk = pooled.bulk();
        boolean skips = 1.5 * (bulk[1] - bulk[0]) * step < all.value(bulk[1]) - all.value(bulk[0]);
        return all.distinct() <= Cells.MOST && pooled.novelty() <= MOST_NOVELTY
            && (skips || hasEnds && all.distinct() <= SHORT_SCALE);
    }

    /**
     * The value that no tail leads up to, and whose chance is therefore free of the level: an end far from all other
     * values, such as a timeout, or zero among values of both signs. −1 if there is none.
     */
    private int pile(boolean floor, boolean cap, Steps steps) {
        double middle = all.value(all.distinct() / 2);
        if (cap && all.max() - all.value(last - 1) > Math.max(step, all.value(last - 1) - middle)) {
            return last;
        }
        if (floor && all.value(1) - all.min() > Math.max(step, middle - all.value(1))) {
            return 0;
        }
        int zero = Arrays.binarySearch(all.values(), 0.0);
        return zero > 0 && zero == pooled.commonest() && steps.use() != Steps.Use.COARSE && isHeap(zero) ? zero : -1;
    }

    /** What was found, in the user's words. */
    public static List<String> notes(Recording recording, boolean upperWasSet) {
        List<String> notes = new ArrayList<>();
        recording.pile().ifPresent(pile -> notes.add((pile == 0 ? "Zero" : "The value " + Words.exact(pile))
            + " has a probability of its own in each group."));
        Cells cells = recording.cells();
        List<String> values = Arrays.stream(cells.values()).mapToObj(Words::exact).toList();
        if (cells.isList()) {
            notes.add("The values come from a list (" + Words.list(values) + "), and so do the results.");
        } else if (recording.step() > 0) {
            notes.add("The values come in steps of " + Words.number(recording.step())
                + (Double.isFinite(recording.highest())
                && !upperWasSet ? " up to " + Words.number(recording.highest()) : "") + ", and so do the results.");
        } else if (!values.isEmpty()) {
            String others = recording.pile().isPresent() ? " of the rest" : "";
            notes.add("The values of many groups pile up at " + Words.list(values) + ", and so do the results"
                + (cells.hasFloor() ? "; none" + others + " lies below " + values.get(0) : "")
                + (cells.hasCap() ? "; none" + others + " lies above " + values.get(values.size() - 1) : "") + ".");
        }
        if (recording.repeats().exact().isCommon()) {
            notes.add("Many groups repeat a value of their own, which then has a probability of its own.");
        }
        return notes;
    }
}
