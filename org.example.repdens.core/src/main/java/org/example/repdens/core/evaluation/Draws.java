package org.example.repdens.core.evaluation;

import java.util.Random;
import java.util.stream.LongStream;

import org.example.repdens.core.data.Sample;

/** Picks observations of a sample by their rank, so that counts and the order of the rows make no difference. */
public final class Draws {
    private Draws() {
    }

    /** That many observations, at random and without replacement; the whole sample if it has no more. */
    public static Sample atRandom(Sample sample, int size, Random random) {
        if (sample.size() <= size) {
            return sample;
        }
        long[] ranks = LongStream.generate(() -> (long) (random.nextDouble() * sample.size())).distinct().limit(size)
            .sorted().toArray();
        double[] hits = new double[sample.distinct()];
        int index = 0;
        double passed = sample.count(0);
        for (long rank : ranks) {
            while (passed < rank + 0.5 && index + 1 < hits.length) {
                passed += sample.count(++index);
            }
            hits[index]++;
        }
        return Sample.counted(sample.values(), hits);
    }
}
