package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Typos and codes for "missing" are named and left out; long tails are kept. */
public class StrayValuesTest {
    private static final List<Group> AGES = Families.mapped(World.NORMAL.groups(10, 40, 40, 1),
        x -> Math.rint(50 + 8 * x));

    private static GroupedTable<Object> read(Training training, MemoryTable table) {
        return GroupedTable.read(table, InputColumns.find(ColumnChoice.guessed(), table.columns()), training,
            Monitor.SILENT);
    }

    /** The strays stand in the first rows, in the first group. */
    private static void assertNamedAndLeftOut(Training training, List<Group> groups, double... strays) {
        GroupedTable<Object> read = read(training, MemoryTable.sites().addGroup("g1", strays).addGroups(groups));
        for (double stray : strays) {
            assertWarned(read.warnings(), "stray", Words.exact(stray), "\"depth\"", "row ", "\"g1\"");
        }
        assertEquals(groups.get(0).sample().size(), read.groups().get(0).sample().size());
        Range clean = training.rangeOf(groups);
        assertEquals(clean.upper(), training.rangeOf(read.groups()).upper(), 0.01 * (clean.upper() - clean.lower()));
        assertEquals(clean.lower(), training.rangeOf(read.groups()).lower(), 0.01 * (clean.upper() - clean.lower()));
    }

    private static void assertNamedAndLeftOut(List<Group> groups, double... strays) {
        assertNamedAndLeftOut(Training.defaults(), groups, strays);
    }

    @Test
    public void codesAtBothEnds() {
        assertNamedAndLeftOut(AGES, -999, 999, 999, 9999, 1e30);
    }

    @Test
    public void aCodeInManyRows() {
        assertNamedAndLeftOut(AGES, DoubleStream.generate(() -> -9999).limit(60).toArray());
    }

    @Test
    public void aCodeAmongRatings() {
        assertNamedAndLeftOut(Families.mapped(AGES, x -> 1 + x % 5), 99);
    }

    @Test
    public void aCodeBelowSkewedPositiveValues() {
        assertNamedAndLeftOut(World.SKEWED.groups(20, 50, 50, 2), -999);
    }

    @Test
    public void aCodeAboveSkewedValues() {
        assertNamedAndLeftOut(World.SKEWED.groups(20, 50, 50, 2), 9999);
    }

    @Test
    public void aCodeInASmallTable() {
        assertNamedAndLeftOut(World.NORMAL.groups(4, 5, 5, 3), 999);
    }

    @Test
    public void aCodeInAGroupThatIsBinned() {
        List<Group> large = World.NORMAL.groups(2, 3000, 3000, 4);
        assertNamedAndLeftOut(large, 1e20);
        Sample binned = read(Training.defaults(), MemoryTable.sites().add("g1", 1e20).addGroups(large)).groups().get(0)
            .sample();
        assertClose("sd", large.get(0).sample().standardDeviation(), binned.standardDeviation(), 1e-3);
    }

    @Test
    public void aFarValueInMostRowsIsNamedButKept() {
        GroupedTable<Object> read = read(Training.defaults(), MemoryTable.sites()
            .addGroup("g1", DoubleStream.generate(() -> -500).limit(500).toArray()).addGroups(AGES));
        assertWarned(read.warnings(), "-500", "\"g1\"", "kept", "codes for missing");
        assertEquals(-500, read.groups().get(0).sample().min(), 0);
    }

    @Test
    public void aLongTailIsHardlyEverTakenForStrays() {
        Random random = new Random(5);
        for (int size : new int[] {12, 40, 400}) {
            assertBelow("tables of " + size + " with strays", 5, IntStream.range(0, 200).filter(table -> !read(
                Training.defaults(), MemoryTable.sites().addGroup("pareto",
                    random.doubles(size).map(u -> Math.pow(u, -0.7)).toArray())).warnings().isEmpty()).count());
        }
    }

    /** Forty brooks of twenty floods each, all near 30. */
    private static MemoryTable brooks() {
        Random random = new Random(2);
        MemoryTable table = MemoryTable.sites();
        IntStream.range(0, 40).forEach(brook -> table.addGroup("b" + brook, floods(random, 30, 20)));
        return table;
    }

    private static double[] floods(Random random, double level, int years) {
        return DoubleStream.generate(() -> level * Math.exp(0.3 * random.nextGaussian())).limit(years).toArray();
    }

    @Test
    public void oneGreatRiverIsNotStrayHoweverShortItsRecord() {
        for (int years = 1; years < 14; years++) {
            GroupedTable<Object> read = read(Training.defaults(),
                brooks().addGroup("great", floods(new Random(years), 1500, years)));
            assertEquals(List.of(), read.warnings());
        }
        assertEquals(List.of(), read(Training.defaults(), brooks().addGroup("great", 300, 2500)).strays());
    }

