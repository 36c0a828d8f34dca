package org.example.repdens.core.evaluation;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.LevelScore;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.training.Training;
import org.junit.Test;

public class EvaluateStepTest {
    private static final List<Group> GROUPS = Stream.concat(
        IntStream.rangeClosed(1, 12).mapToObj(g -> group(g, 60, 0.5 + 0.1 * g)),
        IntStream.rangeClosed(1, 5).mapToObj(g -> group(20 + g, 4 + 4 * g, 0.4 + 0.25 * g))).toList();
    private static final Training BY_KDE = Training.defaults().withMethod(TrainingMethod.KDE).withMaxComponents(3);
    private static final Training FIXED = BY_KDE.withScale(Scale.LINEAR).withLower(0).withUpper(1)
        .withBandwidth(0.08);
    private static final EvaluationOptions QUICK = EvaluationOptions.defaults().withSensitivity(false);

    /** Powers of evenly spread numbers between 0 and 1, which any language can make again. */
    private static Group group(int number, int size, double power) {
        return Group.of("g" + number, IntStream.rangeClosed(1, size)
            .mapToDouble(j -> Math.pow((j * 0.6180339887 + number * 0.37) % 1, power)).toArray());
    }

    private static List<Group> mapped(DoubleUnaryOperator change) {
        return GROUPS.stream().map(group -> new Group(group.key(), group.sample().map(change))).toList();
    }

    private static EvaluateStep prepare(Training training, EvaluationOptions options) {
        return EvaluateStep.prepare(training, options, ColumnChoice.guessed(), new GroupsTable(GROUPS).columns());
    }

    private static Evaluated<String> run(List<Group> groups, Training training, EvaluationOptions options) {
        return prepare(training, options).run(new GroupsTable(groups), Monitor.SILENT);
    }

    private static double[] byGroup(Evaluated<String> result, Estimator estimator) {
        List<Value> cells = new ArrayList<>();
        result.writeGroups((kept, added) -> {
            if (added.get(1).equals(Value.of(estimator.key()))) {
                cells.add(added.get(2));
            }
        });
        return cells.stream().mapToDouble(cell -> cell instanceof Value.Real real ? real.number() : Double.NaN)
            .toArray();
    }

    private static void assertByGroup(Evaluated<String> result, Estimator estimator, double delta, double... expected) {
        assertArrayEquals(estimator.key(), expected, byGroup(result, estimator), delta);
    }

    private static Entry overall(Evaluated<String> result, Estimator estimator) {
        return result.comparison().entry(SizeBand.ALL, estimator).orElseThrow();
    }

    /** The figures come from the paper's formulas in plain R, refitting without each value. */
    @Test
    public void agreesWithR() {
        Evaluated<String> result = run(GROUPS, FIXED, QUICK);
        assertEquals(12, result.trainingGroups());
        assertByGroup(result, Estimator.MLE, 1e-3, 0.2025, 0.0306, 0.0641, -0.0334, -0.0422);
        assertByGroup(result, Estimator.MAP, 1e-3, 0.058, -0.0163, 0.0353, -0.0423, -0.0491);
        assertByGroup(result, Estimator.BLUP, 1e-3, 0.0566, -0.0097, 0.0321, -0.0456, -0.0517);
        assertByGroup(result, Estimator.KDE, 2e-3, 0.2504, 0.0715, 0.1165, 0.0443, 0.038);
        assertByGroup(result, Estimator.GAMMA, 1e-3, 1.2466, 0.4861, 0.2815, 0.2281, 0.1499);
        // Under the true mixture of the training groups.
        assertByGroup(result, Estimator.POOLED, 0.04, 0.0108, 0.0409, 0.0172, -0.0781, -0.0505);
    }

    @Test
    public void eachWayOfTrainingIsComparedWithTheOther() {
        Evaluated<String> paper = run(GROUPS, FIXED, QUICK);
        Evaluated<String> likelihood = run(GROUPS, FIXED.withMethod(TrainingMethod.LIKELIHOOD), QUICK);
        Set<Estimator> others = EnumSet.range(Estimator.LIKELIHOOD_MAP, Estimator.GEV);
        others.remove(Estimator.MIXED_REGRESSION);
        assertTrue(paper.comparison().estimators().containsAll(others));
        assertTrue(likelihood.comparison().estimators()
            .containsAll(EnumSet.range(Estimator.PAPER_MLE, Estimator.PAPER_BLUP)));
        assertArrayEquals(byGroup(paper, Estimator.BLUP), byGroup(likelihood, Estimator.PAPER_BLUP), 0);
        assertArrayEquals(byGroup(paper, Estimator.LIKELIHOOD_MAP), byGroup(likelihood, Estimator.MAP), 0);
        assertArrayEquals(byGroup(paper, Estimator.LIKELIHOOD_PREDICTIVE),
            byGroup(likelihood, Estimator.PREDICTIVE), 0);
    }

    @Test
    public void aFailureOfTheOtherWayOnlyWarns() {
        Evaluated<String> result = run(GROUPS, FIXED.withMethod(TrainingMethod.LIKELIHOOD).withBandwidth(1e-9), QUICK);
        assertFalse(result.comparison().estimators().contains(Estimator.PAPER_MAP));
        assertTrue(result.warnings().toString(), result.warnings().toString().contains("failed and is left out"));
    }

    @Test
    public void anotherUnitAddsItsLogarithm() {
        Evaluated<String> plain = run(GROUPS, BY_KDE, QUICK);
        Evaluated<String> scaled = run(mapped(x -> 1000 * x), BY_KDE, QUICK);
        for (Estimator estimator : plain.comparison().estimators()) {
            assertEquals(estimator.key(), overall(plain, estimator).mean() + Math.log(1000),
                overall(scaled, estimator).mean(), 1e-3);
        }
    }

