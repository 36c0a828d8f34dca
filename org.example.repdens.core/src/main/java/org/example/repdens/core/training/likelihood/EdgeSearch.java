package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.text.Words;

/**
 * Finds the edges from how many values the groups' own members expect beyond the least and the greatest of all. If the
 * tails are right, that number is exponential with the mean one.
 */
final class EdgeSearch {
    /** By chance once in 160,000 tables, or once in 400 if the family's tail is twice too heavy. */
    private static final double MOST_EXPECTED = 12;
    /** Very many values would show even a spill that no result feels, so they count for no more than this. */
    private static final double MOST_VALUES = 20_000;
    /** In typical spreads: a bound so near to the last value leaves no room for a spill that matters. */
    private static final double NEAR_BOUND = 0.1;

    private EdgeSearch() {
    }

    /** Only the chosen groups are asked for their member, and for how many values they count. */
    static Edges find(Frame frame, List<Sample> samples, int[] chosen, IntFunction<Distribution> members,
            IntToDoubleFunction sizes) {
        DoubleSummaryStatistics all = samples.stream().flatMapToDouble(
            sample -> DoubleStream.concat(Arrays.stream(sample.values()), sample.ranges().ends())).summaryStatistics();
        double values = 0;
        double below = 0;
        double above = 0;
        for (int group : chosen) {
            double size = sizes.applyAsDouble(group);
            Distribution member = members.apply(group);
            values += size;
            below += size * (member.below(all.getMin()) - member.probability(all.getMin()));
            above += size * member.above(all.getMax());
        }
        double most = MOST_EXPECTED * Math.max(1, values / MOST_VALUES);
        double room = NEAR_BOUND * frame.spread();
        Recording recording = frame.recording();
        // Censored values say that the tail goes on.
        boolean endsBelow = (below > most || endsInRepeats(samples, recording, all.getMin()))
            && frame.toX(recording.edgeBelow(all.getMin())) - frame.lowerEnd() > room
            && samples.stream().allMatch(one -> one.censoredBelow().distinct() == 0);
        boolean endsAbove = (above > most || endsInRepeats(samples, recording, all.getMax()))
            && frame.upperEnd() - frame.toX(recording.edgeAbove(all.getMax())) > room
            && samples.stream().allMatch(one -> one.censoredAbove().distinct() == 0 && !one.ranges().hasOpen());
        return new Edges(endsBelow ? all.getMin() : Edges.NONE.lower(), endsAbove ? all.getMax() : Edges.NONE.upper());
    }

    /** A tail mostly ends in a single value. A few at the last step may be the end of a scale, or chance. */
    private static boolean endsInRepeats(List<Sample> samples, Recording recording, double end) {
        return recording.step() > 0 && samples.stream().filter(one -> one.within(end, end).distinct() > 0).count() > 2;
    }

    static List<String> warnings(Edges edges) {
        List<String> warnings = new ArrayList<>();
        if (Double.isFinite(edges.lower())) {
            warnings.add(warning(edges.lower(), "below", "lowest"));
        }
        if (Double.isFinite(edges.upper())) {
            warnings.add(warning(edges.upper(), "above", "highest"));
        }
        return warnings;
    }

    private static String warning(double edge, String side, String bound) {
        return "The values end sharply near " + Words.number(edge) + ", but the estimates go on " + side + " that. If "
            + "there is a " + bound + " possible value, set it as a bound. If values " + side + " a limit were written "
            + "as that limit, mark them as censored.";
    }
}