    @Test
    public void aTypoIsFoundBeyondAGreatRiver() {
        assertEquals(List.of(3.2e9), read(Training.defaults(),
            brooks().addGroup("great", floods(new Random(1), 1500, 8)).add("b1", 3.2e9)).strays());
    }

    @Test
    public void aTypoAmongTheValuesOfOtherGroupsIsNamedAndKept() {
        GroupedTable<Object> read = read(Training.defaults(),
            brooks().addGroup("great", floods(new Random(1), 1500, 8)).add("b1", 1432.0));
        assertEquals(List.of(), read.strays());
        assertWarned(read.warnings(), "Kept", "1432 in \"b1\"");
    }

    @Test
    public void aCodeIsLeftOutBeyondAGreatRiverAndNamedWithinItsRange() {
        for (double code : new double[] {999.9, 2999.9, 9999}) {
            MemoryTable table = brooks().addGroup("great", floods(new Random(1), 1500, 30)).add("great", 6000.0);
            IntStream.range(0, 5).forEach(brook -> table.add("b" + brook, code));
            GroupedTable<Object> read = read(Training.defaults(), table);
            assertEquals(code == 9999 ? List.of(code) : List.of(), read.strays());
            assertWarned(read.warnings(), Words.exact(code), "\"b0\"");
        }
    }

    @Test
    public void tracesBesideTonnesHaveNoStrays() {
        Random random = new Random(10);
        for (Training training : List.of(Training.defaults(), Training.defaults().withScale(Scale.LOG))) {
            assertBelow("tables with a warning", 3, IntStream.range(0, 100).filter(repeat -> {
                MemoryTable table = MemoryTable.sites();
                for (int i = 0; i < 60; i++) {
                    double level = 4 * random.nextGaussian();
                    table.addGroup("c" + i,
                        DoubleStream.generate(() -> Math.exp(level + random.nextGaussian())).limit(10).toArray());
                }
                return !read(training, table).warnings().isEmpty();
            }).count());
        }
    }

    @Test
    public void rareCountsHardlyEverHaveStrays() {
        Random random = new Random(6);
        DoubleSupplier draw = () -> Math.floor(Math.pow(random.nextDouble(), -0.33)) - 1;
        assertBelow("tables of 1,000 with strays", 6, IntStream.range(0, 1000).filter(table -> !StrayValues.find(
            IntStream.range(0, 20).mapToObj(i -> Group.of("g" + i, DoubleStream.generate(draw).limit(10).toArray()))
                .toList(), Training.defaults(), Monitor.SILENT).isEmpty()).count());
    }

    @Test
    public void typosThatAreNoCodes() {
        assertNamedAndLeftOut(AGES, 455, -370);
        assertNamedAndLeftOut(Families.mapped(AGES, x -> 1 + x % 5), 44);
        assertNamedAndLeftOut(World.SKEWED.groups(20, 50, 50, 2), 4321);
        assertNamedAndLeftOut(World.NORMAL.groups(4, 5, 5, 3), 512);
    }

    @Test
    public void dryYearsAreNotStray() {
        List<Group> steady = Families.mapped(AGES, x -> 1000 + x);
        assertEquals(List.of(), read(Training.defaults(), MemoryTable.sites().addGroups(steady).addGroup("g1", 0, 0)
            .addGroup("g2", 0)).strays());
        assertNamedAndLeftOut(steady, 0);
    }

    @Test
    public void aCodeAmongZerosAndOnesOrInMostRows() {
        assertNamedAndLeftOut(Families.mapped(AGES, x -> x % 2), 99);
        assertNamedAndLeftOut(AGES, DoubleStream.generate(() -> -9999).limit(500).toArray());
    }

    @Test
    public void theTrainingRemembersTheStraysBesideItsOwnCodes() {
        Training training = Training.defaults().withMissingCodes(List.of(-1.0));
        assertEquals(List.of(-1.0, 4550.0), read(training, MemoryTable.sites().add("g1", 4550.0).addGroups(AGES))
            .remembering(training).missingCodes());
    }

    @Test
    public void aBoundKeepsAFarValue() {
        GroupedTable<Object> read = read(Training.defaults().withUpper(500),
            MemoryTable.sites().add("g1", 455.0).addGroups(AGES));
        assertEquals(List.of(), read.warnings());
        assertEquals(455, read.groups().get(0).sample().max(), 0);
    }

    @Test
    public void aWholeGroupFarFromTheOthersIsNotStray() {
        double[] far = new Random(1).doubles(40, 900, 1000).toArray();
        assertEquals(List.of(), read(Training.defaults(), MemoryTable.sites().addGroup("far", far).addGroups(AGES))
            .warnings());
    }
}
