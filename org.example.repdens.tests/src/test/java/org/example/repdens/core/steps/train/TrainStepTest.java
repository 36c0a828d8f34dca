package org.example.repdens.core.steps.train;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The training step on ordinary, awkward and bad tables. */
public class TrainStepTest {
    private static final Training KDE = Training.defaults().withMethod(TrainingMethod.KDE).withGridSize(128);
    private static final Training LIKELIHOOD = Training.defaults().withGridSize(128);
    private static final List<Training> ALL = List.of(KDE, KDE.withMethod(TrainingMethod.LOGSPLINE), LIKELIHOOD);
    private static final List<Group> GROUPS = World.SKEWED.groups(8, 30, 40, 1);

    private static TrainStep step(Training training, MemoryTable table) {
        return TrainStep.prepare(training, ColumnChoice.guessed(), table.columns());
    }

    private static Trained<Object> train(Training training, MemoryTable table) {
        return step(training, table).run(table, Monitor.SILENT);
    }

    @Test
    public void covariatesForThePublishedMethodAreRefusedBeforeAnyRow() {
        assertRefused(() -> step(KDE.withCovariates(List.of("site")), MemoryTable.sites()), "covariates", "likelihood");
    }

    @Test
    public void aBandwidthInTheUsersUnitOnTheLogScaleIsNamed() {
        MemoryTable table = MemoryTable.sites().addGroups(GROUPS);
        assertEquals(List.of(), train(KDE.withBandwidth(2), table).warnings());
        assertWarned(train(KDE.withBandwidth(2).withScale(Scale.LOG), table).warnings(), "smooths away", "logarithms");
    }

    @Test
    public void theTablesHoldTheWorkedExamplesFamily() {
        MemoryTable table = MemoryTable.sites().addGroups(WorkedExample.TRAINING_GROUPS);
        TrainStep step = step(WorkedExample.TRAINING, table);
        Trained<Object> trained = step.run(table, Monitor.SILENT);
        assertEquals(List.of(), trained.warnings());
        assertEquals(step.familySpec(), trained.family().spec());

        Written components = new Written(step.componentsLayout());
        trained.writeComponents(components);
        double[] shares = WorkedExample.rows("eigenvalues.csv").stream().mapToDouble(row -> Double.parseDouble(row[2]))
            .toArray();
        assertEquals(List.of(1L, 2L, 3L, 4L, 5L, 6L), components.column("component"));
        assertArrayEquals(shares, components.numbers("share"), 1e-8);
        assertEquals(StatUtils.sum(shares), components.numbers("cumulative_share")[5], 1e-8);

        Written functions = new Written(step.functionsLayout());
        trained.writeFunctions(functions);
        assertEquals(1, Grid.of(functions.numbers("x")).integrate(functions.numbers("mean_density")), 1e-9);
        assertArrayEquals(WorkedExample.FAMILY.component(1).function(), functions.numbers("phi2"), 0);

        Written groups = new Written(step.groupsLayout());
        trained.writeGroups(groups);
        assertEquals(List.of("t01", 80L, "used"), groups.rows().get(0).subList(0, 3));
        assertEquals(0, StatUtils.mean(groups.numbers("score2")), 1e-12);
        assertEquals(components.numbers("eigenvalue")[1], StatUtils.populationVariance(groups.numbers("score2")), 1e-9);
    }

    @Test
    public void whatIsLeftOutIsCountedAndChangesNothing() {
        MemoryTable table = MemoryTable.sites().add("blank", null).add(null, 3.0).add("g1", Double.POSITIVE_INFINITY)
            .addGroup("few", 5, 6).addGroups(GROUPS);
        Trained<Object> trained = train(KDE, table);
        assertEquals(Families.text(train(KDE, MemoryTable.sites().addGroups(GROUPS)).family()),
            Families.text(trained.family()));
        assertWarned(trained.warnings(), "2 rows", "\"depth\"", "row 1", "\"blank\"");
        assertWarned(trained.warnings(), "1 row", "\"site\"", "row 2");
        assertWarned(trained.warnings(), "1 group", "fewer than 30");
        assertWarned(trained.warnings(), "1 group", "usable", "\"blank\"");
        Written groups = new Written(step(KDE, table).groupsLayout());
        trained.writeGroups(groups);
        assertEquals(Arrays.asList("blank", 0L, "left out: no usable value", null), groups.rows().get(0).subList(0, 4));
        assertEquals(Arrays.asList("few", 2L, "left out: fewer than 30 values", null),
            groups.rows().get(1).subList(0, 4));
    }

    @Test
    public void likelihoodTrainingUsesEvenASingleValue() {
        assertEquals(9, train(LIKELIHOOD, MemoryTable.sites().add("one", 7.0).addGroups(GROUPS)).family().provenance()
            .groups());
    }

    @Test
    public void valuesOutsideTheBoundsAreLeftOutAndCounted() {
        Trained<Object> trained = train(KDE.withLower(0.01).withUpper(500).withScale(Scale.LOG),
            MemoryTable.sites().addGroup("g1", 0, 501, 500).addGroups(GROUPS));
        assertWarned(trained.warnings(), "2 values", "\"depth\"", "row 1", "\"g1\"");
        assertEquals(new Range(0.01, 500, Scale.LOG), trained.family().range());
        assertEquals(1 + GROUPS.stream().mapToLong(group -> group.sample().size()).sum(),
            trained.family().provenance().values());
        assertRefused(() -> train(KDE.withLower(1000), MemoryTable.sites().addGroups(GROUPS)), "bound");
    }

