package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The columns that the steps read, and the result columns, whose names are a promise to saved workflows. */
public class ColumnsTest {
    private static final ColumnChoice GUESSED = ColumnChoice.guessed();
    private static final List<Column> SITES = MemoryTable.sites().columns();
    private static final Training TRAINING = Training.defaults().withMaxComponents(2);
    private static final List<Column> SURVEY = List.of(Column.whole("year"), Column.text("site"),
        Column.number("depth"), Column.text("note").withDomain(Domain.of(List.of("dry", "wet"))));

    private static FitStep fit(FitOptions options, List<Column> table) {
        return FitStep.prepare(TRAINING.spec(), options, GUESSED, table);
    }

    /** Text columns are marked with $, and whole numbers with #. */
    private static String described(Layout layout) {
        return Stream.concat(layout.kept().stream(), layout.added().stream()).map(column -> column.name()
            + Map.of(ColumnType.TEXT, "$", ColumnType.WHOLE_NUMBER, "#").getOrDefault(column.type(), ""))
            .collect(Collectors.joining(" "));
    }

    @Test
    public void theFitsColumns() {
        FitStep step = fit(FitOptions.defaults().withQuantiles(List.of(0.5)).withReturnPeriods(List.of(30.0)), SITES);
        assertEquals("site$ n# n_outside# method$ components# log_likelihood aic mean mean_lower mean_upper sd q0.5 "
            + "q0.5_lower q0.5_upper rl30 rl30_lower rl30_upper typicality theta1 theta2 status$",
            described(step.summaryLayout()));
        assertEquals("site$ x density cdf density_lower density_upper", described(step.curvesLayout()));
    }

    @Test
    public void theFitsColumnsWithoutIntervals() {
        FitStep step = fit(FitOptions.defaults().withLevel(0).withQuantiles(List.of(0.0001, 0.975, 0.0001))
            .withReturnPeriods(List.of(2.33, 1e7)).withComponents(ComponentRule.fixed(1)), SITES);
        assertEquals("site$ n# n_outside# method$ components# log_likelihood aic mean sd q0.0001 q0.975 rl2.33 "
            + "rl10000000 typicality theta1 status$", described(step.summaryLayout()));
        assertEquals("site$ x density cdf", described(step.curvesLayout()));
    }

    @Test
    public void theTrainingsColumns() {
        TrainStep step = TrainStep.prepare(TRAINING, GUESSED, SITES);
        assertEquals("component# eigenvalue share cumulative_share role$", described(step.componentsLayout()));
        assertEquals("x mean_density phi1 phi2", described(step.functionsLayout()));
        assertEquals("site$ n# status$ score1 score2", described(step.groupsLayout()));
    }

    @Test
    public void thePredictorsColumns() {
        assertEquals("year# site$ depth note$ density percentile return_period status$",
            described(PredictStep.prepare(new FittedSpec(List.of("site"), "depth"), GUESSED, SURVEY).layout()));
    }

    @Test
    public void aGroupColumnNamedLikeAResultKeepsItsName() {
        List<String> names = fit(FitOptions.defaults(), List.of(Column.text("mean"), Column.number("depth")))
            .summaryLayout().names();
        assertEquals("mean", names.get(0));
        assertEquals("mean (#1)", names.get(7));
        assertEquals(List.of("n", "n (#1)", "n (#2)"),
            new Layout(List.of(Column.text("n"), Column.text("n (#1)")), List.of(Column.whole("n"))).names());
    }

    @Test
    public void guessesAreSensibleAndReported() {
        assertWarned(InputColumns.find(GUESSED, SURVEY).notes(), "\"site\" as the group", "\"depth\" as the value");
        assertWarned(InputColumns.find(GUESSED, List.of(Column.whole("ward"), Column.whole("age"))).notes(),
            "\"ward\" as the group", "\"age\" as the value");
        assertWarned(InputColumns.find(GUESSED, List.of(Column.number("depth"), Column.whole("ward"))).notes(),
            "\"ward\" as the group", "\"depth\" as the value");
        assertEquals(List.of(),
            InputColumns.find(GUESSED.withGroups(List.of("year")).withValue("depth"), SURVEY).notes());
    }

    @Test
    public void theCountColumnIsNeverGuessedAsAnother() {
        InputColumns columns = InputColumns.find(GUESSED.withCount("times"),
            List.of(Column.number("times"), Column.text("site"), Column.whole("age")));
        assertEquals("age", columns.value().name());
    }

    @Test
    public void aColumnNamedLikeCountsIsPointedOutAndNotTakenForTheValue() {
        InputColumns columns = InputColumns.find(GUESSED,
            List.of(Column.text("site"), Column.whole("age"), Column.whole("Count")));
        assertEquals("age", columns.value().name());
        assertWarned(columns.notes(), "counts once", "\"Count\"", "count column");
        assertEquals("n", InputColumns.find(GUESSED, List.of(Column.text("site"), Column.whole("n"))).value().name());
    }

    @Test
    public void aTableWithAColumnPerGroupGetsAHint() {
        assertRefused(() -> InputColumns.find(GUESSED, List.of(Column.number("north"), Column.number("south"))),
            "\"north\"", "unpivot");
    }

    @Test
    public void aFitLooksFirstForTheColumnsOfTheTraining() {
        FamilySpec family = TRAINING.withColumnNames(List.of("note", "site"), "year").spec();
        assertEquals(new FittedSpec(List.of("note", "site"), "year"),
            FitStep.prepare(family, FitOptions.defaults(), GUESSED, SURVEY).fittedSpec());
    }

    @Test
    public void wrongColumnsAreRefusedBeforeAnyRowIsRead() {
        assertRefused(() -> InputColumns.find(GUESSED.withValue("note"), SURVEY), "\"note\"", "numbers");
        assertRefused(() -> InputColumns.find(GUESSED.withCount("note"), SURVEY), "count", "\"note\"", "numbers");
        assertRefused(() -> InputColumns.find(GUESSED.withValue("Depth"), SURVEY), "\"Depth\"", "\"depth\"");
        assertRefused(() -> InputColumns.find(GUESSED.withValue("depth").withCount("depth"), SURVEY), "twice");
        assertRefused(() -> InputColumns.find(GUESSED.withGroups(List.of("site", "site")), SURVEY), "twice");
        assertRefused(() -> InputColumns.find(GUESSED, List.of(Column.text("a"), Column.text("b"))), "numeric");
        assertRefused(() -> InputColumns.find(GUESSED, List.of(Column.number("a"))), "column");
        assertRefused(() -> InputColumns.find(GUESSED, List.of()), "column");
        assertRefused(() -> InputColumns.find(GUESSED, List.of(Column.text("a"), Column.number("b"),
            Column.number("b"))), "2 columns named \"b\"");
    }
}
