package org.example.repdens.core.check;

import static org.example.repdens.core.check.Worlds.NORMAL;
import static org.example.repdens.core.check.Worlds.NORMALS;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Families held against tables: mostly that of unit normals whose means are standard normal. */
public class TrainingCheckTest {
    private static final DensityFamily UNIT_NORMALS = Families.shiftedNormals();

    private final Random random = new Random(1);

    private Group normal(int size, double mean, double deviation) {
        return Group.of("g" + random.nextInt(),
            DoubleStream.generate(() -> random.nextGaussian(mean, deviation)).limit(size).toArray());
    }

    private static List<Group> groups(int count, IntFunction<Group> group) {
        return new ArrayList<>(IntStream.range(0, count).mapToObj(group).toList());
    }

    private static FamilyCheck check(List<Group> groups) {
        return new TrainingCheck(groups, Monitor.SILENT).of(UNIT_NORMALS, true, Monitor.SILENT);
    }

    private static Comparison atQuantile(FamilyCheck check, double probability) {
        return check.comparisons().stream().filter(one -> one.cut().equals(new Cut(Cut.Kind.QUANTILE, probability)))
            .findFirst().orElseThrow();
    }

    @Test
    public void theTrueFamilyPassesHoweverManyTheValues() {
        for (int size : new int[] {40, 200, 20_000}) {
            assertTrue("groups of " + size, check(groups(40, i -> normal(size, random.nextGaussian(), 1))).passed());
        }
    }

    @Test
    public void trainedFamiliesPassWhereGroupsAreTinyToo() {
        for (World world : List.of(World.NORMAL, World.SKEWED)) {
            assertFalse(Worlds.DEFAULTS.train(world.groups(200, 1, 5, 1)).failedCheck());
            assertFalse(Worlds.DEFAULTS.train(world.groups(50, 5, 200, 2)).failedCheck());
        }
    }

    @Test
    public void tooWideValuesShowInBothTailsByAsMuchAsTheyShould() {
        FamilyCheck check = check(groups(60, i -> normal(400, random.nextGaussian(), 1.5)));
        double beyond = NORMAL.cumulativeProbability(NORMAL.inverseCumulativeProbability(0.05) / 1.5);
        assertEquals(0.05, atQuantile(check, 0.05).expected(), 1e-6);
        assertEquals(beyond, atQuantile(check, 0.05).observed(), 0.01);
        assertEquals(1 - beyond, atQuantile(check, 0.95).observed(), 0.01);
        List<Finding> found = check.findings().stream().filter(one -> one.worst().cut().isQuantile()).toList();
        assertEquals(List.of(true, false, true), Stream.of(0.001, 0.5, 0.999)
            .map(p -> found.stream().anyMatch(one -> one.touches(0, p))).toList());
    }

    @Test
    public void aFloorIsSaidInTheUsersWords() {
        FamilyCheck check = check(Families.mapped(groups(60, i -> normal(60, random.nextGaussian(), 1)),
            y -> Math.max(-1, y)));
        assertMentions(check.sentence(), "does not fit", "% below -1; the table has 0%");
    }

    @Test
    public void aFaultOfTheSmallGroupsIsNotHiddenByGiants() {
        List<Group> groups = groups(70, i -> normal(20, random.nextGaussian(), 1.8));
        groups.addAll(groups(3, i -> normal(100_000, 0, 1)));
        assertFalse(check(groups).passed());
    }

    @Test
    public void oneOddGroupIsNoFaultOfTheFamily() {
        List<Group> groups = groups(12, i -> normal(200, random.nextGaussian(), 1));
        groups.add(normal(100_000, 0, 3));
        assertEquals(List.of(), check(groups).findings());
    }