    @Test
    public void zeroOrLessOnTheLogScaleIsNamed() {
        for (double value : new double[] {0, -2}) {
            assertRefused(() -> train(KDE.withScale(Scale.LOG), MemoryTable.sites().addGroup("dry", 3, value)
                .addGroups(GROUPS)), "value " + (int) value, "\"depth\"", "row 2", "\"dry\"", "linear scale");
        }
    }

    @Test
    public void countsAndRowOrderChangeNothing() {
        List<Group> rounded = Families.mapped(GROUPS, Math::ceil);
        MemoryTable counts = new MemoryTable(Column.text("site"), Column.number("depth"), Column.whole("times"))
            .add("g1", -1e9, 0);
        for (Group group : rounded) {
            IntStream.range(0, group.sample().distinct())
                .forEach(i -> counts.add(group.key().label(), group.sample().value(i), group.sample().count(i)));
        }
        for (Training training : ALL) {
            String expected = Families.text(train(training, MemoryTable.sites().addGroups(rounded)).family());
            assertEquals(expected,
                Families.text(train(training, MemoryTable.sites().addGroups(rounded).shuffle()).family()));
            // Only the count column's role is stored besides.
            assertEquals(expected.replaceFirst("checksum .*\n", ""),
                Families.text(TrainStep.prepare(training, ColumnChoice.guessed().withCount("times"),
                counts.columns()).run(counts.shuffle(), Monitor.SILENT).family())
                .replaceAll("(qualifiers|checksum) .*\n", ""));
        }
    }

    @Test
    public void binningLargeGroupsHardlyChangesTheAnswersInAnyRowOrder() {
        List<Group> large = World.SKEWED.groups(6, 2500, 3000, 2);
        for (Training training : List.of(KDE.withScale(Scale.LOG), LIKELIHOOD)) {
            DensityFamily exact = training.train(large);
            DensityFamily binned = train(training, MemoryTable.sites().addGroups(large)).family();
            DensityFamily shuffled = train(training, MemoryTable.sites().addGroups(large).shuffle()).family();
            assertEquals(exact.provenance().values(), binned.provenance().values());
            for (double probability : new double[] {0.1, 0.5, 0.97}) {
                ToDoubleFunction<DensityFamily> answer = family -> Fitting.of(family).fit(GROUPS.get(0).sample())
                    .quantile(probability);
                assertClose("binned", answer.applyAsDouble(exact), answer.applyAsDouble(binned), 0.01);
                assertClose("shuffled", answer.applyAsDouble(binned), answer.applyAsDouble(shuffled), 1e-6);
            }
        }
    }

    @Test
    public void constantGroupsAndHeavyTiesGiveAUsableFamily() {
        List<Group> constant = IntStream.rangeClosed(1, 6)
            .mapToObj(i -> new Group(GroupKey.of("c" + i), Sample.counted(new double[] {i}, new double[] {40})))
            .toList();
        List<Group> yesOrNo = Families.mapped(GROUPS, x -> x > 8 ? 1 : 0);
        List<Group> mostlyZero = Families.mapped(GROUPS, x -> Math.max(0, Math.rint(x) - 12));
        for (Training training : ALL) {
            for (List<Group> groups : List.of(constant, yesOrNo, mostlyZero)) {
                MemoryTable table = MemoryTable.sites().addGroups(groups);
                DensityFamily family = train(training, table).family();
                for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
                    Written summary = Fitted.of(family, table, FitOptions.defaults().withMethod(method),
                        ColumnChoice.guessed(), Monitor.SILENT).summary();
                    assertTrue(Arrays.stream(summary.numbers("sd")).allMatch(sd -> sd >= 0));
                    assertTrue(Arrays.stream(summary.numbers("q0.9_upper")).allMatch(family::allows));
                }
            }
        }
    }

    @Test
    public void tooFewGroupsAreRefusedAndFewAreWarnedOf() {
        for (Training training : ALL) {
            assertRefused(() -> train(training, MemoryTable.sites()), "empty");
            assertRefused(() -> train(training, MemoryTable.sites().add("a", null)), "usable");
            assertRefused(() -> train(training, MemoryTable.sites().addGroups(GROUPS.subList(0, 1))), "2 groups");
            assertWarned(train(training, MemoryTable.sites().addGroups(GROUPS.subList(0, 2))).warnings(), "2 groups");
        }
        assertRefused(() -> train(KDE.withMinSize(41), MemoryTable.sites().addGroups(GROUPS)), "41", "minimum");
        assertRefused(() -> train(LIKELIHOOD, MemoryTable.sites().add("a", 1.0).add("b", 2.0)), "one value");
    }

    @Test
    public void groupsThatDoNotDifferAreRefused() {
        double[] values = GROUPS.get(0).sample().values();
        for (Training training : ALL) {
            assertRefused(() -> train(training, MemoryTable.sites().addGroup("a", values).addGroup("b", values)),
                "do not differ");
            assertRefused(() -> train(training, MemoryTable.sites().addGroup("a", 4, 4).addGroup("b", 4)),
                "do not differ");
        }
        assertRefused(() -> train(KDE, MemoryTable.sites().addGroup("a", values).addGroup("b", values)
            .addGroup("b", values)), "do not differ");
    }

    @Test
    public void progressIsShownAndCancellingStopsTheWork() {
        MemoryTable table = MemoryTable.sites().addGroups(GROUPS);
        for (Training training : ALL) {
            Watcher watcher = Watcher.onThreads(1);
            step(training, table).run(table, watcher);
            watcher.assertSteadyProgress();
            for (double mark : new double[] {0, 0.1, 0.4, 0.55}) {
                assertThrows(CancellationException.class,
                    () -> step(training, table).run(table, Watcher.cancellingFrom(mark)));
            }
        }
    }
}
