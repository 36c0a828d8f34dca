package org.example.repdens.core.steps.train;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Training from a table of group, x and density. */
public class GivenDensitiesTest {
    private static final Training GIVEN = Training.defaults().withMethod(TrainingMethod.GIVEN);

    /** The exponentials of {@link Families#exponentials()}, each at its own random points and to its own scale. */
    private static MemoryTable exponentials() {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("at"), Column.number("height"));
        Random random = new Random(1);
        for (int rate = -4; rate <= 4; rate++) {
            for (double x : DoubleStream.concat(DoubleStream.of(0, 1), random.doubles(400)).toArray()) {
                table.add("r" + (rate + 4), x, Math.pow(1e10, rate) * Math.exp(-rate * x));
            }
        }
        return table;
    }

    private static Trained<Object> train(Training training, MemoryTable table) {
        return TrainStep.prepare(training, ColumnChoice.guessed(), table.columns()).run(table, Monitor.SILENT);
    }

    @Test
    public void anySpacingOrderAndScaleGiveTheFamily() {
        Trained<Object> trained = train(GIVEN, exponentials().shuffle());
        assertEquals(List.of(), trained.warnings());
        assertEquals(new Range(0, 1, Scale.LINEAR), trained.family().range());
        assertClose("eigenvalue", 60.0 / 9 / 12, trained.family().component(0).eigenvalue(), 1e-3);
        assertEquals(1, trained.family().shapes().share(0), 1e-6);
    }

    @Test
    public void aZeroIsNamedWithTheRemedyWhichWorks() {
        MemoryTable table = exponentials().add("dry", 0.0, 0.0).add("dry", 0.1, 1.0).add("dry", 1.0, 2.0);
        assertRefused(() -> train(GIVEN, table), "\"dry\"", "zero", "bound");
        assertEquals(10, train(GIVEN.withLower(0.1), table).family().provenance().groups());
    }

    @Test
    public void theRangeIsWhatAllDensitiesCover() {
        MemoryTable table = exponentials().add("short", 0.25, 1.0).add("short", 2.0, 1.0);
        Trained<Object> trained = train(GIVEN, table);
        assertEquals(new Range(0.25, 1, Scale.LINEAR), trained.family().range());
        assertWarned(trained.warnings(), "0.25 to 1", "10 groups");
        assertRefused(() -> train(GIVEN.withLower(0), table), "\"short\"", "0.25");
        assertRefused(() -> train(GIVEN, table.add("apart", 5.0, 1.0).add("apart", 6.0, 1.0)), "\"apart\"");
    }

    @Test
    public void incompleteRowsAndGroupsAreCounted() {
        Trained<Object> trained = train(GIVEN, exponentials().add("r1", 0.5, null).add("r1", null, 1.0)
            .add("dot", 0.5, 1.0));
        assertWarned(trained.warnings(), "1 row", "\"height\"", "\"r1\"");
        assertWarned(trained.warnings(), "1 row", "\"at\"", "\"r1\"");
        assertWarned(trained.warnings(), "1 group", "2 points");
        assertEquals(9, trained.family().provenance().groups());
    }

    @Test
    public void whatIsNoDensityIsRefused() {
        assertRefused(() -> train(GIVEN, exponentials().add("r1", 0.5, -0.1)), "\"height\"", "-0.1", "\"r1\"", "row ");
        assertRefused(() -> train(GIVEN, exponentials().add("r1", 1.0, 3.0)), "\"r1\"", "two different");
        assertRefused(() -> train(GIVEN, MemoryTable.sites()), "density");
        assertRefused(() -> train(GIVEN.withScale(Scale.LOG), exponentials()), "log scale", "lower bound");
        assertRefused(() -> TrainStep.prepare(GIVEN, ColumnChoice.guessed().withCount("height"),
            exponentials().columns()), "count");
    }

    @Test
    public void densitiesThatDifferOnlyInScaleAreRefused() {
        assertRefused(() -> Families.given(0, 1, List.of(x -> x, x -> x + 3)), "do not differ");
    }
}
