package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Reading for a family that has codes and covariates, on the log scale. */
public class FitReaderTest {
    private static final DensityFamily FAMILY = train();

    /** The soils are named 1 and 2, which another table may hold as numbers. */
    private static DensityFamily train() {
        Random random = new Random(1);
        return Training.defaults().withScale(Scale.LOG).withGridSize(64).withMaxComponents(3)
            .withCovariates(List.of("area", "soil")).withMissingCodes(List.of(-99.0))
            .withColumnNames(List.of("site"), "flow").train(IntStream.range(0, 30).mapToObj(i -> new Group(
                GroupKey.of("r" + i), Sample.of(DoubleStream.generate(
                    () -> Math.exp(i / 10.0 + i % 2 + 0.3 * random.nextGaussian())).limit(15).toArray()),
                new Traits(Map.of("area", i + 0.5), Map.of("soil", Integer.toString(1 + i % 2))))).toList());
    }

    private static MemoryTable rivers() {
        return new MemoryTable(Column.text("site"), Column.text("flow"), Column.text("Area"), Column.whole("soil"));
    }

    private static InputColumns columns(MemoryTable table) {
        return InputColumns.forFit(FAMILY.spec(), ColumnChoice.guessed(), table.columns());
    }

    private static FitReader.Result<Object> read(MemoryTable table, Outside policy) {
        return FitReader.read(table, columns(table), FAMILY, policy, Monitor.SILENT);
    }

    @Test
    public void traitsTakeTheFormThatTheyHadInTraining() {
        assertEquals(new Traits(Map.of("area", 7.5), Map.of("soil", "2")),
            read(rivers().add("a", null, "7,5", 2), Outside.CLAMP).groups().get(0).traits());
        assertRefused(() -> read(rivers().add("a", "1", "large", 2), Outside.CLAMP), "\"area\"", "\"large\"", "row 1");
    }

    @Test
    public void codesAreLeftOutAndImpossibleValuesCounted() {
        MemoryTable table = rivers();
        Stream.of("2", "-99", "-3", "1e9", "<1").forEach(cell -> table.add("a", cell, null, null));
        FitReader.Result<Object> moved = read(table, Outside.CLAMP);
        assertArrayEquals(new double[] {-3, 2, 1e9}, moved.groups().get(0).sample().values(), 0);
        assertEquals(1, moved.groups().get(0).outside());
        assertWarned(moved.warnings(), "Left out 1 value", "-99", "row 2");
        assertWarned(moved.warnings(), "Moved 1 value", "above 0", "row 3");
        assertEquals(3, read(table, Outside.SKIP).groups().get(0).sample().size());
        assertRefused(() -> read(table, Outside.FAIL), "-3", "row 3", "\"a\"");
    }

    @Test
    public void aLargeGroupFarFromTheFamilyIsBinnedOnItsOwnRange() {
        double[] values = new Random(2).doubles(5000, 1e6, 1.1e6).toArray();
        MemoryTable table = rivers();
        Arrays.stream(values).forEach(value -> table.add("a", Double.toString(value), null, null));
        Sample binned = read(table, Outside.CLAMP).groups().get(0).sample();
        assertBelow("points", 1025, binned.distinct());
        assertClose("sd", Sample.of(values).standardDeviation(), binned.standardDeviation(), 1e-9);
    }

    @Test
    public void anEmptyTableHasNoGroups() {
        assertEquals(new FitReader.Result<>(List.of(), List.of()), read(rivers(), Outside.CLAMP));
    }

    @Test
    public void singleRowsHaveTheirSignTraitsAndCodes() {
        MemoryTable table = rivers().add("a", "<0,5", "3", null).add("a", "-99", null, 1).add(null, null, null, null);
        RowReader reader = new RowReader(columns(table), FAMILY);
        List<Object> read = new ArrayList<>();
        table.scan(row -> read.addAll(List.of(reader.key(row).isPresent(), reader.observation(row), reader.isCode(row),
            reader.traits(row))), Monitor.SILENT);
        assertEquals(List.of(
            true, Optional.of(Observation.below(0.5)), false, new Traits(Map.of("area", 3.0), Map.of()),
            true, Optional.empty(), true, new Traits(Map.of(), Map.of("soil", "1")),
            false, Optional.empty(), false, Traits.NONE), read);
        assertWarned(reader.warnings(), "1 value", "row 2");
    }
}
