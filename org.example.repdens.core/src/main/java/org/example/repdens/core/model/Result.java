package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recorded;

/**
 * Something that is asked of a distribution. Its interval is its spread over the {@link Truths}, so a new one needs
 * no more than this. Equal ones give equal answers, which lets groups share them.
 */
public interface Result {
    double of(Recorded distribution);

    /** Without the rounding to steps, which comes last. */
    record Quantile(double logOdds) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.unrounded(logOdds);
        }
    }

    /** P(Y > y). */
    record Above(double y) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.above(y);
        }
    }
}
