package org.example.repdens.core.covariates;

import static org.example.repdens.core.covariates.Study.number;
import static org.example.repdens.core.covariates.Study.traits;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Traits;
import org.junit.Test;

/** The regression against closed forms, and against the same model written as one covariance matrix. */
public class RegressionTest {
    private final Random random = new Random(1);

    @Test
    public void fewCategoriesAreShrunkAsInABalancedAnalysisOfVariance() {
        assertBalanced(6);
    }

    @Test
    public void manyCategoriesAreShrunkAsInABalancedAnalysisOfVariance() {
        assertBalanced(300);
    }

    private void assertBalanced(int categories) {
        int each = 4;
        List<Traits> groups = IntStream.range(0, categories * each).mapToObj(i -> traits("kind", "k" + i / each))
            .toList();
        double[] y = IntStream.range(0, groups.size()).mapToDouble(i -> 50 + i / each % 6 + random.nextGaussian())
            .toArray();
        double[] means = IntStream.range(0, categories).mapToDouble(k -> StatUtils.mean(y, k * each, each)).toArray();
        double between = StatUtils.variance(means);
        double reliability = 1 - 1.0 / each / between;

        Regression regression = Study.of(groups, y, 1, "kind").regression();

        assertEquals(StatUtils.mean(y), regression.intercept(), 1e-10);
        assertEquals(1.0 / y.length, regression.interceptVariance(), 1e-10);
        for (int i = 0; i < y.length; i++) {
            assertEquals(reliability * (means[i / each] - StatUtils.mean(y)), regression.effect(i), 1e-9);
            assertEquals(reliability / each * (1 - 1.0 / categories), regression.variance(i), 1e-9);
        }
        assertEquals(reliability * (categories - 1), regression.freedom(), 1e-7);
        assertEquals(-(categories - 1) * (reliability - Math.log(1 - reliability)) / 2, regression.logPrior(), 1e-6);
        assertEquals(reliability * between * (1 - 1.0 / categories), regression.variation(), 1e-9);
    }

    @Test
    public void aMissingCategoryWeighsAsMuchAsOneOfItsOwn() {
        List<Traits> own = IntStream.range(0, 200).mapToObj(i -> traits("kind", "k" + (i < 20 ? -1 - i : i / 3)))
            .toList();
        List<Traits> missing = IntStream.range(0, 200).mapToObj(i -> i < 20 ? Traits.NONE : own.get(i)).toList();
        double[] y = Study.observe(own, g -> g.texts().get("kind").hashCode() % 5, 0.5, random);
        Regression lacking = Study.of(missing, y, 0.5, "kind").regression();
        Design design = Design.of(own, List.of("kind"), List.of());
        double[] weights = Study.weights(200, 0.5);
        double[] prior = {lacking.response().levels().get(0).prior()};

        Equations.Solution named = new Equations(design, y, weights).solve(prior);

        double misfit = 0;
        for (int i = 0; i < 200; i++) {
            double fitted = named.coefficients()[0] + named.levels().raw(design.codes(0)[i]);
            assertEquals(fitted, lacking.intercept() + lacking.effect(i), 1e-9);
            misfit += weights[i] * (y[i] - fitted) * (y[i] - fitted) / 2;
        }
        // Each has divided the determinant by its own total weight.
        double totals = (180 + 20 / (1 + 4 * prior[0])) / 200;
        assertEquals(named.logPrior() - misfit + Math.log(totals) / 2, objective(lacking, y, weights), 1e-7);
    }

    @Test
    public void aLineIsShrunkByOneOverItsSquaredT() {
        List<Traits> groups = IntStream.range(0, 40).mapToObj(i -> traits("urban", i % 2)).toList();
        double[] y = IntStream.range(0, 40).mapToDouble(i -> i % 2).toArray();
        double squaredT = 0.5 * 0.5 * 40;

        Regression regression = Study.of(groups, y, 1, "urban").regression();

        assertEquals(0.5 * (1 - 1 / squaredT), regression.effect(1), 1e-10);
        assertEquals((1 - 1 / squaredT) / 40, regression.variance(1), 1e-10);
    }