    @Test
    public void faultsThatCancelOverAllGroupsAreFoundByLevelAndBySize() {
        List<Group> byLevel = groups(90, i -> normal(100, 2 * (i % 3 - 1), new double[] {0.75, 1, 1.2}[i % 3]));
        assertTrue(check(byLevel).findings().stream().map(one -> one.worst().stratum())
            .anyMatch(stratum -> stratum.by() == Stratum.By.LEVEL && stratum.holds(-2, 100) && !stratum.holds(2, 100)));
        List<Group> bySize = groups(90, i -> normal(80 + 10 * (i % 3), random.nextGaussian(),
            new double[] {0.75, 1, 1.2}[i % 3]));
        assertTrue(check(bySize).findings().stream()
            .anyMatch(one -> one.worst().words().startsWith("in groups of up to 80 values, the family expects")));
    }

    @Test
    public void neitherNamesNorOrderNorThreadsChangeIt() {
        List<Group> groups = groups(400, i -> normal(5 + i % 7, random.nextGaussian(), 1.4));
        FamilyCheck first = check(groups);
        List<Group> others = new ArrayList<>(groups.stream()
            .map(group -> new Group(GroupKey.of("x" + random.nextInt()), group.sample())).toList());
        Collections.shuffle(others, random);
        Monitor alone = new Monitor() {
            @Override
            public void report(double fraction, String activity) {
                assertBelow("progress", 1.000001, fraction);
            }

            @Override
            public int threads() {
                return 1;
            }
        };
        assertEquals(first, new TrainingCheck(others, alone).of(UNIT_NORMALS, true, alone));
    }

    @Test
    public void theHalvesShareOutEveryObservationAndSplitNoWeight() {
        Halves counts = Halves.of(Sample.from(List.of(Observation.of(1).withCount(1_000_000), Observation.of(2),
            Observation.above(3).withCount(9))), 1);
        assertEquals(1_000_010, counts.first().size() + counts.second().size());
        assertEquals(500_005, counts.first().size(), 5);
        assertEquals(9, counts.first().censoredAbove().weight() + counts.second().censoredAbove().weight(), 0);

        Halves weights = Halves.of(Sample.from(IntStream.rangeClosed(1, 10)
            .mapToObj(i -> Observation.of(i).withWeight(i * i)).toList()), 1);
        assertEquals(List.of(5, 5), List.of(weights.first().distinct(), weights.second().distinct()));
    }

    @Test
    public void theFileKeepsTheCheckAndOlderOnesHaveNone() {
        DensityFamily family = Tables.train(Worlds.BLURRED, Tables.exact(NORMALS)).family();
        assertTrue(family.failedCheck());
        assertEquals(family.check(), Tables.stored(family).check());
        String text = Families.text(family);
        assertTrue(text.startsWith("repdens-family 3\n"));
        assertRefused(() -> StoredFamilies.read(text.replace("\nfinding all", "\nfinding size")), "damaged");
        for (String name : List.of(StoredFamilies.BY_KDE, StoredFamilies.PREDICTIVE)) {
            assertFalse(StoredFamilies.named(name).failedCheck());
            assertMentions(StoredFamilies.named(name).checkSummary(), "not checked");
        }
    }

    @Test
    public void aClusterOfGroupsIsNoSecondMode() {
        Map<String, double[]> clusters = Tables.draw(40, 40, 1, source -> {
            double mean = source.nextDouble() < 0.1 ? 800 : 30;
            return () -> source.nextGaussian(mean, 5);
        });
        assertEquals(Span.OPEN, usual(clusters));
        assertEquals(Span.OPEN, usual(Worlds.SCALED));
        assertEquals(Span.OPEN.lower(), usual(Worlds.coldStarts()).lower(), 0);
        assertEquals(Worlds.coldStarts().values().stream().flatMapToDouble(DoubleStream::of).filter(y -> y < 200).max()
            .orElseThrow(), usual(Worlds.coldStarts()).upper(), 0);
        assertBelow("mirrored", -50, usual(Worlds.mapped(Worlds.coldStarts(), y -> -y)).lower());
    }

    private static Span usual(Map<String, double[]> groups) {
        return Cuts.of(groups.values().stream().map(values -> Group.of("g", values)).toList()).usual();
    }
}
