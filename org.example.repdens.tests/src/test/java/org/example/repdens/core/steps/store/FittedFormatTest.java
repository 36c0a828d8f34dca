package org.example.repdens.core.steps.store;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.fit.Limit;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.fit.Questions;
import org.example.repdens.core.steps.fit.SummaryTable;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Resources;
import org.example.repdens.core.testing.StoredFamilies;
import org.junit.Test;

/** Fitted densities in a saved workflow: written and read, damaged, and from other versions. */
public class FittedFormatTest {
    private static final byte[] STORED = Resources.bytes("stored/fitted-1.bin");
    private static final int VERSION_AT = "repdens-fitted".length();

    private static byte[] write(FittedDensities fitted) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FittedFormat.write(fitted, out, Monitor.SILENT);
        return out.toByteArray();
    }

    private static FittedDensities read(byte[] bytes) throws IOException {
        return FittedFormat.read(new ByteArrayInputStream(bytes), Monitor.SILENT);
    }

    private static List<Object> content(FittedDensities fitted) {
        return List.of(fitted.spec(), fitted.options(), Families.text(fitted.family()), fitted.groups().stream()
            .map(group -> List.of(group.key(), group.size(), group.traits(), group.status(),
                Arrays.toString(group.naturalParameters()), content(group.sample()),
                content(group.sample().censoredBelow()), content(group.sample().censoredAbove()),
                Rows.of(group.sample()).entries().stream().map(Rows.Entry::observation).toList(),
                group.outline().map(outline -> Arrays.deepToString(new Object[] {outline.curve().frame(),
                    outline.curve().spline(), outline.bandRatios(), outline.limits(), outline.cautions()}))))
            .toList(), content(fitted.storedSummary().orElseThrow()));
    }

    private static List<?> content(SummaryTable table) {
        return IntStream.range(0, table.size()).mapToObj(row -> List.of(table.key(row), table.n(row),
            table.status(row), table.groupAt(row), Arrays.toString(table.cells(row)))).toList();
    }

    private static String content(Sample sample) {
        return Arrays.toString(sample.values()) + Arrays.toString(sample.counts());
    }

    @Test
    public void censoredValuesWeightsTraitsAndOutlinesComeBack() throws IOException {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("depth"), Column.number("area"),
            Column.number("w")).add("a", "<2", 3.0, 1).add("a", ">9", 3.0, 2.5).add("a", 4, 3.0, 1)
            .add("b", null, 20.0, 1).add("c", 7, null, 1).add("c", "3-5", null, 2).add("d", "8+", null, 1);
        for (boolean kept : new boolean[] {true, false}) {
            FittedDensities fitted = Fitted.of(Rivers.WITH_AREA, table, FitOptions.defaults().withValuesKept(kept),
                Rivers.columns().withWeight("w"), Monitor.SILENT).densities();

            FittedDensities read = read(write(fitted));

            assertEquals(content(fitted), content(read));
            for (int i = 0; i < 3; i++) {
                assertEquals(fitted.distribution(fitted.groups().get(i)).quantile(0.9),
                    read.distribution(read.groups().get(i)).quantile(0.9), 0);
            }
        }
    }

    @Test
    public void valuesThatAreLeftOutAreNowhereInTheBytes() throws IOException {
        MemoryTable table = MemoryTable.sites().addGroup("a", 0.123456789, 1.5, 2);
        String value = new String(ByteBuffer.allocate(Double.BYTES).putDouble(0.123456789).array(),
            StandardCharsets.ISO_8859_1);

        for (boolean kept : new boolean[] {true, false}) {
            FittedDensities fitted = Fitted.of(table, FitOptions.defaults().withValuesKept(kept)).densities();

            assertEquals(kept, new String(write(fitted), StandardCharsets.ISO_8859_1).contains(value));
            assertEquals(content(fitted), content(read(write(fitted))));
            assertEquals(3, fitted.groups().get(0).size());
        }
    }

    @Test
    public void everythingComesBack() throws IOException {
        MemoryTable table = MemoryTable.sites().addGroup("Zürich 🌧\n", 1, 2).addGroup("", 1, 1, 0).add("none", null)
            .addGroup("x".repeat(70_000), new Random(1).doubles(2000).toArray());
        for (ComponentRule rule : List.of(ComponentRule.AUTOMATIC, ComponentRule.AIC, ComponentRule.ALL,
                ComponentRule.fixed(2))) {
            FittedDensities fitted = Fitted.of(table, FitOptions.defaults().withMethod(Method.MLE).withComponents(rule)
                .withQuantiles(List.of()).withReturnPeriods(List.of(2.5, 100.0)).withThresholds(List.of(-1.5))
                .withTail(Tail.LOWER).withLevel(0).withOutside(Outside.SKIP).withTechnicalColumns(false)).densities();
            assertEquals(content(fitted), content(read(write(fitted))));
        }
    }

    @Test
    public void allQuestionsAndEachGroupsOwnLimitsComeBack() throws IOException {
        MemoryTable table = Rivers.add(Rivers.add(Rivers.table(), "a", 12.0, 8, 11), "b", 7.0, 5, 9);
        FittedDensities fitted = Rivers.fit(Rivers.PLAIN, table, FitOptions.defaults().withExcess(List.of(10.0))
            .withBetween(new Between(new Limit.Fixed(1), new Limit.InColumn("area"))).withTotal(3).withRank("between"))
            .densities();
        FittedDensities read = read(write(fitted));
        assertEquals(content(fitted), content(read));
        assertArrayEquals(fitted.possibleValues(fitted.groups().get(1)), read.possibleValues(read.groups().get(1)));
    }

    @Test
    public void contentThatWasCutOrChangedIsCalledDamaged() {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            // The groups stand at the end, after the long family.
            int at = random.nextInt(trial % 2 == 0 ? VERSION_AT + Integer.BYTES : STORED.length - 400, STORED.length);
            byte[] changed = STORED.clone();
            changed[at] ^= (byte) (1 << random.nextInt(8));
            assertRefused(() -> read(changed), "damaged");
            assertRefused(() -> read(Arrays.copyOf(STORED, at)), "damaged");
        }
        assertRefused(() -> read(new byte[0]), "damaged");
    }

    @Test
    public void aNewerVersionIsCalledNewer() {
        assertRefused(() -> read(ByteBuffer.wrap(STORED.clone()).putInt(VERSION_AT, FittedFormat.VERSION + 1).array()),
            "newer");
    }

    @Test
    public void theStoredSamplesOfVersion2OpenWhole() throws IOException {
        FittedDensities whole = read(Resources.bytes("stored/fitted-2.bin"));
        FittedDensities outlines = read(Resources.bytes("stored/fitted-2-outlines.bin"));

        FitOptions options = FitOptions.defaults().withMethod(Method.PREDICTIVE).withQuantiles(List.of(0.9))
            .withReturnPeriods(List.of(30.0)).withThresholds(List.of(14.5)).withTechnicalColumns(false);
        assertEquals(new FittedSpec(List.of("site"), "depth", List.of("area", "soil"), Optional.empty(),
            Qualifiers.NONE),
            whole.spec());
        assertEquals(List.of(options, options.withValuesKept(false)), List.of(whole.options(), outlines.options()));
        FittedGroup first = whole.groups().get(0);
        assertEquals(new Traits(Map.of("area", 8.0), Map.of("soil", "clay")), first.traits());
        // The weights 1, 1, 1, 3 have the effective size 3.
        assertEquals(List.of("[6.0, 11.0][0.5, 1.5]", "[4.0][0.5]", "[20.0][0.5]"), List.of(content(first.sample()),
            content(first.sample().censoredBelow()), content(first.sample().censoredAbove())));
        for (FittedDensities fitted : List.of(whole, outlines)) {
            assertEquals(List.of(4L, 0L), fitted.groups().stream().map(FittedGroup::size).toList());
            assertMentions(fitted.groups().get(1).status(), "covariates alone");
        }
        // The file has the centre 2.46226, the spread 1.08874, and a knot at −0.499655 with the log odds −3.
        assertEquals(1 / (1 + Math.exp(3)), outlines.distribution(outlines.groups().get(0))
            .cumulativeProbability(Math.exp(2.46226 - 1.08874 * 0.499655)), 1e-6);
        for (int i = 0; i < 2; i++) {
            // The outline is what that release made of the posterior, and a small part of the interval is the promise.
            double[] limits = outlines.groups().get(i).outline().orElseThrow().limits();
            assertEquals(outlines.distribution(outlines.groups().get(i)).quantile(0.9),
                whole.distribution(whole.groups().get(i)).quantile(0.9), 0.02 * (limits[1] - limits[0]));
        }
    }

    @Test
    public void theSummaryOfAnOlderVersionIsWorkedOut() throws IOException {
        FittedDensities outlines = read(Resources.bytes("stored/fitted-2-outlines.bin"));
        SummaryTable kept = outlines.summary();
        SummaryTable again = read(Resources.bytes("stored/fitted-2.bin")).summary();
        for (String name : List.of("q0.9", "rl30", "above14.5")) {
            int at = kept.indexOf(name);
            double width = kept.upper(0, at) - kept.lower(0, at);
            assertEquals(name, kept.estimate(0, at), again.estimate(0, at), 0.03 * width);
            assertEquals(name, kept.lower(0, at), again.lower(0, at), 0.1 * width);
        }
        assertEquals(outlines.groups().get(1).status(), again.status(1));
        assertTrue(Double.isNaN(kept.estimate(0, kept.indexOf("mean"))));

        SummaryTable first = read(STORED).summary();
        assertEquals(List.of(5L, "the end of the range decides rl30"), List.of(first.n(0), first.status(0)));
    }

    /** One group without its values. It had 19.5 four times in ten, and its family has a cap at 130. */
    @Test
    public void theStoredSampleOfVersion3OpensWhole() throws IOException {
        FittedDensities fitted = read(Resources.bytes("stored/fitted-3-outlines.bin"));
        assertEquals(StoredFamilies.text(StoredFamilies.WITH_PILES), Families.text(fitted.family()));
        assertEquals(10, fitted.groups().get(0).size());
        Distribution estimate = fitted.distribution(fitted.groups().get(0));
        assertEquals(0.4, estimate.probability(19.5), 0.1);
        assertEquals(19.5, estimate.quantile(0.5), 0);
        assertEquals(0, estimate.survivalProbability(130), 0);
    }

    /** The numbers are those of the summary that was written with it. */
    @Test
    public void theStoredSampleOfVersion4OpensWithItsSummary() throws IOException {
        FittedDensities fitted = read(Resources.bytes("stored/fitted-4.bin"));
        assertEquals(new Questions(List.of(0.9), List.of(20.0), Tail.LOWER, PeriodUnit.AUTOMATIC, List.of(),
            List.of(40.0),
            Optional.of(new Between(new Limit.Fixed(10), new Limit.InColumn("area"))), OptionalInt.of(3),
            Optional.of("mean")), fitted.options().questions());
        assertEquals(25, fitted.groups().get(1).limits().upper(), 0);
        SummaryTable table = fitted.storedSummary().orElseThrow();
        assertEquals(List.of(GroupKey.of("b"), "no usable value"), List.of(table.key(1), table.status(1)));
        int total = table.indexOf("total_q0.9");
        assertArrayEquals(new double[] {70.46, 53.14, 83.84, 2}, new double[] {table.estimate(2, total),
            table.lower(2, total), table.upper(2, total), table.estimate(2, table.indexOf("rank"))}, 0);
    }

    @Test
    public void theStoredSampleOpensWhole() throws IOException {
        FittedDensities fitted = read(STORED);
        assertEquals(new FittedSpec(List.of("site", "year"), "depth"), fitted.spec());
        assertEquals(FitOptions.defaults().withMethod(Method.BLUP).withComponents(ComponentRule.fixed(3))
            .withQuantiles(List.of(0.25, 0.5)).withReturnPeriods(List.of(30.0)).withLevel(0.8)
            .withOutside(Outside.SKIP), fitted.options());
        assertEquals(Families.text(StoredFamilies.read(StoredFamilies.text(StoredFamilies.BY_KDE))),
            Families.text(fitted.family()));
        assertEquals(List.of(GroupKey.of("Zürich", "2001"), GroupKey.of("tied", "2002")),
            fitted.groups().stream().map(FittedGroup::key).toList());
        assertArrayEquals(new double[] {0.4, 0.9, 1.1, 1.6, 2.7}, fitted.groups().get(0).sample().values(), 0);
        assertArrayEquals(new double[] {3, 1}, fitted.groups().get(1).sample().counts(), 0);
        String[] answers = Resources.rows("stored/answers.csv").stream()
            .filter(row -> StoredFamilies.BY_KDE.endsWith(row[0]) && row[1].equals("BLUP")).findFirst().orElseThrow();
        assertEquals(Double.parseDouble(answers[3]),
            fitted.family().density(fitted.groups().get(0).naturalParameters()).mean(), 1e-4);
    }
}
