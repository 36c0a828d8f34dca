package org.example.repdens.core.time;

import java.util.Optional;

/** Some functions of time whose coefficients share one variance. */
public enum Part {
    LINE(1),
    /** The slope is a random walk: the first terms of its cosine series. */
    BENDS(6),
    /** The level is one. */
    WANDER(10),
    YEAR_WAVE(Cycle.YEAR, 1, 1),
    YEAR_DETAIL(Cycle.YEAR, 2, 6),
    /** Three harmonics give each weekday an effect of its own. */
    WEEKDAYS(Cycle.WEEK, 1, 3),
    DAY_WAVE(Cycle.DAY, 1, 1),
    DAY_DETAIL(Cycle.DAY, 2, 6);

    private final int width;
    private final Optional<Cycle> cycle;
    private final int firstHarmonic;

    Part(int width) {
        this.width = width;
        cycle = Optional.empty();
        firstHarmonic = 0;
    }

    Part(Cycle cycle, int firstHarmonic, int lastHarmonic) {
        width = 2 * (lastHarmonic - firstHarmonic + 1);
        this.cycle = Optional.of(cycle);
        this.firstHarmonic = firstHarmonic;
    }

    public int width() {
        return width;
    }

    /** Empty for a part of the trend. */
    public Optional<Cycle> cycle() {
        return cycle;
    }

    /** @param place zero at training's first time and one at its last */
    void fill(double place, When when, double[] row, int offset) {
        if (this == LINE) {
            row[offset] = place;
            return;
        }
        double inside = Math.max(0, Math.min(1, place));
        double angle = Math.PI * (cycle.isPresent() ? 2 * when.phases()[cycle.get().ordinal()] : inside);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double real = 1;
        double imaginary = 0;
        for (int k = 1, at = offset; at < offset + width; k++) {
            double turned = real * cos - imaginary * sin;
            imaginary = real * sin + imaginary * cos;
            real = turned;
            if (this == BENDS) {
                row[at++] = (imaginary + Math.PI * k * real * (place - inside)) / (k * k);
            } else if (this == WANDER) {
                row[at++] = real / k;
            } else if (k >= firstHarmonic) {
                double damping = this == WEEKDAYS ? 1 : k;
                row[at++] = real / damping;
                row[at++] = imaginary / damping;
            }
        }
    }

    /** What the random walk adds so far past training's times, for coefficients of variance one. */
    double varianceBeyond(double distance) {
        return this == BENDS ? Math.pow(Math.PI, 4) / 6 * Math.pow(distance, 3)
            : this == WANDER ? Math.PI * Math.PI / 2 * distance : 0;
    }
}
