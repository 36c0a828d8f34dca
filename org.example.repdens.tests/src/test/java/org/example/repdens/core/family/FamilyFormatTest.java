package org.example.repdens.core.family;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.Resources;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Family files: written and read, damaged, and from other versions. */
public class FamilyFormatTest {
    private static final String STORED = StoredFamilies.text(StoredFamilies.BY_KDE);

    /** With the checksum that a careful editor would give it. */
    private static String sealed(String text) {
        String body = text.substring(0, text.lastIndexOf("checksum"));
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(StandardCharsets.US_ASCII));
        return body + String.format(Locale.ROOT, "checksum %08x", checksum.getValue()) + "\n";
    }

    @Test
    public void aFamilyComesBackToTheLastDigit() throws IOException {
        DensityFamily back = StoredFamilies.read(Families.text(WorkedExample.FAMILY));
        assertEquals(Families.text(WorkedExample.FAMILY), Families.text(back));
        for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
            Sample sample = WorkedExample.sample("n08");
            assertArrayEquals(Fitting.of(WorkedExample.FAMILY).withMethod(method).fit(sample).densities(),
                Fitting.of(back).withMethod(method).fit(sample).densities(), 0);
        }
    }

    @Test
    public void anyNameComesBack() throws IOException {
        List<String> names = List.of("", " two  words ", "a\"b\\+%20", "line\r\nchecksum 0", "Zürich 東京 🌧");
        List<Group> groups = IntStream.range(0, names.size())
            .mapToObj(i -> new Group(GroupKey.of(names.get(i)), WorkedExample.TRAINING_GROUPS.get(i).sample()))
            .toList();
        DensityFamily back = StoredFamilies.read(Families.text(
            WorkedExample.TRAINING.withColumnNames(names, names.get(4)).train(groups)));
        assertEquals(new FamilySpec(TrainingMethod.KDE, Scale.LINEAR, 6, names, names.get(4)), back.spec());
        assertEquals(names, back.provenance().scores().stream().map(GroupScores::name).toList());
    }

    @Test
    public void aFamilyOfVeryManyGroupsKeepsOnlySomeScores() throws IOException {
        DensityFamily back = StoredFamilies.read(Families.text(WorkedExample.TRAINING.withGridSize(16)
            .train(World.NORMAL.groups(2500, 8, 8, 1).stream().map(group -> new Group(
                GroupKey.of(group.key().label().repeat(200)), group.sample().map(Math::tanh))).toList())));
        assertEquals(2500, back.provenance().groups());
        assertEquals(Provenance.MAX_SCORES, back.provenance().scores().size());
        assertEquals(Provenance.MAX_NAME_LENGTH, back.provenance().scores().get(0).name().length());
    }

    @Test
    public void windowsLineEndsAreNoDamage() throws IOException {
        assertEquals(Families.text(StoredFamilies.read(STORED)),
            Families.text(StoredFamilies.read(STORED.replace("\n", "\r\n"))));
    }

    @Test
    public void aFileThatWasCutOrChangedIsCalledDamaged() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int at = random.nextInt("repdens-family 1\n".length(), STORED.length());
            String changed = STORED.substring(0, at) + (char) (STORED.charAt(at) ^ 1) + STORED.substring(at + 1);
            assertRefused(() -> StoredFamilies.read(changed), "damaged");
            assertRefused(() -> StoredFamilies.read(STORED.substring(0, at)), "damaged");
        }
        assertRefused(() -> StoredFamilies.read(STORED + STORED), "damaged");
    }

    @Test
    public void nonsenseUnderARightChecksumIsRefusedToo() throws IOException {
        assertEquals(3, StoredFamilies.read(sealed(STORED)).size());
        for (String line : List.of("method magic", "scale log", "max-components 1", "group-columns 2000000000",
                "value-column \"%zz\"", "range 3.0 -3.0", "range -3.0 4.0", "size 2000000000 3", "size 33 0",
                "mean NaN", "total-variance -1", "component 0 0 0 0", "trained-on -1 -1 0 0", "group \"a\" 1")) {
            String edited = STORED.replaceFirst("(?m)^" + line.split(" ")[0] + " .*$", line);
            assertNotEquals(STORED, edited);
            assertRefused(() -> StoredFamilies.read(sealed(edited)), "damaged");
        }
    }

    @Test
    public void aNewerVersionIsCalledNewerWhateverFollows() {
        assertRefused(() -> StoredFamilies.read("repdens-family " + (FamilyFormat.VERSION + 1) + "\nanything"),
            "newer", "Update");
    }

    @Test
    public void otherFilesAreNotFamilies() {
        for (String text : List.of("", "repdens", "site,depth\na,1\n", "\u00ac\u00ed\0\5 a serialised object")) {
            assertRefused(() -> StoredFamilies.read(text), "not a family");
        }
    }

    @Test
    public void theStoredKdeFamilyOpensWhole() throws IOException {
        DensityFamily family = StoredFamilies.read(STORED);
        assertEquals(new FamilySpec(TrainingMethod.KDE, Scale.LINEAR, 3, List.of("site", "Jahr ä"), "depth (m)"),
            family.spec());
        assertEquals(new Range(-3, 3, Scale.LINEAR), family.range());
        assertEquals(List.of(30L, 5700L, OptionalDouble.of(0.4)), List.of(family.provenance().groups(),
            family.provenance().values(), family.provenance().bandwidth()));
        assertEquals("t30", family.provenance().scores().get(29).name());
        assertStoredAnswers(StoredFamilies.BY_KDE, family);
    }

    @Test
    public void theStoredLikelihoodFamilyOpensWhole() throws IOException {
        DensityFamily family = StoredFamilies.read(StoredFamilies.text(StoredFamilies.BY_LIKELIHOOD));
        assertEquals(new FamilySpec(TrainingMethod.LIKELIHOOD, Scale.LOG, 3, List.of("group"), "value"), family.spec());
        assertEquals(OptionalDouble.empty(), family.provenance().bandwidth());
        double[] weights = family.grid().weights();
        assertBelow("the grid is uneven", StatUtils.max(weights), 3 * StatUtils.min(weights));
        assertStoredAnswers(StoredFamilies.BY_LIKELIHOOD, family);
    }

    @Test
    public void theStoredBoundedFamilyOfVersion2OpensWhole() {
        DensityFamily family = StoredFamilies.named(StoredFamilies.WITH_CODES);
        assertEquals(List.of(999.9), family.spec().missingCodes());
        assertStoredAnswers(StoredFamilies.WITH_CODES, family);
    }

    @Test
    public void theStoredPredictiveFamilyOpensWhole() {
        DensityFamily family = StoredFamilies.named(StoredFamilies.PREDICTIVE);
        assertEquals(StoredFamilies.text(StoredFamilies.PREDICTIVE), Families.text(family));
        assertEquals(List.of(Role.LEVEL, Role.SPREAD, Role.ZEROS, Role.SHAPE, Role.SHAPE),
            IntStream.range(0, family.size()).mapToObj(family::role).toList());
        FittedDensity fit = Fitting.of(family).withMethod(Method.MAP).fit(0, 0.4, 0.9, 1.1, 1.6, 2.7);
        double[] found = {fit.logLikelihood(), fit.quantile(0.5), fit.returnLevel(30), fit.returnLevel(1000)};
        String[] expected = Resources.rows("stored/answers-2.csv").get(0);
        for (int i = 0; i < found.length; i++) {
            assertClose("answer " + i, Double.parseDouble(expected[i]), found[i], 1e-3);
        }
    }

    @Test
    public void theStoredFamilyWithCovariatesKeepsItsNumbers() {
        DensityFamily family = StoredFamilies.named(StoredFamilies.WITH_COVARIATES);
        assertEquals(StoredFamilies.text(StoredFamilies.WITH_COVARIATES), Families.text(family));
        FittedDensity fit = Fitting.of(family).fit(Sample.of(),
            new Traits(Map.of("area", 10.0, "east", 1.0, "north", 1.0), Map.of("soil", "sand")));
        assertClose("the median that it was simulated with", Math.exp(1.1) * Math.sqrt(10), fit.quantile(0.5), 0.1);
        // As given by the release that wrote it.
        Interval interval = fit.uncertainty(0.9).returnLevel(30);
        assertArrayEquals(new double[] {8.837, 16.421, 12.887, 19.371},
            new double[] {fit.quantile(0.5), fit.returnLevel(30), interval.lower(), interval.upper()},
            0.03 * (19.371 - 12.887));
    }

    /** Simulated with levels around 20 and around 100, a cap at 130, and own piles in a third of the groups. */
    @Test
    public void theStoredFamilyWithPilesOpensWhole() {
        DensityFamily family = StoredFamilies.named(StoredFamilies.WITH_PILES);
        assertEquals(StoredFamilies.text(StoredFamilies.WITH_PILES), Families.text(family));
        Fitting fitting = Fitting.of(family);
        Traits usual = new Traits(Map.of("size", 0.0), Map.of());
        assertEquals(130, fitting.fit(Sample.of(95, 110, 130), usual).returnLevel(1000), 0);
        assertEquals(0.4, fitting.fit(Sample.of(14, 17, 19.5, 19.5, 19.5, 19.5, 21, 23, 26, 30), usual)
            .probability(19.5), 0.1);
        FittedDensity unknown = fitting.fit(Sample.of(), usual);
        assertBelow("in the gap", 0.08, unknown.cumulativeProbability(52) - unknown.cumulativeProbability(38));
    }

    /** Simulated as sinh of a normal value with the deviation 0.6, and a timeout of 9000 for a tenth of the values. */
    @Test
    public void theStoredFamilyWithBothSignsOpensWhole() {
        DensityFamily family = StoredFamilies.named(StoredFamilies.WITH_SIGNS);
        assertEquals(StoredFamilies.text(StoredFamilies.WITH_SIGNS), Families.text(family));
        FittedDensity fit = Fitting.of(family).fit(Math.sinh(2.4), Math.sinh(3), Math.sinh(3.6));
        assertEquals(0.1, fit.probability(9000), 0.02);
        assertClose("the median of the rest", Math.sinh(3), fit.quantile(0.45), 0.15);
    }

    @Test
    public void nonsenseInTheLinesOfVersion3IsRefused() {
        String stored = StoredFamilies.text(StoredFamilies.WITH_PILES);
        for (String line : List.of("cells 0 1", "cells 2 1 5 4 4 3 6 5", "repeats -1 0 0 0 0 0 0 0 1", "levels 9",
                "levels 1 2 0 1", "levels 1 0.5 0 -1", "own-shares -2", "rounding 0.01 0 3")) {
            String edited = stored.replaceFirst("(?m)^" + line.split(" ")[0] + " .*$", line);
            assertNotEquals(stored, edited);
            assertRefused(() -> StoredFamilies.read(sealed(edited)), "damaged");
        }
    }

    @Test
    public void nonsenseInAPredictiveFamilyIsRefused() {
        String stored = StoredFamilies.text(StoredFamilies.PREDICTIVE);
        for (String line : List.of("predictive 0", "lowest high", "highest -1", "rounding 0 0 1", "frame 3 0 1 1 1",
                "frame 2 0 0 1 1", "end 9 1 0", "end -3 -1 0", "size 1000000 512 5", "seen 0 0 1", "directions 1",
                "covariance" + " 0".repeat(15))) {
            String edited = stored.replaceFirst("(?m)^" + line.split(" ")[0] + " .*$", line);
            assertNotEquals(stored, edited);
            assertRefused(() -> StoredFamilies.read(sealed(edited)), "damaged");
        }
    }

    private static void assertStoredAnswers(String name, DensityFamily family) {
        List<String[]> rows = Resources.rows("stored/answers.csv").stream().filter(row -> name.endsWith(row[0]))
            .toList();
        assertEquals(3, rows.size());
        for (String[] row : rows) {
            FittedDensity fit = Fitting.of(family).withMethod(Method.valueOf(row[1])).withComponents(ComponentRule.ALL)
                .fit(0.4, 0.9, 1.1, 1.6, 2.7);
            assertArrayEquals(row[1], Arrays.stream(row).skip(2).mapToDouble(Double::parseDouble).toArray(),
                new double[] {fit.logLikelihood(), fit.mean(), fit.quantile(0.5), fit.returnLevel(30)}, 1e-4);
        }
    }
}