    @Test
    public void curvesBesideManyCategoriesAgreeWithOneCovarianceMatrix() {
        int n = 120;
        List<Traits> groups = IntStream.range(0, n)
            .mapToObj(i -> traits("x", random.nextGaussian(), "kind", "k" + random.nextInt(60))).toList();
        double[] y = Study.observe(groups, g -> Math.sin(2 * number(g, "x")) + g.texts().get("kind").hashCode() % 3,
            0.5, random);
        double[] weights = random.doubles(n, 1, 9).toArray();
        Design design = Design.of(groups, List.of("x", "kind"), List.of());
        Regression regression = new Regression(design);
        IntStream.range(0, 5).forEach(round -> regression.update(y, weights));

        RealMatrix prior = priorCovariance(design, regression.response());
        RealMatrix precision = MatrixUtils.inverse(prior.add(
            MatrixUtils.createRealDiagonalMatrix(Arrays.stream(weights).map(w -> 1 / w).toArray())));
        RealVector ones = new ArrayRealVector(n, 1);
        RealVector totals = precision.operate(ones);
        RealMatrix projection = precision.subtract(totals.outerProduct(totals)
            .scalarMultiply(1 / totals.dotProduct(ones)));
        RealMatrix centring = MatrixUtils.createRealIdentityMatrix(n)
            .subtract(ones.outerProduct(ones).scalarMultiply(1.0 / n));
        double[] pulls = projection.operate(y);
        double[] effects = centring.multiply(prior).operate(pulls);
        RealMatrix posterior = centring.multiply(prior.subtract(prior.multiply(projection).multiply(prior)))
            .multiply(centring);
        for (int i = 0; i < n; i++) {
            assertEquals(effects[i], regression.effect(i), 1e-8);
            assertEquals(y[i] - pulls[i] / weights[i], regression.intercept() + regression.effect(i), 1e-8);
            assertEquals(posterior.getEntry(i, i), regression.variance(i), 1e-8);
            // Leaving one out, as in Rasmussen and Williams's Gaussian Processes, 5.4.2.
            double leftOut = y[i] - pulls[i] / projection.getEntry(i, i);
            double leverage = 1 - projection.getEntry(i, i) / weights[i];
            OwnShares.Omission omission = regression.without(i);
            assertEquals(leftOut, regression.intercept() + regression.effect(i) + omission.mean(), 1e-7);
            assertEquals(1 / projection.getEntry(i, i) - 1 / weights[i], leverage / weights[i] + omission.variance(),
                1e-7);
        }
        double evidence = (Math.log(new LUDecomposition(precision).getDeterminant()) - StatUtils.sumLog(weights)
            - new ArrayRealVector(y).dotProduct(new ArrayRealVector(pulls))
            - Math.log(totals.dotProduct(ones) / StatUtils.sum(weights))) / 2;
        double[] priors = Arrays.copyOf(regression.response().priors(), design.breadths().length);
        priors[priors.length - 1] = regression.response().levels().get(0).prior();
        assertEquals(evidence + new Smoothing(design, StatUtils.sum(weights)).logPrior(priors),
            objective(regression, y, weights), 1e-7);
    }

    private static RealMatrix priorCovariance(Design design, Response response) {
        RealMatrix prior = MatrixUtils.createRealMatrix(design.size(), design.size());
        for (int i = 0; i < design.size(); i++) {
            for (int k = 0; k < design.size(); k++) {
                double sum = design.groups().get(i).texts().equals(design.groups().get(k).texts())
                    ? response.levels().get(0).prior() : 0;
                for (int block = 0; block < design.basis().blocks(); block++) {
                    for (int j = design.basis().blockStart(block); j < design.basis().blockStart(block + 1); j++) {
                        sum += response.priors()[block] * design.rows()[i][j] * design.rows()[k][j];
                    }
                }
                prior.setEntry(i, k, sum);
            }
        }
        return prior;
    }

