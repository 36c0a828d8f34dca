package org.example.repdens.core.evaluation;

import java.util.Random;

import org.example.repdens.core.data.Sample;

/** Picks observations of a sample, whatever the order of its rows. */
public final class Draws {
    private Draws() {
    }

    /** That many observations, at random and without replacement; the whole sample if it has no more. */
    public static Sample atRandom(Sample sample, int size, Random random) {
        return sample.size() <= size ? sample : Observations.of(sample).draw(size, random).sample();
    }
}
