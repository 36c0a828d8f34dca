package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;

/**
 * A table of a kind that is itself drawn: a law, what happens to its values, how they are rounded, and the groups'
 * sizes. The values are of the order of 100, times a unit.
 *
 * @param kind for a failure's message
 * @param step to which the values are rounded; zero for none
 */
record DrawnTable(String kind, Map<String, List<Observation>> groups, double step, Training training) {
    private static final double[] LIST = {5, 10, 20, 40, 80, 150, 250, 500, 1000};

    private enum Law {
        NORMAL, LOG_NORMAL, WIDE_LOG_NORMAL, EXPONENTIAL, UNIFORM, PARETO, STUDENT, TWO_MODES, RARE_MODE
    }

    private enum Fate {
        PLAIN, LIST, RATING, FLOOR, CAP, BOUNDED_CAP, TIMEOUT, ZEROS, OWN_PILE, OWN_CAP, CONSTANT_GROUPS, REFUNDS,
        NEGATIVE, CENTRED, CLUSTERS, NON_DETECTS, FOLLOW_UP, DOUBLED
    }

    private enum Sizes { TINY, SMALL, UNEVEN, EVEN, LARGE, ONE_GIANT }

    static DrawnTable of(long seed) {
        // Neighbouring seeds would begin alike.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Law law = pick(random, Law.values());
        Fate fate = pick(random, Fate.values());
        Sizes sizes = pick(random, Sizes.values());
        double unit = pick(random, new Double[] {1.0, 1.0, 1.0, 1e-6, 1e7});
        double step = fate == Fate.LIST || fate == Fate.RATING ? 0 : pick(random, new Double[] {0.0, 0.01, 1.0, 10.0});
        double apart = pick(random, new Double[] {0.0, 0.2, 0.5, 1.5});
        int count = sizes == Sizes.LARGE ? random.nextInt(2, 8) : random.nextInt(3, sizes == Sizes.TINY ? 80 : 40);
        Map<String, List<Observation>> groups = new LinkedHashMap<>();
        for (int g = 0; g < count; g++) {
            DoubleSupplier values = values(law, 100 * Math.exp(apart * random.nextGaussian()), random);
            DoubleUnaryOperator change = change(fate, random);
            List<Observation> group = new ArrayList<>();
            for (int left = size(sizes, g, random); left > 0; left--) {
                double value = change.applyAsDouble(values.getAsDouble());
                Observation one = censored(fate, step > 0 ? step * Math.rint(value / step) : value, random);
                group.add(new Observation(unit * one.value(), one.censoring(), fate == Fate.DOUBLED ? 2 : 1, 1));
            }
            groups.put("g" + g, group);
        }
        boolean published = random.nextInt(8) == 0 && fate != Fate.NON_DETECTS && fate != Fate.FOLLOW_UP;
        Training training = published ? Training.defaults().withMethod(TrainingMethod.KDE).withMinSize(3)
            : Training.defaults();
        return new DrawnTable(List.of(law, fate, sizes, training.method(), count + " groups", "step " + step,
            "unit " + unit, "apart " + apart).toString(), groups, step * unit,
            fate == Fate.BOUNDED_CAP ? training.withUpper(150 * unit) : training);
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static int size(Sizes sizes, int group, Random random) {
        return switch (sizes) {
            case TINY -> random.nextInt(1, 4);
            case SMALL -> random.nextInt(2, 12);
            case UNEVEN -> (int) Math.max(1, Math.min(1000, Math.exp(random.nextGaussian(2.3, 1.4))));
            case EVEN -> 30;
            case LARGE -> random.nextInt(200, 1001);
            case ONE_GIANT -> group == 0 ? 1000 : random.nextInt(1, 9);
        };
    }

    private static DoubleSupplier values(Law law, double level, Random random) {
        double share = random.nextDouble();
        return () -> level * switch (law) {
            case NORMAL -> random.nextGaussian(1, 0.2);
            case LOG_NORMAL -> Math.exp(random.nextGaussian(0, 0.3 + share / 2));
            case WIDE_LOG_NORMAL -> Math.exp(random.nextGaussian(0, 1.3));
            case EXPONENTIAL -> random.nextExponential();
            case UNIFORM -> random.nextDouble(0.5, 1.5);
            case PARETO -> 0.7 * Math.exp(random.nextExponential() / 2.2);
            case STUDENT -> 1 + 0.2 * random.nextGaussian()
                / Math.sqrt((random.nextExponential() + random.nextExponential()) / 2);
            case TWO_MODES -> random.nextGaussian(random.nextDouble() < share ? 0.6 : 1.5, 0.1);
            case RARE_MODE -> Math.exp(random.nextGaussian(random.nextDouble() < share / 8 ? 2.5 : 0, 0.2));
        };
    }

    /** For one group. */
    private static DoubleUnaryOperator change(Fate fate, Random random) {
        double share = random.nextDouble();
        double own = 10 * random.nextInt(5, 25);
        return value -> switch (fate) {
            case LIST -> LIST[(int) Math.max(0, Math.min(LIST.length - 1, Math.log(Math.abs(value) / 4) / 0.7))];
            case RATING -> Math.max(1, Math.min(5, Math.rint(value / 35)));
            case FLOOR -> Math.max(90, value);
            case CAP, BOUNDED_CAP -> Math.min(150, value);
            case TIMEOUT -> random.nextDouble() < share / 5 ? 30_000 : value;
            case ZEROS -> random.nextDouble() < share ? 0 : value;
            case OWN_PILE -> random.nextDouble() < share ? own : value;
            case OWN_CAP -> Math.min(own, value);
            case CONSTANT_GROUPS -> share < 0.3 ? own : value;
            case REFUNDS -> random.nextDouble() < 0.03 ? -value : value;
            case NEGATIVE -> -value;
            case CENTRED -> value - 100;
            case CLUSTERS -> share < 0.15 ? value + 5000 : value;
            default -> value;
        };
    }

    private static Observation censored(Fate fate, double value, Random random) {
        double limit = 20 * random.nextInt(3, 7);
        if (fate == Fate.NON_DETECTS && value < limit) {
            return Observation.below(limit);
        }
        return fate == Fate.FOLLOW_UP && value > limit ? Observation.above(limit) : Observation.of(value);
    }

    /** All that are not censored, in rising order. */
    double[] exactValues() {
        return groups.values().stream().flatMap(List::stream).filter(one -> one.censoring() == Censoring.NONE)
            .mapToDouble(Observation::value).sorted().toArray();
    }
}
