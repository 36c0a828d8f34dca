package org.example.repdens.knime.settings;

import org.example.repdens.core.evaluation.EvaluationOptions;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.Questions;
import org.example.repdens.core.steps.peaks.PeakOptions;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** The core's limits, for number fields that show an error while the user types. */
public final class Limits {
    private Limits() {
    }

    public static final class MostComponents extends MaxValidation {
        @Override
        protected double getMax() {
            return DensityFamily.MAX_COMPONENTS;
        }
    }

    public static final class LeastGrid extends MinValidation {
        @Override
        protected double getMin() {
            return DensityFamily.MIN_GRID_SIZE;
        }
    }

    public static final class MostGrid extends MaxValidation {
        @Override
        protected double getMax() {
            return DensityFamily.MAX_GRID_SIZE;
        }
    }

    public static final class LeastTestSize extends MinValidation {
        @Override
        protected double getMin() {
            return EvaluationOptions.MIN_TEST_SIZE;
        }
    }

    public static final class MostTestSize extends MaxValidation {
        @Override
        protected double getMax() {
            return EvaluationOptions.MAX_TEST_SIZE;
        }
    }

    public static final class LeastGroups extends MinValidation {
        @Override
        protected double getMin() {
            return EvaluationOptions.LEAST_MAX_GROUPS;
        }
    }

    public static final class LargestTotal extends MaxValidation {
        @Override
        protected double getMax() {
            return Questions.LARGEST_TOTAL;
        }
    }

    public static final class MostDays extends MaxValidation {
        @Override
        protected double getMax() {
            return PeakOptions.MOST_DAYS;
        }
    }

    public static final class UpToOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }
    }

    public static final class BelowOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }
}
