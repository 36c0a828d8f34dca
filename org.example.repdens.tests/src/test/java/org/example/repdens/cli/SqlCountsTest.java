package org.example.repdens.cli;

import static org.example.repdens.cli.Run.number;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Counts from a real SQL engine stand in for the raw rows. It prints the table of docs/large-data.md. */
public class SqlCountsTest {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();
    private static final List<String> WAYS = List.of("likelihood", "kde");
    private static final List<String> BULK = List.of("mean", "sd", "q0.1", "q0.5", "q0.9");
    private static final List<String> TAIL = List.of("rl100");
    /** That of the narrowest group, a Gamma distribution with the shape 4 and the scale 5. */
    private static final double SD = 10;

    private static Connection database;

    @BeforeClass
    public static void fill() throws SQLException {
        database = DriverManager.getConnection("jdbc:h2:mem:");
        try (Statement statement = database.createStatement()) {
            statement.execute("CREATE TABLE readings (site VARCHAR, mm DOUBLE PRECISION)");
        }
        RandomGenerator random = new Well19937c(6);
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO readings VALUES (?, ?)")) {
            for (int site = 0; site < 40; site++) {
                GammaDistribution rain = new GammaDistribution(random, 4 + site % 5, 5 + site / 20.0);
                for (int left = site % 4 == 3 ? 10 : 2000; left > 0; left--) {
                    insert.setString(1, "s" + site);
                    insert.setDouble(2, rain.sample());
                    insert.addBatch();
                }
            }
            insert.executeBatch();
        }
    }

    @AfterClass
    public static void close() throws SQLException {
        database.close();
    }

    private static Path export(String query) throws IOException, SQLException {
        Path file = FOLDER.newFile().toPath();
        try (PreparedStatement call = database.prepareStatement("CALL CSVWRITE(?, ?)")) {
            call.setString(1, file.toString());
            call.setString(2, query);
            call.execute();
        }
        return file;
    }

    private static String rounded(double step) {
        return "SELECT site, ROUND(mm / " + step + ", 0) * " + step + " AS mm FROM readings";
    }

    private static Path counts(double step) throws IOException, SQLException {
        return counts(rounded(step));
    }

    private static Path counts(String rows) throws IOException, SQLException {
        return export("SELECT site, mm, COUNT(*) AS n FROM (" + rows + ") AS rounded GROUP BY site, mm");
    }

    private static List<NamedCsvRecord> trainAndFit(Path table, String way, boolean counted) throws IOException {
        return trainAndFit(table, way, "linear", counted);
    }

    private static List<NamedCsvRecord> trainAndFit(Path table, String way, String scale, boolean counted)
        throws IOException {
        Path family = FOLDER.newFile().toPath();
        String column = counted ? "--count=n" : "--group=site";
        Run.of("train", table, column, "--value=mm", "--by", way, "--scale", scale, "-o", family).succeeded();
        return Run.of("fit", family, table, column, "--return-periods=100", "--level=0").rows();
    }

    /** Over all groups and these columns, in units of {@link #SD}. */
    private static double largestChange(List<NamedCsvRecord> expected, List<NamedCsvRecord> actual,
        List<String> columns) {
        assertEquals(40, actual.size());
        double largest = 0;
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i).getFields().subList(0, 2), actual.get(i).getFields().subList(0, 2));
            for (String column : columns) {
                largest = Math.max(largest, Math.abs(number(expected.get(i), column) - number(actual.get(i), column)));
            }
        }
        return largest / SD;
    }

    @Test
    public void countsGiveWhatTheirRowsGive() throws IOException, SQLException {
        Path rows = export(rounded(0.5));
        Path counts = counts(0.5);
        assertTrue(10 * Files.readAllLines(counts).size() < Files.readAllLines(rows).size());
        for (String way : WAYS) {
            List<NamedCsvRecord> raw = trainAndFit(rows, way, false);
            List<NamedCsvRecord> counted = trainAndFit(counts, way, true);
            assertEquals(way, 0, largestChange(raw, counted, BULK) + largestChange(raw, counted, TAIL), 1e-6);
        }
    }

    /** Zeros, limits on both sides, a code and survey weights, all in one table. */
    @Test
    public void countsOfEveryKindOfValueGiveWhatTheirRowsGive() throws IOException, SQLException {
        String rows = "SELECT site, CASE WHEN MOD(ROWNUM(), 50) = 0 THEN -99 WHEN MOD(ROWNUM(), 9) = 0 THEN 0 "
            + "ELSE LEAST(70, GREATEST(12, ROUND(mm / 0.5) * 0.5)) END AS mm, CASE WHEN MOD(ROWNUM(), 9) = 0 THEN '' "
            + "WHEN mm < 12 THEN '<' WHEN mm > 70 THEN '>' END AS sign, 1.5 + MOD(ROWNUM(), 4) AS w FROM readings";
        List<String> flags = List.of("--group=site", "--value=mm", "--censoring=sign", "--weight=w");
        List<List<NamedCsvRecord>> results = new ArrayList<>();
        for (boolean counted : new boolean[] {false, true}) {
            Path table = export(counted ? "SELECT site, mm, sign, w, COUNT(*) AS n FROM (" + rows + ") AS kinds "
                + "GROUP BY site, mm, sign, w" : rows);
            Path family = FOLDER.newFile().toPath();
            List<String> columns = counted ? Stream.concat(flags.stream(), Stream.of("--count=n")).toList() : flags;
            Run.of(Stream.concat(Stream.of("train", table, "--missing=-99", "-o", family), columns.stream()).toArray())
                .succeeded();
            results.add(Run.of(Stream.concat(Stream.of("fit", family, table, "--return-periods=100", "--level=0"),
                columns.stream()).toArray()).rows());
        }
        assertEquals(0, largestChange(results.get(0), results.get(1), BULK), 1e-6);
        assertEquals(0, largestChange(results.get(0), results.get(1), TAIL), 1e-6);
    }

    @Test
    public void roundingTheLogarithmSuitsTheLogScale() throws IOException, SQLException {
        List<NamedCsvRecord> raw = trainAndFit(export("SELECT site, mm FROM readings"), "likelihood", "log", false);
        List<NamedCsvRecord> counted = trainAndFit(
            counts("SELECT site, EXP(ROUND(LN(mm) / 0.005, 0) * 0.005) AS mm FROM readings"), "likelihood", "log",
            true);
        assertEquals(0, largestChange(raw, counted, BULK), 0.05);
        assertEquals(0, largestChange(raw, counted, TAIL), 0.2);
    }

    @Test
    public void fineRoundingHardlyChangesTheResults() throws IOException, SQLException {
        Path rows = export("SELECT site, mm FROM readings");
        for (String way : WAYS) {
            List<NamedCsvRecord> raw = trainAndFit(rows, way, false);
            for (double step : new double[] {0.1, 0.2, 0.5, 1, 2, 5}) {
                Path counts = counts(step);
                List<NamedCsvRecord> counted = trainAndFit(counts, way, true);
                double bulk = largestChange(raw, counted, BULK);
                double tail = largestChange(raw, counted, TAIL);
                String line = String.format(Locale.ROOT, "%s, step %.2f sd: %d rows, bulk %.3f sd, tail %.3f sd", way,
                    step / SD, Files.readAllLines(counts).size() - 1, bulk, tail);
                System.out.println(line);
                // The default's quantiles are rounded too, which moves them by up to half a step.
                double most = way.equals("likelihood") ? 0.012 + step / SD / 2 : 0.03;
                assertTrue(line, step > SD / 20 || bulk < most && tail < most);
            }
        }
    }
}
