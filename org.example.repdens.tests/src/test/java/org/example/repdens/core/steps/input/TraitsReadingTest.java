package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

public class TraitsReadingTest {
    private static final ColumnChoice NAMED = ColumnChoice.guessed().withGroups(List.of("site")).withValue("flow");
    private static final Training TRAINING = Training.defaults().withCovariates(List.of("area", "soil"));

    private static MemoryTable rivers() {
        return new MemoryTable(Column.text("site"), Column.number("flow"), Column.number("area"), Column.text("soil"));
    }

    private static GroupedTable<Object> read(Training training, MemoryTable table) {
        return GroupedTable.read(table, InputColumns.forTraining(training, NAMED, table.columns()), training,
            Monitor.SILENT);
    }

    @Test
    public void anyRowCanGiveATraitAlsoOneWithoutAValue() {
        List<Group> groups = read(TRAINING, rivers().add("a", 1, null, "clay").add("a", 2, 5.5, null)
            .add("b", null, 7, " ").add("c", 3, Double.NaN, null)).groups();
        assertEquals(List.of(new Traits(Map.of("area", 5.5), Map.of("soil", "clay")),
            new Traits(Map.of("area", 7.0), Map.of()), Traits.NONE), groups.stream().map(Group::traits).toList());
        assertEquals(0, groups.get(1).sample().size());
    }

    private static List<String> warningsWithAreasOf(int odd, int times) {
        MemoryTable table = rivers();
        for (int row = 0; row < 2000; row++) {
            int area = row < times ? odd : row % 2 == 0 ? 100 * (1 + row % 30) : 101 + 2 * (row % 900) + row % 4 / 2;
            table.add("s" + row % 7, 10 + row * 0.01, area == 999 ? 1001 : area, "clay");
        }
        return read(TRAINING, table).warnings().stream().filter(warning -> warning.contains("code")).toList();
    }

    @Test
    public void aValueThatRepeatsAsOthersDoIsNoCode() {
        assertEquals(List.of(), warningsWithAreasOf(888, 40));
        assertEquals(1, warningsWithAreasOf(888, 600).size());
        assertEquals(1, warningsWithAreasOf(-999, 2).size());
    }

    @Test
    public void aGroupColumnCanBeACovariate() {
        assertEquals(Map.of("site", "a"), read(TRAINING.withCovariates(List.of("site")),
            rivers().add("a", 1, null, null)).groups().get(0).traits().texts());
    }

    @Test
    public void oneThatVariesGoesWithTheRows() {
        Group group = read(TRAINING, rivers().add("a", 2, 5, "clay").add("b", 1, 6, "clay").add("a", 1, 5, "sand")
            .add("a", 2, 5, "clay")).groups().get(0);
        assertEquals(new Traits(Map.of("area", 5.0), Map.of()), group.traits());
        Rows rows = group.sample().rows().orElseThrow();
        assertEquals(List.of(new Traits(Map.of(), Map.of("soil", "sand")),
            new Traits(Map.of(), Map.of("soil", "clay"))),
            List.of(rows.traits(0), rows.traits(1)));
        assertEquals(Observation.of(2).withCount(2), rows.observation(1));
    }

    @Test
    public void aCoordinateThatVariesNamesTheGroup() {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("flow"), Column.number("east"),
            Column.number("north")).add("a", 1, 5, 1).add("b", 1, 6, 1).add("a", null, 5.25, 1);
        assertRefused(() -> read(Training.defaults().withCoordinates("east", "north"), table), "\"east\"", "\"a\"",
            "row 3", "5.25");
    }

    @Test
    public void wrongColumnsAreRefusedBeforeAnyRowIsRead() {
        assertRefused(() -> read(TRAINING.withCovariates(List.of("slope")), rivers()), "covariate", "\"slope\"");
        assertRefused(() -> read(TRAINING.withCovariates(List.of("flow")), rivers()), "both", "\"flow\"");
        assertRefused(() -> read(TRAINING.withCovariates(List.of()).withCoordinates("area", "soil"), rivers()),
            "coordinate", "\"soil\"", "numbers");
    }

    @Test
    public void aFitSaysWhichColumnsItLacks() {
        assertWarned(InputColumns.forFit(TRAINING.withCovariates(List.of("AREA", "slope")).spec(), NAMED,
            rivers().columns()).notes(), "lacks \"slope\",");
    }

    @Test
    public void codesAndMisspeltCategoriesArePointedOut() {
        List<String> warnings = read(TRAINING, rivers().add("a", 1, 5, "clay").add("b", 2, -9999, "Clay")
            .add("c", 3, 8, "sand")).warnings();
        assertWarned(warnings, "\"area\"", "-9999", "code");
        assertWarned(warnings, "\"soil\"", "\"clay\", \"Clay\"");
    }
}
