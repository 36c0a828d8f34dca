package org.example.repdens.core.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.rival.Forecaster;
import org.example.repdens.core.evaluation.rival.InSteps;
import org.example.repdens.core.evaluation.rival.WithZeros;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.training.Training;

/**
 * What puts the estimators that know only continuous values on an equal footing with the family: they get its scale,
 * a chance of zero where it has one, and its coarse steps.
 */
final class Footing {
    /** With zeros, quantile scores are on the log of the value plus this quantile of the positive values. */
    private static final double OFFSET_QUANTILE = 0.1;

    private final boolean zeros;
    private final boolean piles;
    private final Scale scale;
    private final Optional<InSteps.Steps> steps;
    private final Training settings;
    private final List<Group> continuous;
    private final double offset;

    /** The family is the one that has looked for zeros and steps; the scale is that of the user's family. */
    Footing(List<Group> groups, Training settings, Optional<DensityFamily> family, Scale wanted) {
        this.settings = settings;
        // Even a fine step matters to a range: 20-29 holds ten of them, and is only nine long.
        boolean ranged = groups.stream().anyMatch(group -> !group.sample().ranges().isEmpty());
        double step = family.map(known -> ranged ? known.recording().steps().size() : known.step()).orElse(0.0);
        // Beside a pile at zero, a column of 0 and 1 would leave nothing to estimate.
        zeros = values(groups).anyMatch(value -> value == 0)
            && values(groups).filter(value -> value != 0).distinct().limit(2).count() == 2
            && (family.filter(DensityFamily::hasZeros).isPresent() || wanted == Scale.LOG && step == 0);
        piles = family.map(DensityFamily::recording)
            .filter(recording -> recording.pile().isPresent() || recording.cells().values().length > 0).isPresent();
        continuous = continuous(groups);
        DoubleSummaryStatistics ends = values(continuous)
            .map(value -> ranged && step > 0 ? family.get().recording().rounded(value) : value).summaryStatistics();
        scale = isPositive() ? wanted : Scale.LINEAR;
        steps = step == 0 ? Optional.empty() : Optional.of(new InSteps.Steps(ends.getMin(), step,
            family.get().lowestPossible() > ends.getMin() - (zeros ? 1.5 : 1) * step ? ends.getMin()
                : Double.NEGATIVE_INFINITY,
            family.get().highestPossible() < ends.getMax() + step ? ends.getMax() : Double.POSITIVE_INFINITY));
        offset = zeros && scale == Scale.LOG ? Sample.of(values(continuous).toArray()).quantile(OFFSET_QUANTILE) : 0;
    }

    /** Each group's distinct exact values, and the middles of its ranges. */
    static DoubleStream values(List<Group> groups) {
        return groups.stream().flatMapToDouble(group -> DoubleStream.of(group.sample().located().values()));
    }

    /** The groups as such an estimator trains on them. */
    List<Group> continuous(List<Group> groups) {
        return groups.stream()
            .map(group -> new Group(group.key(), zeros ? WithZeros.others(group.sample()) : group.sample(),
                group.traits())).toList();
    }

    /** Whether all values that such an estimator sees are above zero. */
    boolean isPositive() {
        return values(continuous).allMatch(value -> value > 0);
    }

    /** That of the results; zero if they have none. */
    double step() {
        return steps.map(InSteps.Steps::size).orElse(0.0);
    }

    Scale scale() {
        return scale;
    }

    /** One range for all bounded estimators, which holds the tested values too. */
    Range range() {
        DoublePredicate usable = bound -> scale == Scale.LINEAR || bound > 0;
        Training bounds = Training.defaults().withMethod(TrainingMethod.KDE).withScale(scale);
        if (settings.lower().stream().anyMatch(usable)) {
            bounds = bounds.withLower(settings.lower().getAsDouble());
        }
        return (settings.upper().isPresent() ? bounds.withUpper(settings.upper().getAsDouble()) : bounds)
            .rangeOf(continuous);
    }

    /** A miss in percent would mean nothing at zero, and little for ratings or small counts. */
    Scoring scoring(String column, Tail tail, boolean censored, boolean byRow) {
        return new Scoring(column, tail, this::onScoringScale, scale == Scale.LOG && !zeros && steps.isEmpty(),
            censored || piles || zeros || steps.isPresent(), byRow);
    }

    /** On the log scale, great groups do not outweigh small ones. */
    private double onScoringScale(double value) {
        return scale == Scale.LOG ? Math.log(Math.max(value + offset, Double.MIN_NORMAL)) : value;
    }

    /** For an estimator that was trained on the continuous part of these groups. */
    Forecaster lift(Forecaster forecaster, List<Group> training) {
        Forecaster rounded = steps.isEmpty() ? forecaster
            : (sample, traits) -> forecaster.fit(sample, traits).map(forecast -> new InSteps(forecast, steps.get()));
        return !zeros ? rounded : WithZeros.around(rounded, training.stream().map(Group::sample).toList(),
            steps.map(InSteps.Steps::size).orElse(1.0));
    }
}
