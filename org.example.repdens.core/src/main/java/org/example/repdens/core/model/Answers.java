package org.example.repdens.core.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;

import org.example.repdens.core.observation.Recorded;

/** The results of a {@link Table}'s members, each worked out once for all groups. Any thread may use it. */
final class Answers {
    /** More different results than this are seldom asked for again. */
    private static final int MOST_KEPT = 256;

    /** That with which the members become truths. */
    final Doubt doubt;
    /** The complements of the bits, so that zero stands for one that is not yet known. */
    private final Map<Result, AtomicLongArray> known = new ConcurrentHashMap<>();

    Answers(Doubt doubt) {
        this.doubt = doubt;
    }

    double[] of(Result result, Table.Selection members, Function<Draw, Recorded> truth) {
        int[] draws = members.draws;
        AtomicLongArray answers = known.get(result);
        if (answers == null || answers.length() <= draws[draws.length - 1]) {
            answers = longer(result, answers, Integer.highestOneBit(2 * draws[draws.length - 1] + 1));
        }
        double[] values = new double[draws.length];
        for (int m = 0; m < values.length; m++) {
            long bits = answers.getOpaque(draws[m]);
            values[m] = bits != 0 ? Double.longBitsToDouble(~bits)
                : learn(result, draws[m], truth.apply(members.table().passing(draws[m])));
        }
        return values;
    }

    private AtomicLongArray longer(Result result, AtomicLongArray shorter, int least) {
        AtomicLongArray answers = new AtomicLongArray(2 * least);
        for (int draw = 0; shorter != null && draw < shorter.length(); draw++) {
            answers.setOpaque(draw, shorter.getOpaque(draw));
        }
        if (shorter != null || known.size() < MOST_KEPT) {
            known.put(result, answers);
        }
        return answers;
    }

    /** Making the truth takes longest, so it answers all that was ever asked. */
    private double learn(Result result, int draw, Recorded truth) {
        known.forEach((asked, answers) -> {
            if (draw < answers.length() && answers.getOpaque(draw) == 0) {
                answers.setOpaque(draw, ~Double.doubleToLongBits(asked.of(truth)));
            }
        });
        return result.of(truth);
    }
}
