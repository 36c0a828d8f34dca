package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** Training and fitting with covariates, on normal groups whose truth is known. */
public class ShiftsTest {
    private static final Training ALIGNED = Training.defaults().withScale(Scale.LINEAR)
        .withAlignment(Alignment.LEVEL_AND_SPREAD);
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final Sample NO_VALUES = Sample.of();

    private final Random random = new Random(11);

    private record Truth(Traits traits, double level, double spread) {
        boolean isCovered(FittedDensity fit, double probability) {
            Interval interval = fit.uncertainty(0.9).quantile(probability);
            double quantile = level + spread * NORMAL.inverseCumulativeProbability(probability);
            return interval.lower() <= quantile && quantile <= interval.upper();
        }
    }

    private static double curve(double area) {
        return 2 * Math.log10(area) + 1.5 * Math.sin(2 * Math.log10(area));
    }

    private Truth river() {
        double area = Math.pow(10, 4 * random.nextDouble());
        double slope = random.nextDouble();
        return new Truth(new Traits(Map.of("area", area, "slope", slope), Map.of()),
            curve(area) + 0.5 * random.nextGaussian(), Math.exp(slope - 0.5 + 0.15 * random.nextGaussian()));
    }

    private List<Group> observe(List<Truth> truths, int size) {
        List<Group> groups = new ArrayList<>();
        truths.forEach(truth -> groups.add(new Group(GroupKey.of("g" + groups.size()), Sample.of(DoubleStream
            .generate(() -> truth.level + truth.spread * random.nextGaussian()).limit(size).toArray()), truth.traits)));
        return groups;
    }

    private static List<Truth> draw(int count, IntFunction<Truth> law) {
        return IntStream.range(0, count).mapToObj(law).toList();
    }

    private static DensityFamily train(List<Group> groups, String... covariates) {
        TrainingResult result = ALIGNED.withCovariates(List.of(covariates)).run(groups, Monitor.SILENT);
        assertEquals(List.of(), result.warnings().stream().filter(text -> !text.contains("is missing")).toList());
        return result.family();
    }

    private static void assertCovered(String what, List<Truth> truths, IntFunction<FittedDensity> fit) {
        List<FittedDensity> fits = IntStream.range(0, truths.size()).mapToObj(fit).toList();
        for (double probability : new double[] {0.5, 0.95}) {
            assertBetween(what + " at " + probability, 0.85, 0.95, IntStream.range(0, truths.size())
                .filter(i -> truths.get(i).isCovered(fits.get(i), probability)).count() / (double) truths.size());
        }
    }

    @Test
    public void aCurvedEffectIsRecoveredAndGroupsWithoutValuesAreCovered() {
        List<Truth> fresh = draw(900, i -> river());
        // Three families, since one family's luck moves its coverage by a few points.
        List<Fitter> fitters = new ArrayList<>();
        for (int study = 0; study < 3; study++) {
            DensityFamily family = train(observe(draw(300, i -> river()), 15), "area", "slope");
            Fitter fitter = Fitting.of(family).newFitter();
            fitters.add(fitter);
            // Eight parameters from 300 groups leave an error of about 0.1; a straight line would leave 1.
            assertBelow("error", 0.18, Math.sqrt(DoubleStream.iterate(2, area -> area < 1e4, area -> 2 * area)
                .map(area -> fitter.fit(NO_VALUES, new Traits(Map.of("area", area, "slope", 0.5), Map.of()))
                    .quantile(0.5) - curve(area)).map(error -> error * error).average().orElseThrow()));
            assertBetween("area's share in the level", 0.92, 0.97, family.covariateShares(Role.LEVEL)[0]);
            assertBelow("slope's share in the level", 0.01, family.covariateShares(Role.LEVEL)[1]);
            assertEquals(1 / (1 + 12 * 0.15 * 0.15), family.covariateShares(Role.SPREAD)[1], 0.15);
        }
        assertCovered("new groups", fresh, i -> fitters.get(i % 3).fit(NO_VALUES, fresh.get(i).traits));
    }

    @Test
    public void covariatesThatAreMissingWidenOnlyTheGroupsThatLackThem() {
        List<Truth> truths = draw(400, i -> i % 4 == 0 ? withoutArea(river()) : river());
        Fitter fitter = Fitting.of(train(observe(truths, 15), "area", "slope")).newFitter();

        List<Truth> whole = draw(500, i -> river());
        assertCovered("with area", whole, i -> fitter.fit(NO_VALUES, whole.get(i).traits));
        List<Truth> lacking = draw(500, i -> withoutArea(river()));
        assertCovered("without area", lacking, i -> fitter.fit(NO_VALUES, lacking.get(i).traits));
    }

    private static Truth withoutArea(Truth river) {
        return new Truth(new Traits(Map.of("slope", river.traits.numbers().get("slope")), Map.of()), river.level,
            river.spread);
    }

    @Test
    public void smallGroupsPooledBySexAndDiagnosisAreCoveredInTheirOwnTable() {
        double[] diagnoses = DoubleStream.generate(() -> 2 * random.nextGaussian()).limit(400).toArray();
        List<Truth> truths = draw(800, i -> new Truth(
            new Traits(Map.of(), Map.of("diagnosis", "d" + i / 2, "sex", "s" + i % 2)),
            diagnoses[i / 2] + i % 2 + 0.2 * random.nextGaussian(), 1));
        List<Group> groups = observe(truths, 4);
        Fitter fitter = Fitting.of(train(groups, "sex", "diagnosis")).newFitter();

        assertCovered("training groups", truths, i -> fitter.fit(groups.get(i).sample(), groups.get(i).traits()));
    }

    @Test
    public void uselessCovariatesHardlyMoveAnEstimate() {
        String[] names = IntStream.range(0, 10).mapToObj(j -> "x" + j).toArray(String[]::new);
        List<Truth> truths = draw(300, i -> {
            Map<String, Double> numbers = new HashMap<>();
            List.of(names).forEach(name -> numbers.put(name, random.nextGaussian()));
            return new Truth(new Traits(numbers, Map.of()), random.nextGaussian(), 1);
        });
        List<Group> groups = observe(truths.subList(0, 200), 15);
        FittedDensity plain = Fitting.of(train(groups)).fit(NO_VALUES);
        Fitter fitter = Fitting.of(train(groups, names)).newFitter();

        // Least squares on the ten lines would move the median by a root mean square of 0.23.
        assertBelow("moved", 0.17, Math.sqrt(truths.subList(200, 300).stream()
            .mapToDouble(truth -> Math.pow(fitter.fit(NO_VALUES, truth.traits).quantile(0.5) - plain.quantile(0.5), 2))
            .average().orElseThrow()));
    }
}
