package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Log values with a part from the site's area, one from the row's mode and one from its load. */
public class UnusedColumnsTest {
    private static final ColumnChoice NAMED = ColumnChoice.guessed().withGroups(List.of("site")).withValue("flow");
    private static final int SITES = 80;
    private static final int ROWS = 12;

    private record Case(int site, int row, double area, boolean bySea, double load, double flow) { }

    private record Extra(Column column, Function<Case, Object> cell) { }

    private static final Extra AREA = new Extra(Column.number("area"), Case::area);
    private static final Extra MODE = new Extra(Column.text("mode"), row -> row.bySea ? "sea" : "air");
    private static final Extra LOAD = new Extra(Column.number("load"), Case::load);

    private static List<Case> cases(long seed, double ofArea, double ofMode, double ofLoad) {
        Random random = new Random(seed);
        List<Case> cases = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            double area = random.nextGaussian();
            double level = ofArea * area + random.nextGaussian(0, 0.3);
            for (int row = 0; row < ROWS; row++) {
                boolean bySea = random.nextInt(4) == 0;
                double load = random.nextGaussian();
                cases.add(new Case(site, cases.size(), Math.exp(area), bySea, load,
                    Math.exp(random.nextGaussian(level + (bySea ? ofMode : 0) + ofLoad * load, 0.3))));
            }
        }
        return cases;
    }

    private static MemoryTable table(List<Case> cases, Extra... extras) {
        MemoryTable table = new MemoryTable(Stream.concat(Stream.of(Column.text("site"), Column.number("flow")),
            Stream.of(extras).map(Extra::column)).toArray(Column[]::new));
        cases.forEach(row -> table.add(Stream.concat(Stream.of("s" + row.site, row.flow),
            Stream.of(extras).map(extra -> extra.cell.apply(row))).toArray()));
        return table;
    }

    private static String named(Table<?> table, String... covariates) {
        Training training = Training.defaults().withCovariates(List.of(covariates));
        return UnusedColumns.warning(table, InputColumns.forTraining(training, NAMED, table.columns()), training,
            Monitor.SILENT).map(warning -> warning.split("\"")[1]).orElse("");
    }

    @Test
    public void theStrongestIsNamedUntilAllThatMatterAreUsed() {
        MemoryTable table = table(cases(1, 1, 1, 0.25), LOAD, MODE, AREA,
            new Extra(Column.number("acres"), row -> 247 * row.area));
        assertEquals("area", named(table));
        assertEquals("mode", named(table, "area"));
        assertEquals("load", named(table, "area", "mode"));
        assertEquals("", named(table, "area", "mode", "load"));
    }

    private static String warning(MemoryTable table, Training training) {
        return UnusedColumns.warning(table, InputColumns.forTraining(training, NAMED, table.columns()), training,
            Monitor.SILENT).orElse("");
    }

    @Test
    public void aTrendOrASeasonIsNamedWithTheSettingThatTakesIt() {
        List<Case> cases = cases(5, 0, 0.6, 0.2);
        Extra year = new Extra(Column.whole("year"), row -> 2000 + Math.round(5 * row.load));
        Extra date = new Extra(Column.text("sold"), row -> (row.bySea ? 7 : 1) + "/" + (13 + row.row % 15) + "/"
            + (2001 + row.row % 23));
        assertMentions(warning(table(cases, year), Training.defaults()), "\"year\"", "change over time", "--time");
        assertMentions(warning(table(cases, date), Training.defaults()), "\"sold\"", "season", "--time");
        assertEquals("", warning(table(cases, year, date), Training.defaults().withTime("sold")));
        assertEquals("", warning(table(cases(5, 0, 0, 0), year, date), Training.defaults()));
    }

    @Test
    public void aStatusColumnIsNamedWithTheCellThatCensors() {
        List<Case> cases = cases(6, 0, 0, 0);
        Map.of("event", "--above-when event=0", "isCensored", "--above-when isCensored=1", "ND", "--below-when ND=1")
            .forEach((name, remedy) -> assertMentions(warning(table(cases,
                new Extra(Column.whole(name), row -> row.bySea ? 1 : 0)), Training.defaults()), remedy));
        assertEquals("", warning(table(cases, new Extra(Column.whole("status"), row -> row.row % 3),
            new Extra(Column.whole("event"), row -> 1)), Training.defaults()));
    }

    @Test
    public void aColumnThatPartsTheValuesCleanlyIsNamed() {
        assertEquals("mode", named(table(cases(2, 0, 5, 0), MODE)));
    }

    @Test
    public void uselessColumnsAndIdentifiersAreNot() {
        for (int seed = 0; seed < 30; seed++) {
            assertEquals("", named(table(cases(seed, 0, 0, 0), LOAD, MODE, AREA,
                new Extra(Column.whole("counter"), Case::row), new Extra(Column.text("ticket"), row -> "t" + row.row),
                new Extra(Column.text("label"), row -> "site " + row.site),
                new Extra(Column.text("region"), row -> "r" + row.site % 9))));
        }
    }

    @Test
    public void norIsWhatWasWorkedOutFromTheValues() {
        List<Case> cases = cases(3, 0.5, 0, 0);
        Map<Integer, Double> means = cases.stream()
            .collect(Collectors.groupingBy(Case::site, Collectors.averagingDouble(Case::flow)));
        List<Function<Case, Object>> numbers = List.of(Case::flow, row -> -Math.log(row.flow),
            row -> Math.rint(row.flow), row -> Math.abs(row.flow - 1), row -> row.flow / means.get(row.site),
            row -> means.get(row.site));
        numbers.forEach(cell -> assertEquals("", named(table(cases, new Extra(Column.number("x"), cell)))));
        List<Function<Case, Object>> texts = List.of(row -> row.flow > 1.5, row -> row.flow > 0.7 && row.flow < 2,
            row -> row.flow > means.get(row.site));
        texts.forEach(cell -> assertEquals("", named(table(cases, new Extra(Column.text("x"), cell)))));
    }

    @Test
    public void ofALongTableOnlyTheStartIsRead() {
        MemoryTable block = table(cases(4, 0, 1, 0), MODE);
        int[] blocks = {0};
        assertEquals("mode", named(new Table<Object>() {
            @Override
            public List<Column> columns() {
                return block.columns();
            }

            @Override
            public void scan(Consumer<Row<Object>> visitor, Monitor monitor) {
                while (blocks[0]++ < 10_000) {
                    block.scan(visitor, monitor);
                }
            }
        }));
        assertTrue(blocks[0] + " blocks", blocks[0] < 300);
    }

    private static Trained<Object> train(MemoryTable table, String... covariates) {
        return TrainStep.prepare(Training.defaults().withCovariates(List.of(covariates)), NAMED, table.columns())
            .run(table, Monitor.SILENT);
    }

    /** The mean of the log density. */
    private static double foretold(DensityFamily family, MemoryTable past, MemoryTable future) {
        FitStep fit = FitStep.prepare(family.spec(), FitOptions.defaults().withLevel(0), NAMED, past.columns());
        FittedDensities fitted = fit.run(family, past, new Written(fit.summaryLayout()), Optional.empty(),
            Monitor.SILENT).densities();
        PredictStep predict = PredictStep.prepare(fitted.spec(), NAMED, future.columns());
        Written rows = new Written(predict.layout());
        predict.run(fitted, future, rows, Monitor.SILENT);
        return Arrays.stream(rows.numbers("density")).map(Math::log).average().orElseThrow();
    }

    /** Knowing the mode cuts the spread from 0.53 to 0.3, which is worth about 0.45 in the log density. */
    @Test
    public void followingTheAdviceEndsTheWarningAndForetellsNewRowsBetter() {
        Map<Boolean, List<Case>> isNew = cases(5, 0, 1, 0).stream()
            .collect(Collectors.partitioningBy(row -> row.row % ROWS < 3));
        MemoryTable past = table(isNew.get(false), LOAD, MODE);
        MemoryTable future = table(isNew.get(true), LOAD, MODE);
        Trained<Object> plain = train(past);
        Checks.assertMentions(plain.warnings().toString(), "\"mode\" is not used", "covariates");
        Trained<Object> advised = train(past, "mode");
        assertEquals(List.of(), advised.warnings());
        Checks.assertBetween("gain", 0.3, 0.7,
            foretold(advised.family(), past, future) - foretold(plain.family(), past, future));
    }
}
