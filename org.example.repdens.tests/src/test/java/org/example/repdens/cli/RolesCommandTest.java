package org.example.repdens.cli;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Each column's role is chosen once, in training. */
public class RolesCommandTest {

    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();

    private static final List<String> ROLES = List.of("--count=times", "--weight=share", "--above-when=event=0");

    private static String text;
    private static Path table;
    private static Path family;

    private static Path file(String content) throws IOException {
        return Files.writeString(FOLDER.newFile().toPath(), content);
    }

    private static Run with(List<String> flags, Object... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), flags.stream()).toArray());
    }

    @BeforeClass
    public static void train() throws IOException {
        Random random = new Random(6);
        text = IntStream.range(0, 240).mapToObj(row -> String.format(Locale.ROOT, "s%d,%.2f kg,%d,%d,%d", row % 20,
            20 + row % 20 / 4.0 + 2 * random.nextGaussian(), 1 + row % 3, 1 + row % 7, row % 11 == 0 ? 0 : 1))
            .collect(Collectors.joining("\n", "site,mass,times,share,event\n", "\ns0,not weighed,1,1,1\n"));
        table = file(text);
        family = FOLDER.newFile().toPath();
        with(ROLES, "train", table, "--group=site", "--value=mass", "--missing=-99,Not weighed", "-o", family)
            .succeeded();
    }

    @Test
    public void laterStepsReadTheTableAsTrainingDid() throws IOException {
        String signed = text.replaceAll("(?m),([^,]+ kg,\\d,\\d),0$", ",>$1,0").replaceAll("(?m),(event|\\d)$", "");
        assertEquals(Run.of("fit", family, file(signed), "--count=times", "--weight=share").succeeded().out(),
            Run.of("fit", family, table).succeeded().out());
        assertMentions(Run.of("predict", family, table, table).rows().get(0).getField("status"), "censored");
    }

    @Test
    public void aColumnThatIsLackingOrIgnoredOrInAnotherRoleIsNamed() throws IOException {
        assertMentions(Run.of("fit", family, file(text.replace("times", "cases"))).succeeded().err(),
            "lacks \"times\"", "each row counts once");
        Run ignoring = Run.of("fit", family, table, "--no-follow");
        assertMentions(ignoring.err(), "\"share\" is ignored", "\"event\" is ignored");
        assertEquals(12, Run.number(ignoring.rows().get(1), "n"), 0);
        assertMentions(Run.of("fit", family, table, "--count=share").succeeded().err(), "\"share\" has another role",
            "weight column");
    }

    @Test
    public void anotherUnitThanTheFamilysIsRefusedAndNoneIsPointedOut() throws IOException {
        Path grams = file(text.replace(" kg", " g"));
        Run.of("fit", family, grams).assertRefused(1, " g\"", "were in kg");
        Run.of("predict", family, table, grams).assertRefused(1, " g\"", "were in kg");
        assertMentions(Run.of("fit", family, file(text.replace(" kg", ""))).succeeded().err(), "plain numbers", "kg");
    }

    @Test
    public void groupColumnsArePairedByNameAndThenInOrder() throws IOException {
        Path routes = file("origin,dest,mass\n" + "A,B,20\nB,A,26\n".repeat(3));
        List<String> groups = List.of("--group=origin,dest");
        Run run = with(groups, "predict", family, routes, file("dest,from,mass\nB,A,23\n"), "--new-group=dest,from");
        assertTrue(run.out(), Run.number(run.rows().get(0), "percentile") > 60);
        assertMentions(run.err(), "\"from\" for \"origin\"");
        assertMentions(with(groups, "predict", family, routes, file("to,from,mass\nB,A,23\n"), "--new-group=to,from")
            .succeeded().err(), "\"to\" for \"origin\" and \"from\" for \"dest\"", "by their order");
    }

    @Test
    public void theDrawsCanBeNamedAfterTheValue() {
        assertTrue(Run.of("sample", family, table, "--draws=1", "--name-after-value").succeeded().out()
            .startsWith("site,mass"));
    }

    @Test
    public void thousandsBesideHundredsAreNotTakenForDecimalsInSilence() throws IOException {
        Path amounts = file("site;mass\na;1,234\na;987\n");
        Run.of("fit", family, amounts).assertRefused(1, "\"1,234\"", "thousands", "--decimal");
        assertMentions(Run.of("fit", family, file("site,mass\na,1.234\na,987\n")).err(), "\"1.234\"", "thousands");
        assertTrue(Run.number(Run.of("fit", family, amounts, "--decimal=point").rows().get(0), "q0.5") > 100);
    }
}
