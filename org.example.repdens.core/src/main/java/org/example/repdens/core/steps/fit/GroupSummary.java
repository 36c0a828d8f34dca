package org.example.repdens.core.steps.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Typicality;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.model.Edges;

/**
 * The numbers that the options ask of one group's fit.
 *
 * @param estimates the quantiles, the return levels and the chances above the thresholds
 * @param limits the lower and upper limit of each; empty without intervals
 */
record GroupSummary(FittedDensity fit, Sample sample, Optional<Uncertainty> uncertainty,
    Optional<Typicality> typicality, double mean, double standardDeviation, double[] estimates, double[] limits) {

    static GroupSummary of(FittedDensity fit, Sample sample, FitOptions options) {
        Optional<Uncertainty> uncertainty = options.hasIntervals() ? Optional.of(fit.uncertainty(options.level()))
            : Optional.empty();
        GroupSummary summary = new GroupSummary(fit, sample, uncertainty, fit.typicality(), fit.mean(),
            fit.standardDeviation(), new double[options.estimates()],
            new double[options.hasIntervals() ? 2 * options.estimates() : 0]);
        int at = 0;
        for (double probability : options.quantiles()) {
            summary.set(at++, fit.quantile(probability), uncertainty.map(known -> known.quantile(probability)));
        }
        for (double period : options.returnPeriods()) {
            summary.set(at++, fit.returnLevel(period), uncertainty.map(known -> known.returnLevel(period)));
        }
        for (double threshold : options.thresholds()) {
            double chance = fit.survivalProbability(threshold);
            summary.set(at++, chance, uncertainty.map(known -> isBeyondBounds(fit.family(), threshold)
                ? new Interval(chance, chance) : known.survivalProbability(threshold)));
        }
        return summary;
    }

    private void set(int index, double estimate, Optional<Interval> interval) {
        estimates[index] = estimate;
        interval.ifPresent(known -> {
            limits[2 * index] = known.lower();
            limits[2 * index + 1] = known.upper();
        });
    }

    private static boolean isBeyondBounds(DensityFamily family, double threshold) {
        return threshold >= family.highestPossible() || threshold < family.lowestPossible();
    }

    Status status(FitOptions options, FamilyDoubts doubts) {
        Status status = Status.ofEstimate(fit, sample, typicality);
        ResultMarks.add(status, this, options, doubts.of(sample, fit::cumulativeProbability, fit::quantile));
        if (!(Double.isFinite(mean) && Double.isFinite(standardDeviation) && allFinite(estimates)
            && allFinite(limits))) {
            status.add(Remark.NOT_FINITE, "results that are not finite were left empty");
        }
        List<String> limited = new ArrayList<>();
        for (double period : options.returnPeriods()) {
            if (fit.isLimitedByRange(period)) {
                limited.add(FitRows.levelName(period));
            }
        }
        for (double threshold : options.thresholds()) {
            if (isLimitedByRange(threshold)) {
                limited.add(FitRows.chanceName(threshold));
            }
        }
        if (!limited.isEmpty()) {
            status.add(Remark.RANGE_DECIDES, "the end of the range decides " + String.join(", ", limited));
        }
        List<String> beyond = beyondEdges(options);
        if (!beyond.isEmpty()) {
            status.add(Remark.BEYOND_EDGE, Edges.BEYOND + ": " + String.join(", ", beyond));
        }
        return status;
    }

    private List<String> beyondEdges(FitOptions options) {
        Edges edges = fit.family().edges();
        List<String> names = new ArrayList<>();
        int at = 0;
        for (double probability : options.quantiles()) {
            if (edges.isBeyond(estimates[at++])) {
                names.add(FitRows.quantileName(probability));
            }
        }
        for (double period : options.returnPeriods()) {
            if (edges.isBeyond(estimates[at++])) {
                names.add(FitRows.levelName(period));
            }
        }
        for (double threshold : options.thresholds()) {
            if (edges.isBeyond(Math.nextUp(threshold))) {
                names.add(FitRows.chanceName(threshold));
            }
        }
        return names;
    }

    /** A family with tails has a bound only where none can be passed; any other ends a little beyond its data. */
    private boolean isLimitedByRange(double threshold) {
        if (fit.family().model().hasTails()) {
            return false;
        }
        double period = 1 / fit.survivalProbability(threshold);
        return isBeyondBounds(fit.family(), threshold) || period > 1 && fit.isLimitedByRange(period);
    }

    private static boolean allFinite(double[] numbers) {
        boolean finite = true;
        for (double number : numbers) {
            finite &= Double.isFinite(number);
        }
        return finite;
    }
}
