package org.example.repdens.cli;

import static org.example.repdens.cli.Run.number;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CommandLineTest {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();
    private static final String SMALL = "site,mm\nKöln,9.5\nKöln,12.25\nKöln,14\n";

    private static Path data;
    private static Path family;

    private static Path path(String name) {
        return FOLDER.getRoot().toPath().resolve(name);
    }

    @BeforeClass
    public static void train() throws IOException {
        data = Files.writeString(path("data.csv"), Run.sites(20, 200));
        family = path("family.repdens");
        Run run = Run.of("train", data, "--by", "kde", "--grid", 128, "--lower=0", "--upper", 25, "--max-components", 4,
            "-o", family, "--tables", path("tables")).succeeded();
        assertEquals("", run.out());
        assertTrue(run.err(), run.err().contains("Guessed") && run.err().contains("\"mm\""));
    }

    @Test
    public void trainingWritesItsTablesAsTheFlagsAsk() throws IOException {
        List<NamedCsvRecord> functions = Run.parse(Files.readString(path("tables/functions.csv")));
        assertEquals(128, functions.size());
        assertEquals(0, number(functions.get(0), "x"), 0);
        assertEquals(25, number(functions.get(127), "x"), 0);
        assertEquals(4, Run.parse(Files.readString(path("tables/components.csv"))).size());
        assertEquals(20, Run.parse(Files.readString(path("tables/groups.csv"))).size());
    }

    @Test
    public void fitRecoversTheSimulatedDistributions() {
        List<NamedCsvRecord> rows = Run.of("fit", family, data).rows();
        assertEquals(20, rows.size());
        for (NamedCsvRecord row : rows) {
            assertEquals(10 + 0.2 * Integer.parseInt(row.getField("site").substring(1)), number(row, "q0.5"), 0.5);
            assertTrue(number(row, "q0.5_lower") < number(row, "q0.5_upper"));
        }
    }

    @Test
    public void fitGivesTheNumbersOfTheLibrary() throws IOException {
        FittedDensity expected;
        try (InputStream in = Files.newInputStream(family)) {
            expected = Fitting.of(FamilyFormat.read(in)).withMethod(Method.BLUP).withComponents(ComponentRule.fixed(2))
                .fit(9.5, 12.25, 14);
        }
        NamedCsvRecord row = Run.withInput(SMALL, "fit", family, "-", "--method", "blup", "--components", 2,
            "--quantiles", "0.25,0.75", "--return-periods", 30, "--level", 0).rows().get(0);
        assertEquals(expected.quantile(0.25), number(row, "q0.25"), 1e-9);
        assertEquals(expected.returnLevel(30), number(row, "rl30"), 1e-9);
        assertFalse(row.getHeader().contains("q0.5") || row.getHeader().contains("rl30_lower"));
    }

    @Test
    public void formLocaleAndThreadsMakeNoDifference() {
        String expected = Run.withInput(SMALL, "fit", family, "-").succeeded().out();
        byte[] german = SMALL.replace(',', ';').replace('.', ',').getBytes(Charset.forName("windows-1252"));
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertEquals(expected, Run.withInput(german, "fit", family, "-", "--value", "MM").succeeded().out());
        } finally {
            Locale.setDefault(usual);
        }
        assertEquals(expected, Run.withInput(SMALL.replace(',', ' ').getBytes(StandardCharsets.ISO_8859_1), "fit",
            family, "-", "--delimiter", "space", "--decimal", "point", "--encoding", "latin1").succeeded().out());
        assertEquals(Run.of("fit", family, data, "--threads", 1), Run.of("fit", family, data, "--threads", 5));
    }

    @Test
    public void severalGroupColumnsAndCountsAreTaken() {
        List<NamedCsvRecord> rows = Run.withInput("n,sex,mm,times\n007,f,9,3\n007,m,11,2\n007,m,12,5\n", "fit", family,
            "-", "--group", "n", "--group", "sex", "--count", "times").rows();
        assertEquals(List.of("007", "f", "3"), rows.get(0).getFields().subList(0, 3));
        assertEquals(List.of("007", "m", "7"), rows.get(1).getFields().subList(0, 3));
    }

    @Test
    public void aCommaListsGroupColumnsUnlessOneHasThatName() {
        assertEquals(List.of("x", "y", "1"), Run.withInput("a,b,mm\nx,y,9\n", "fit", family, "-", "--group", "a,b")
            .rows().get(0).getFields().subList(0, 3));
        assertEquals(List.of("z", "1"), Run.withInput("a,b,\"a,b\",mm\nx,y,z,9\n", "fit", family, "-", "--group", "a,b")
            .rows().get(0).getFields().subList(0, 2));
    }

    @Test
    public void aColumnWithAUnitIsGuessedAsTheValueAndTheUnitIsNamed() {
        for (String cell : List.of("9.5 mm", "$9.50", "9%", "-9 °C", "9 €", "9 km/h")) {
            String table = "site,year,depth\n5a,2001," + cell + "\n";
            String said = Run.withInput(table, "fit", family, "-").succeeded().err();
            assertTrue(said, said.contains("\"depth\", and so the results, are in " + cell.replaceAll("[-\\d. ]", "")));
        }
    }

    @Test
    public void aFamilyForKnimeIsAZipThatGivesTheSameFit() throws IOException {
        for (String name : List.of("same.model", "same.repdens")) {
            Run.of("train", data, "--by", "kde", "--grid", 32, "-o", path(name)).succeeded();
        }
        assertTrue(Files.readString(path("same.model"), StandardCharsets.ISO_8859_1).startsWith("PK"));
        assertEquals(Run.of("fit", path("same.repdens"), data).succeeded(), Run.of("fit", path("same.model"), data));
    }

    @Test
    public void aFlagWithoutEffectIsPointedOut() {
        String said = Run.withInput(Run.sites(12, 40), "train", "-", "--bandwidth", 1, "--grid", 64, "-o",
            path("other")).succeeded().err();
        assertTrue(said, said.contains("--bandwidth has no effect") && !said.contains("--min-size"));
    }

    @Test
    public void anEmptyColumnIsNotGuessedToBeTheValue() {
        assertEquals("2", Run.withInput("site,depth,notes\na,9,\na,11,\n", "fit", family, "-").rows().get(0)
            .getField("n"));
    }

    @Test
    public void datesAreNotGuessedToBeTheGroups() {
        for (String day : List.of("2024-01-31", "31.01.2024", "1/31/24 10:15", "2024-01-31T10:15:00Z")) {
            assertEquals("place", Run.withInput("day,place,mm\n" + day + ",a,9\n", "fit", family, "-").rows().get(0)
                .getHeader().get(0));
        }
    }

    @Test
    public void curvesTrainAFamilyAsGivenDensities() throws IOException {
        Run.of("fit", family, data, "--curves", path("curves.csv"), "-o", path("summary.csv")).succeeded();
        assertEquals(20 * 128, Run.parse(Files.readString(path("curves.csv"))).size());
        Run.of("train", path("curves.csv"), "--by", "given", "--density", "density", "-o", path("given")).succeeded();
        assertEquals(10, number(Run.of("fit", path("given"), data).rows().get(0), "q0.5"), 0.5);
    }

    @Test
    public void predictPlacesEachRowInItsOwnGroup() {
        String median = Run.of("fit", family, data).rows().get(0).getField("q0.5");
        List<NamedCsvRecord> rows = Run.withInput("id,place,storm\n1,s0," + median + "\n2,elsewhere,12\n3,s0,NA\n",
            "predict", family, data, "-", "--new-group", "place", "--new-value", "storm").rows();
        assertEquals(50, number(rows.get(0), "percentile"), 1e-6);
        assertEquals(2, number(rows.get(0), "return_period"), 1e-6);
        assertTrue(rows.get(1).getField("status").contains("new group"));
        assertEquals(List.of("3", "s0", "NA", ""), rows.get(2).getFields().subList(0, 4));
    }

    @Test
    public void aFailedRunLeavesOldFilesAlone() throws IOException {
        Path old = Files.writeString(path("old.csv"), "old");
        Run.withInput("site,mm\na,9\na,950\n", "fit", family, "-", "--outside", "fail", "--curves", old)
            .assertRefused(Main.BAD_INPUT, "950", "line 3");
        assertEquals("old", Files.readString(old));
    }

    @Test
    public void anInputIsNeverOverwritten() {
        Run.of("train", data, "-o", data).assertRefused(Main.BAD_INPUT, "both an input and a result");
        Run.of("fit", family, data, "-o", path("x"), "--curves", path("x"))
            .assertRefused(Main.BAD_INPUT, "two results");
        Run.of("fit", family, data, "--curves", "-").assertRefused(Main.BAD_INPUT, "standard output");
    }

    @Test
    public void mistakesGetTheirCauseAndAnExitCode() {
        Run.of().assertRefused(Main.BAD_USAGE, "train");
        Run.of("trian").assertRefused(Main.BAD_USAGE, "Did you mean", "train");
        Run.of("train", data).assertRefused(Main.BAD_USAGE, "--output");
        Run.of("fit", data).assertRefused(Main.BAD_USAGE, "repdens fit FAMILY DATA");
        Run.of("fit", family, data, "--method", "best").assertRefused(Main.BAD_USAGE, "mle, map, blup");
        Run.of("fit", family, data, "--level", "0,9").assertRefused(Main.BAD_USAGE, "--level", "0,9");
        Run.of("fit", family, data, "--encoding", "?").assertRefused(Main.BAD_USAGE, "encoding");
        Run.of("fit", family, data, "--quantiles", 95).assertRefused(Main.BAD_INPUT, "95");
        Run.of("fit", family, data, "--threads", 0).assertRefused(Main.BAD_INPUT, "--threads");
        Run.of("fit", family, data, "--value", "cm").assertRefused(Main.BAD_INPUT, "\"cm\"", "\"mm\"");
        Run.of("fit", family, path("absent.csv")).assertRefused(Main.BAD_INPUT, "absent.csv", "no such file");
        Run.of("fit", data, family).assertRefused(Main.BAD_INPUT, "data.csv", "not a family");
        Run.of("fit", "-", path("tables")).assertRefused(Main.BAD_INPUT, "standard input");
    }

    @Test
    public void aFullDiskIsReportedAndAClosedPipeIsNot() {
        for (String cause : List.of("No space left on device", "Broken pipe")) {
            OutputStream failing = new OutputStream() {
                @Override
                public void write(int oneByte) throws IOException {
                    throw new IOException(cause);
                }
            };
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            int exit = Main.run(new Console(InputStream.nullInputStream(), failing, err, false), "fit",
                family.toString(), data.toString());
            boolean pipe = cause.equals("Broken pipe");
            assertEquals(pipe ? Main.CLOSED_PIPE : Main.BAD_INPUT, exit);
            assertEquals(!pipe, err.toString(StandardCharsets.UTF_8).contains(cause));
        }
    }

    @Test
    public void everyCommandHasHelp() {
        for (String command : List.of("demo", "train", "fit", "view", "predict", "evaluate")) {
            assertTrue(Run.of("--help").succeeded().out().contains(command));
            assertTrue(Run.of(command, "--help").succeeded().out().contains("Usage: repdens " + command));
        }
        assertTrue(Run.of("--help").out().contains("Start with") && !Run.of("demo", "-h").out().contains("Start with"));
        assertTrue(Run.of("fit", "--help").out().contains(
            FitOptions.defaults().quantiles().stream().map(String::valueOf).collect(Collectors.joining(","))));
        assertTrue(Run.of("--version").succeeded().out().startsWith("repdens "));
    }
}
