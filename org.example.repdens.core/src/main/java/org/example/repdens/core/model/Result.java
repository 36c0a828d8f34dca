package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recorded;

/**
 * Something that is asked of a distribution. Its interval is its spread over the {@link Truths}, so a new one needs
 * no more than this. Equal ones give equal answers, which lets groups share them.
 */
public interface Result {
    double of(Recorded distribution);

    /** Whether all groups are asked the same, so that its answers are worth keeping. */
    default boolean isCommon() {
        return true;
    }

    /** Without the rounding to steps, which comes last. */
    record Quantile(double logOdds) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.unrounded(logOdds);
        }
    }

    /** The expected value. */
    record Mean() implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.mean();
        }
    }

    /** E max(Y − y, 0). */
    record Excess(double y) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.excess(y);
        }
    }

    /** P(from < Y ≤ to). Each group may have limits of its own. */
    record Between(double from, double to, boolean isCommon) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.between(from, to);
        }
    }

    /** See {@link Recorded#logDensity}. */
    record LogDensity(double y) implements Result {
        @Override
        public double of(Recorded distribution) {
            return distribution.logDensity(y);
        }

        /** Each group asks at points of its own. */
        @Override
        public boolean isCommon() {
            return false;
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
