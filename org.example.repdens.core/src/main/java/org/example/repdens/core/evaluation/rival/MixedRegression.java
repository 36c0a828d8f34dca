package org.example.repdens.core.evaluation.rival;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.Regression;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.FamilySpec;

/**
 * The normal mixed model with covariates, on the working scale. Smooth effects of a row's covariates and of its group's
 * move the level; the spread is one for all. It learns them by backfitting, and owes nothing to the family.
 */
public final class MixedRegression implements Forecaster {
    private static final int ROUNDS = 8;
    /** It learns from about so many rows, but from no fewer of a group than the second. */
    private static final int MOST_ROWS = 30_000;
    private static final int LEAST_IN_GROUP = 15;

    private final Scale scale;
    private final Effects ofRows;
    private final Effects ofGroups;
    /** Of what the effects leave. */
    private final MixedModel rest;

    private MixedRegression(Scale scale, Effects ofRows, Effects ofGroups, MixedModel rest) {
        this.scale = scale;
        this.ofRows = ofRows;
        this.ofGroups = ofGroups;
        this.rest = rest;
    }

    /** No value may be censored. */
    public static MixedRegression train(List<Group> training, FamilySpec spec, Scale scale, Monitor monitor) {
        List<Group> groups = training.stream().filter(group -> group.sample().distinct() > 0).toList();
        int most = Math.max(LEAST_IN_GROUP, MOST_ROWS / Math.max(1, groups.size()));
        List<Rows> rows = groups.stream().map(group -> Rows.of(group.sample()).thinned(most)).toList();
        Map<Boolean, List<String>> varying = spec.covariates().stream().collect(Collectors.partitioningBy(
            name -> rows.stream().anyMatch(own -> own.names().contains(name))));
        Design rowDesign = Design.ofRows(rows.stream().flatMap(own -> IntStream.range(0, own.size())
            .mapToObj(own::traits)).toList(), varying.get(true));
        Design groupDesign = Design.of(groups.stream().map(Group::traits).toList(), varying.get(false),
            spec.coordinates());
        Backfitting fit = new Backfitting(rows, scale, new Regression(rowDesign), new Regression(groupDesign));
        for (int round = 0; round < ROUNDS; round++) {
            fit.improve(monitor);
        }
        return new MixedRegression(scale, Effects.of(rowDesign, List.of(fit.ofRows)),
            Effects.of(groupDesign, List.of(fit.ofGroups)), MixedModel.train(fit.residuals(), Scale.LINEAR, monitor));
    }

    /** The rows of all groups in one line, with the two regressions on them. */
    private static final class Backfitting {
        private final double[] values;
        private final double[] weights;
        /** Where each group's rows begin, and last where they all end. */
        private final int[] starts;
        private final Regression ofRows;
        private final Regression ofGroups;

        Backfitting(List<Rows> groups, Scale scale, Regression ofRows, Regression ofGroups) {
            this.ofRows = ofRows;
            this.ofGroups = ofGroups;
            values = groups.stream().flatMapToDouble(rows -> IntStream.range(0, rows.size())
                .mapToDouble(row -> scale.toWorking(rows.observation(row).value()))).toArray();
            weights = groups.stream().flatMapToDouble(rows -> DoubleStream.of(rows.weights())).toArray();
            starts = new int[groups.size() + 1];
            Arrays.setAll(starts, group -> group == 0 ? 0 : starts[group - 1] + groups.get(group - 1).size());
        }

        List<Sample> residuals() {
            return IntStream.range(0, starts.length - 1).mapToObj(group -> Sample.counted(
                IntStream.range(starts[group], starts[group + 1])
                    .mapToDouble(row -> values[row] - ofRows.effect(row) - ofGroups.effect(group)).toArray(),
                Arrays.copyOfRange(weights, starts[group], starts[group + 1]))).toList();
        }

        void improve(Monitor monitor) {
            List<Sample> residuals = residuals();
            MixedModel model = MixedModel.train(residuals, Scale.LINEAR, monitor);
            // What the effects have taken of the groups' own levels would else be missed, and they would take more.
            double between = model.between()
                + IntStream.range(0, residuals.size()).mapToDouble(ofGroups::variance).average().orElse(0);
            double[] means = new double[residuals.size()];
            double[] levelled = values.clone();
            for (int group = 0; group < means.length; group++) {
                means[group] = ofGroups.effect(group) + residuals.get(group).mean();
                double level = ofGroups.effect(group) + model.next(residuals.get(group), 0).mean();
                IntStream.range(starts[group], starts[group + 1]).forEach(row -> levelled[row] -= level);
            }
            ofRows.update(levelled, DoubleStream.of(weights).map(weight -> weight / model.within()).toArray());
            ofGroups.update(means,
                residuals.stream().mapToDouble(own -> 1 / (between + model.within() / own.weight())).toArray());
        }
    }

    @Override
    public Optional<Forecast> fit(Sample sample, Traits traits) {
        Rows rows = Rows.of(sample);
        Shift group = ofGroups.at(traits);
        MixedModel.Normal left = rest.next(Sample.counted(IntStream.range(0, rows.size())
            .mapToDouble(row -> scale.toWorking(rows.observation(row).value()) - ofRows.at(rows.traits(row)).mean(0)
                - group.mean(0)).toArray(), rows.weights()), group.variance(0));
        return Optional.of(ByRow.of(row -> {
            Shift shift = ofRows.at(row);
            return new MixedModel.Normal(scale, left.mean() + group.mean(0) + shift.mean(0),
                Math.hypot(left.deviation(), Math.sqrt(shift.variance(0))));
        }));
    }
}