    @Test
    public void theLogScaleAddsTheJacobian() {
        Evaluated<String> ofLogs = run(mapped(x -> 3 * x - 1), BY_KDE, QUICK);
        Evaluated<String> onLogScale = run(mapped(x -> Math.exp(3 * x - 1)), BY_KDE.withScale(Scale.LOG), QUICK);
        assertFalse(ofLogs.comparison().estimators().contains(Estimator.GAMMA));
        for (Estimator estimator : ofLogs.comparison().estimators()) {
            double[] expected = byGroup(ofLogs, estimator);
            Arrays.setAll(expected, i -> expected[i] + 3 * GROUPS.get(12 + i).sample().mean() - 1);
            assertArrayEquals(estimator.key(), expected, byGroup(onLogScale, estimator), 1e-3);
        }
    }

    /** The range and the bandwidth are symmetric, so the mirror is exact for the kernel estimates. */
    @Test
    public void theLowerTailIsTheUpperTailOfTheMirroredValues() {
        Evaluated<String> low = run(GROUPS, FIXED, QUICK.withTail(Tail.LOWER));
        Evaluated<String> mirrored = run(mapped(x -> 1 - x), FIXED, QUICK);
        for (Estimator estimator : List.of(Estimator.MAP, Estimator.KDE)) {
            for (Level level : Level.values()) {
                LevelScore expected = overall(mirrored, estimator).tail(level);
                assertEquals(expected.passed().value(), overall(low, estimator).tail(level).passed().value(), 1e-9);
                assertEquals(expected.score(), overall(low, estimator).tail(level).score(), 1e-5);
            }
        }
        assertEquals(low.warnings(), low.comparison().caveats());
    }

    @Test
    public void rowOrderAndThreadsMakeNoDifference() {
        EvaluationOptions options = QUICK.withSplit(SplitRule.RANDOM);
        List<Group> reversed = new ArrayList<>(GROUPS);
        Collections.reverse(reversed);
        Recorder oneThread = new Recorder(2);
        assertEquals(run(GROUPS, BY_KDE, options).comparison(),
            prepare(BY_KDE, options).run(new GroupsTable(reversed), oneThread).comparison());
        assertEquals(1, oneThread.reached, 1e-9);
    }

    @Test
    public void tablesMatchTheirLayouts() {
        EvaluateStep step = prepare(FIXED, EvaluationOptions.defaults());
        assertEquals(List.of("estimator", "n", "estimator (#1)", "cross_entropy", "passed_10", "quantile_score_10",
            "passed_1", "quantile_score_1"), step.groupsLayout().names());
        Evaluated<String> result = step.run(new GroupsTable(GROUPS), Monitor.SILENT);
        List<List<Value>> rows = new ArrayList<>();
        result.writeSummary((kept, added) -> rows.add(added));
        assertEquals(3 * result.comparison().estimators().size(), rows.size());
        assertEquals(step.summaryLayout().added().size(), rows.get(0).size());
        assertEquals(List.of(Value.of("up to 10"), Value.of("mle"), Value.of(1), Value.of(0)),
            rows.get(0).subList(0, 4));
        assertTrue(overall(result, Estimator.MAP).sensitivity() > 0);
        assertEquals(Double.NaN, overall(result, Estimator.KDE).sensitivity(), 0);
        List<String> names = new ArrayList<>();
        result.writeGroups((kept, added) -> names.add(kept.get(0) + ":" + ((Value.Whole) added.get(0)).number()));
        assertEquals(List.of("g21:8", "g22:12", "g23:16", "g24:20", "g25:24"), names.stream().distinct().toList());
    }

    @Test
    public void aConstantGroupStopsNothing() {
        List<Group> groups = new ArrayList<>(GROUPS);
        groups.add(Group.of("g99", 0.5, 0.5, 0.5, 0.5, 0.5, 0.5));
        Evaluated<String> result = run(groups, FIXED, QUICK);
        assertEquals(0, overall(result, Estimator.MAP).nonFinite());
        assertEquals(1, overall(result, Estimator.GAMMA).nonFinite());
        assertEquals(Double.NaN, byGroup(result, Estimator.GEV)[5], 0);
    }

    @Test
    public void stopsAtOnceWhenCancelled() {
        for (double point : new double[] {0.15, 0.4, 0.8, 0.95}) {
            Recorder monitor = new Recorder(point);
            assertThrows(CancellationException.class,
                () -> prepare(FIXED, QUICK).run(new GroupsTable(GROUPS), monitor));
            assertEquals(point, monitor.reached, 0.1);
        }
    }

    @Test
    public void refusesBadSettingsBeforeReading() {
        assertTrue(assertThrows(InputException.class, () -> prepare(FIXED.withMethod(TrainingMethod.GIVEN), QUICK))
            .getMessage().contains("given densities"));
        assertThrows(InputException.class, () -> QUICK.withTestSize(5));
        assertThrows(InputException.class, () -> QUICK.withTestSize(201));
        assertThrows(InputException.class, () -> QUICK.withMaxGroups(4));
    }

    /** Works on one thread, and cancels once the progress has passed a point. */
    private static final class Recorder implements Monitor {
        private final double cancelAt;
        private double reached;

        Recorder(double cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void report(double fraction, String activity) {
            reached = fraction;
        }

        @Override
        public boolean isCancelled() {
            return reached >= cancelAt;
        }

        @Override
        public int threads() {
            return 1;
        }
    }
}
