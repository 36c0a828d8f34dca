package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.core.check.Failure;
import org.example.repdens.core.check.FamilyDoubts;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.input.FitReader;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.steps.input.OwnLimits;
import org.example.repdens.core.text.Words;

/** Takes one group after another from its values to its results. It has working memory, so one per thread. */
final class GroupFitter {
    private static final double[] NO_PARAMETERS = {};

    private final FitOptions options;
    private final List<Question> questions;
    private final int results;
    private final DensityFamily family;
    private final Method method;
    private final Fitter fitter;
    private final FamilyDoubts doubts;
    private final Occasion at;
    /** Present where return periods are in years. */
    private final Optional<FittedTimes> years;

    /** What became of a group. Without an estimate, it has only a status. */
    record Outcome(Status status, Optional<FittedGroup> group, Optional<GroupSummary> summary) { }

    GroupFitter(FitOptions options, Fitting fitting, FamilyDoubts doubts, Optional<FittedTimes> years) {
        this.years = years;
        this.doubts = doubts;
        this.options = options;
        questions = options.questions().list();
        results = options.questions().columns().size();
        family = fitting.family();
        at = Setting.occasion(options.at(), family);
        method = fitting.method();
        fitter = fitting.newFitter();
    }

    /** Without values the estimate is predictive whatever the method, as no one member stands for such a group. */
    static FittedDensity fit(Fitter fitter, DensityFamily family, Sample sample, Traits traits) {
        return sample.size() > 0 ? fitter.fit(sample, traits)
            : Fitting.of(family).withMethod(Method.PREDICTIVE).fit(sample, traits);
    }

    GroupFit asked(FittedDensity own, Sample sample, OwnLimits limits) {
        GroupFit fit = new GroupFit(own, at.in(own), sample, limits, options.level());
        return years.map(timeline -> timeline.inYears(fit, at)).orElse(fit);
    }

    Outcome summarise(FitReader.Input<?> input) {
        return attempt(input, () -> {
            FittedDensity own = fit(fitter, family, input.sample(), input.traits());
            GroupSummary summary = GroupSummary.of(asked(own, input.sample(), input.limits()), questions, results);
            Status status = withInput(summary.status(questions, doubts), input);
            double[] parameters = summary.fit().naturalParameters();
            FittedGroup group = options.valuesKept()
                ? new FittedGroup(input.key(), input.sample(), input.traits(), input.limits(), parameters,
                    status.text(), Optional.empty())
                : new FittedGroup(input.key(), Sample.of().withSize(input.sample().size()), input.traits(),
                    input.limits(), parameters, status.text(), Optional.of(Outline.of(summary)));
            return new Outcome(status, Optional.of(group), Optional.of(summary));
        });
    }

    /** Does only what {@link Estimates} needs. A predictive estimate is made when it is asked for. */
    Outcome collect(FitReader.Input<?> input) {
        return attempt(input, () -> {
            Optional<FittedDensity> fit = family.model().estimatesAreMembers() ? Optional.of(fitter.fit(input.sample()))
                : Optional.empty();
            Status status = fit.map(known -> Status.ofEstimate(known, input.sample())).orElseGet(Status::new);
            return new Outcome(withInput(status, input),
                Optional.of(new FittedGroup(input.key(), input.sample(), input.traits(), input.limits(),
                    fit.map(FittedDensity::naturalParameters).orElse(NO_PARAMETERS), "", Optional.empty())),
                Optional.empty());
        });
    }

    private Outcome attempt(FitReader.Input<?> input, Supplier<Outcome> work) {
        Sample sample = input.sample();
        if (sample.size() == 0 && (input.traits().isEmpty() || family.spec().traits().isEmpty())) {
            return refusal(input, Remark.NO_VALUES, "no usable value");
        }
        if (sample.isCensored() && !family.model().hasTails()) {
            return refusal(input, Remark.CENSORED_IN_BOUNDED,
                "no estimate: " + unknown(sample) + " need a family that this version trained by likelihood");
        }
        if (sample.isCensored() && method == Method.BLUP) {
            return refusal(input, Remark.CENSORED_FOR_BLUP,
                "no estimate: BLUP cannot take " + unknown(sample) + ", but the automatic method can");
        }
        try {
            return work.get();
        } catch (RuntimeException e) {
            return failure(input, e);
        }
    }

    private static String unknown(Sample sample) {
        return sample.ranges().isEmpty() ? "censored values" : "ranges";
    }

    Outcome failure(FitReader.Input<?> input, RuntimeException cause) {
        return refusal(input, Remark.REFUSED, "no estimate: " + Failure.reason(cause));
    }

    private Outcome refusal(FitReader.Input<?> input, Remark remark, String reason) {
        return new Outcome(withOutside(new Status(), input).add(remark, reason), Optional.empty(), Optional.empty());
    }

    private Status withInput(Status status, FitReader.Input<?> input) {
        if (input.sample().size() == 0) {
            status.add(Remark.FROM_TRAITS, "no usable value: estimated from the covariates alone");
        } else if (input.sample().distinct() == 0 && input.sample().ranges().bounded().findAny().isEmpty()) {
            status.add(Remark.ALL_CENSORED, "all values are censored");
        }
        // Beside exact zeros, 0-10 means above zero.
        family.recording().pile().stream().filter(pile -> input.sample().ranges().holds(pile)
            && input.sample().within(pile, pile).distinct() == 0).forEach(pile -> status.add(Remark.RANGE_AT_PILE,
                "its ranges were taken not to hold " + Words.exact(pile) + ", which has a chance of its own"));
        if (family.recording().hasOffList(input.sample())) {
            status.add(Remark.BETWEEN_STEPS, "values " + family.recording().offListWords() + " were rounded");
        }
        return withOutside(status, input);
    }

    private Status withOutside(Status status, FitReader.Input<?> input) {
        if (input.outside() == 0) {
            return status;
        }
        boolean noLogarithm = family.range().scale() == Scale.LOG && family.lowestPossible() == 0
            && !family.allows(0) && Double.isInfinite(family.highestPossible());
        String fate = options.outside() != Outside.CLAMP ? "left out"
            : noLogarithm ? "counted as below the group's least value" : "moved to its nearest end";
        return status.add(Remark.OUTSIDE, Words.count(input.outside(), "value")
            + (noLogarithm ? " without a logarithm " : " outside the range ") + fate);
    }
}
