package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;

/**
 * What training has learnt of time. Immutable.
 *
 * @param level on the working scale; its periods' effects are in units of each group's own spread
 * @param own the variances of a group's own departures from the level's parts
 * @param spread of a usual group's values within one period
 * @param spreadDoubt the variance of the log of the whole spread, which few periods leave
 * @param stretch of the log of a row's spread
 * @param pile of the log odds of the shared pile
 */
public record TimeModel(Pattern level, List<Grain> grains, Blocks own, double spread, double spreadDoubt, Runs runs,
    Pattern stretch, Pattern pile, Runs pileRuns) {

    /** With fewer different times, nothing tells a bend from a period. */
    private static final int TIMES_TO_BEND = 8;

    public TimeModel {
        if (!(spread > 0 && spreadDoubt >= 0)) {
            throw new InputException("Its model of time is not one that training could have made.");
        }
    }

    /** With each part that these times allow, and none of them open. There is a time. */
    public static TimeModel start(Series all, Clock clock, double spread) {
        Timeline timeline = Timeline.of(all, clock);
        double[] times = all.entries().stream().mapToDouble(Series.Entry::time)
            .filter(time -> time >= timeline.first() && time <= timeline.last()).distinct().toArray();
        List<Part> parts = Arrays.stream(Part.values()).filter(part -> part.cycle().map(timeline::has)
            .orElse(times.length >= (part == Part.LINE ? 2 : TIMES_TO_BEND))).toList();
        List<Grain> grains = Grain.of(times, clock);
        Pattern plain = Pattern.flat(timeline,
            parts.stream().filter(part -> part == Part.LINE || part.cycle().isPresent()).toList(), List.of());
        return new TimeModel(Pattern.flat(timeline, parts, grains), grains, Pattern.blocks(parts, List.of()), spread, 0,
            Runs.NONE, plain, plain, Runs.NONE);
    }

    public Timeline timeline() {
        return level.timeline();
    }

    /** Whether any value depends on its time. If not, there may still be runs. */
    public boolean moves() {
        return level.blocks().size() + stretch.blocks().size() + pile.blocks().size() > 0;
    }

    public boolean hasRuns() {
        return runs.share() + pileRuns.share() > 0;
    }

    public boolean hasSeasons() {
        return level.hasSeasons() || stretch.hasSeasons() || pile.hasSeasons();
    }

    /** Without the parts that have no variance; without any, if they are not to be kept. */
    public TimeModel pruned(boolean kept) {
        IntPredicate ofLevel = block -> kept && (level.blocks().isOpen(block) || own.isOpen(block));
        return new TimeModel(level.only(ofLevel), IntStream.range(0, grains.size())
            .filter(grain -> ofLevel.test(own.size() + grain)).mapToObj(grains::get).toList(), own.only(ofLevel),
            spread, kept ? spreadDoubt : 0, runs, stretch.only(block -> kept && stretch.blocks().isOpen(block)),
            pile.only(block -> kept && pile.blocks().isOpen(block)), pileRuns);
    }

    public TimeModel withStretch(Pattern other) {
        return new TimeModel(level, grains, own, spread, spreadDoubt, runs, other, pile, pileRuns);
    }

    public TimeModel withPile(Pattern other, Runs itsRuns) {
        return new TimeModel(level, grains, own, spread, spreadDoubt, runs, stretch, other, itsRuns);
    }

    /** That of the effects of a grain's periods. */
    double periodVariance(int grain) {
        return level.blocks().variances()[own.size() + grain];
    }

    /** The variance of all periods' effects, against a group's own variance within one. */
    public double periodVariance() {
        return IntStream.range(0, grains.size()).mapToDouble(this::periodVariance).sum();
    }

    /** The variance of the shared trend and seasons over training's times. */
    public double variation() {
        List<When> seasons = timeline().allSeasons(0, new Series(List.of()));
        double span = timeline().last() - timeline().first();
        return StatUtils.populationVariance(IntStream.range(0, seasons.size()).mapToDouble(k -> level.of(level.columns(
            new When(timeline().first() + span * (k + 0.5) / seasons.size(), seasons.get(k).phases())))).toArray());
    }

    /** The index of the grain's first coefficient. */
    int firstPeriod(int grain) {
        int first = level.width();
        for (int earlier = 0; earlier < grain; earlier++) {
            first += grains.get(earlier).size();
        }
        return first;
    }

    /** The index of the coefficient of the time's period; negative if training has not seen it. */
    int period(int grain, double time) {
        int period = grains.get(grain).period(time);
        return period < 0 ? -1 : firstPeriod(grain) + period;
    }

    double periodEffect(int grain, double time) {
        int period = period(grain, time);
        return period < 0 ? 0 : level.mean()[period];
    }

    double periodEffect(double time) {
        double sum = 0;
        for (int grain = 0; grain < grains.size(); grain++) {
            sum += periodEffect(grain, time);
        }
        return sum;
    }

    public Course course(Series group) {
        return new GroupSystem(this, group).course();
    }
}