    private static double objective(Regression regression, double[] y, double[] weights) {
        return regression.logPrior() - IntStream.range(0, y.length)
            .mapToDouble(i -> weights[i] * Math.pow(y[i] - regression.intercept() - regression.effect(i), 2)).sum() / 2;
    }

    @Test
    public void theObjectiveRisesAndSettlesInFifteenUpdates() {
        List<Traits> groups = Study.draw(300, random, r -> traits("x", r.nextGaussian(), "idle", r.nextDouble(),
            "east", r.nextDouble(), "north", r.nextDouble()));
        double[] y = Study.observe(groups, g -> 100 * number(g, "x") + Math.sin(6 * number(g, "east")), 0.5, random);
        double[] weights = Study.weights(y.length, 0.5);
        Regression regression = new Regression(Design.of(groups, List.of("x", "idle"), Study.PLACE));
        double[] objectives = new double[40];
        for (int round = 0; round < objectives.length; round++) {
            regression.update(y, weights);
            objectives[round] = objective(regression, y, weights);
            assertBelow("fall", 1e-5, round == 0 ? 0 : objectives[round - 1] - objectives[round]);
        }
        assertBelow("gain after fifteen", 0.05, objectives[39] - objectives[14]);
    }

    @Test
    public void aTermThatHasVanishedComesBack() {
        List<Traits> groups = Study.draw(200, random, r -> traits("x", r.nextGaussian(), "idle", r.nextDouble()));
        Regression regression = Study.of(groups, new double[200], 1, "x", "idle").regression();
        assertBelow("parameters for nothing", 0.01, regression.freedom());

        double[] y = Study.observe(groups, g -> number(g, "x"), 0, random);
        IntStream.range(0, 3).forEach(round -> regression.update(y, Study.weights(200, 1)));

        assertClose("effect", y[0], regression.intercept() + regression.effect(0), 0.02);
    }

    @Test
    public void twoCrossedTextsWithHundredsOfCategoriesAreBothLearnt() {
        double[] truths = random.doubles(700, -2, 2).toArray();
        ToDoubleFunction<Traits> truth = g -> g.texts().values().stream()
            .mapToDouble(text -> truths[Integer.parseInt(text)]).sum();
        List<Traits> groups = Study.draw(8000, random,
            r -> traits("ward", "" + r.nextInt(300), "diagnosis", "" + (300 + r.nextInt(400))));

        Study study = Study.of(groups, Study.observe(groups, truth, 1, random), 1, "ward", "diagnosis");

        assertEquals("no dense columns", 1, study.design().basis().width());
        double error = study.rootMeanSquareError(groups, truth);
        assertClose("error", Math.sqrt(700.0 / 8000), error, 0.1);
        assertBetween("error over its claim", 0.9, 1.2,
            error * error / groups.stream().mapToDouble(study::variance).average().orElseThrow());
        assertEquals(0, IntStream.range(0, 8000).mapToDouble(study.regression()::effect).sum(), 1e-8);
    }

    @Test
    public void groupsWithoutWeightAreNotRead() {
        List<Traits> groups = IntStream.range(0, 4).mapToObj(i -> traits("x", i)).toList();
        Regression regression = new Regression(Design.of(groups, List.of("x"), List.of()));
        double[] y = {7, 7, Double.NaN, 7};
        regression.update(y, new double[4]);
        assertEquals(0, regression.intercept() + regression.variance(0) + regression.logPrior(), 0);

        regression.update(y, new double[] {1, 1, 0, 1});

        assertEquals(7, regression.intercept() + regression.effect(2), 1e-12);
        assertThrows(IllegalArgumentException.class, () -> regression.update(y, new double[] {1, 1, 1, 1}));
    }

    @Test
    public void withoutTermsItIsAWeightedMean() {
        Regression regression = new Regression(Design.of(List.of(Traits.NONE, Traits.NONE), List.of(), List.of()));
        regression.update(new double[] {1, 5}, new double[] {3, 1});
        assertEquals(2, regression.intercept(), 1e-14);
        assertEquals(0.25, regression.interceptVariance(), 1e-14);
        assertEquals(0, regression.logPrior(), 1e-14);
    }
}
