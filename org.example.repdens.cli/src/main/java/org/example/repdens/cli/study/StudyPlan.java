package org.example.repdens.cli.study;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.numeric.Parallel;

/**
 * What a study is to do.
 *
 * @param sizes the sizes of the tested groups; none for the paper's
 * @param ways the ways of training; none for the paper's
 */
public record StudyPlan(int repeats, long seed, List<Integer> sizes, List<TrainingMethod> ways) {
    private static final int MAX_REPEATS = 10_000;
    private static final int MIN_SIZE = 3;
    private static final int MAX_SIZE = 10_000;

    /** For work inside a repeat: the repeats already fill the threads. */
    static final Monitor ONE_THREAD = new Monitor() {
        @Override
        public void report(double fraction, String activity) {
            // Progress is counted in repeats.
        }

        @Override
        public int threads() {
            return 1;
        }
    };

    public StudyPlan {
        sizes = sizes.stream().distinct().sorted().toList();
        ways = ways.stream().distinct().toList();
        if (repeats < 1 || repeats > MAX_REPEATS) {
            throw new InputException("--repeats must be from 1 to " + MAX_REPEATS + ", not " + repeats + ".");
        }
        for (int size : sizes) {
            if (size < MIN_SIZE || size > MAX_SIZE) {
                throw new InputException("--sizes must be from " + MIN_SIZE + " to " + MAX_SIZE + ", not " + size
                    + ".");
            }
        }
    }

    /** With the paper's choices wherever the user has made none. */
    StudyPlan orElse(List<Integer> paperSizes, List<TrainingMethod> paperWays) {
        return new StudyPlan(repeats, seed, sizes.isEmpty() ? paperSizes : sizes, ways.isEmpty() ? paperWays : ways);
    }

    /** A stream of its own for each part of a repeat, so that no setting changes the data of another. */
    RandomGenerator random(int repeat, int part) {
        return new Well19937c(new int[] {(int) (seed >>> Integer.SIZE), (int) seed, repeat, part});
    }

    <T> List<T> repeat(Monitor monitor, String study, IntFunction<T> task) {
        return Parallel.map(repeats, monitor, "Repeating the " + study + " study", task);
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
