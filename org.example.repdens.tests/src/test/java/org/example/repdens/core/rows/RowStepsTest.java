package org.example.repdens.core.rows;

import static org.example.repdens.core.rows.Orders.COLUMNS;
import static org.example.repdens.core.rows.Orders.TRAINING;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.FitReader;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.Outside;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.store.FittedFormat;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** Covariates that vary within groups, from the table through the stored files to the forecasts. */
public class RowStepsTest {
    private static final Orders ORDERS = new Orders(1, (days, row) -> days.toString());
    private static final DensityFamily FAMILY = Orders.train(TRAINING, ORDERS.table);
    private static final FitOptions AT_SEA = FitOptions.defaults()
        .withAt(List.of(Setting.parse("mode=sea"), Setting.parse("Quantity=200")));
    private static final Orders.Fitted FITTED = Orders.fit(FAMILY, ORDERS.table, AT_SEA);
    private static final Forecasting HIGH = new Forecasting(List.of(0.9), List.of(), Tail.UPPER, List.of(), 0.9);

    private static MemoryTable newRows() {
        return new MemoryTable(Column.text("supplier"), Column.text("mode"), Column.number("quantity"));
    }

    private static Written predict(FittedDensities fitted, MemoryTable table, String suffix) {
        PredictStep step = PredictStep.prepare(fitted.spec(), ColumnChoice.guessed(), table.columns(), HIGH)
            .withSuffix(suffix);
        Written rows = new Written(step.layout());
        step.run(fitted, table, rows, Monitor.SILENT);
        return rows;
    }

    private static double width(Written rows, int row) {
        return rows.numbers("q0.9_upper")[row] / rows.numbers("q0.9_lower")[row];
    }

    @Test
    public void aRowWithoutAValueGetsWhatTheSummaryHasForSuchRows() {
        Written rows = predict(FITTED.densities(), newRows().add("s000", "sea", 200.0).add("s000", "air", 200.0),
            " new");
        assertEquals(List.of("supplier", "mode", "quantity", "q0.9 new", "q0.9_lower new", "q0.9_upper new",
            "status new"), rows.names());
        for (String column : List.of("q0.9", "q0.9_lower", "q0.9_upper")) {
            assertEquals(FITTED.summary().numbers(column)[0], rows.numbers(column + " new")[0], 0);
        }
        assertClose("air", ORDERS.quantile(0, Orders.row("air", 200), 0.9), rows.numbers("q0.9 new")[1], 0.2);
        assertEquals(List.of("ok", "ok"), rows.column("status new"));
        assertEquals(Optional.of("rows where mode is sea and Quantity is 200"), FITTED.densities().rowsInWords());
    }

    @Test
    public void aValueIsPlacedAmongRowsLikeItsOwn() {
        double level = FITTED.summary().numbers("q0.9")[0];
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.text("mode"),
            Column.number("quantity")).add("s000", level, "sea", 200.0).add("s000", null, "sea", 200.0);
        Written rows = predict(FITTED.densities(), table, "");
        assertEquals(90, (double) rows.column("percentile").get(0), 1e-6);
        assertEquals(level, rows.numbers("q0.9")[1], 0);
        assertEquals("ok", rows.status(1));
    }

    @Test
    public void aMissingUnseenOrFarCovariateIsMarked() {
        Written rows = predict(FITTED.densities(), newRows().add("s001", "air", 50.0).add("s001", null, 50.0)
            .add("s001", "rail", 50.0).add("s001", "air", 1e7).add("nobody", "air", 50.0), "");
        assertMentions(rows.status(1), "\"mode\" is missing");
        assertBelow("among all modes", rows.numbers("q0.9")[1], 1.5 * rows.numbers("q0.9")[0]);
        assertMentions(rows.status(2), "\"mode\" has a category that training has not seen");
        assertMentions(rows.status(3), "\"quantity\" is far outside");
        assertMentions(rows.status(4), "new group");
        for (int row = 2; row < 5; row++) {
            assertBelow("width " + row, width(rows, row), 1.2 * width(rows, 0));
        }
        assertMentions(Orders.fit(FAMILY, ORDERS.table, AT_SEA.withAt(List.of(Setting.parse("mode=rail")))).summary()
            .status(0), "has not seen");
    }

    @Test
    public void aFitWithoutTheColumnsSaysSoAndStillHoldsItsValues() {
        double[] values = {8, 12, 15, 20, 24, 31, 45, 70};
        MemoryTable bare = new MemoryTable(Column.text("supplier"), Column.number("days")).addGroup("a", values);
        Written summary = Orders.fit(FAMILY, bare, FitOptions.defaults()).summary();
        assertEquals("\"mode\" is missing; \"quantity\" is missing", summary.status(0));
        assertClose("median", 22, summary.numbers("q0.5")[0], 0.15);
        assertClose("range", 6, summary.numbers("q0.9")[0] / summary.numbers("q0.1")[0], 0.25);
    }

    @Test
    public void whatIsStoredGivesTheSameForecasts() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FittedFormat.write(FITTED.densities(), out, Monitor.SILENT);
        FittedDensities read = FittedFormat.read(new ByteArrayInputStream(out.toByteArray()), Monitor.SILENT);
        MemoryTable table = newRows().add("s007", "road", 12.0).add("s008", null, 400.0).add("nobody", "sea", 3.0);
        assertEquals(predict(FITTED.densities(), table, "").rows(), predict(read, table, "").rows());
        assertEquals(FITTED.summary().numbers("q0.5")[3], read.distribution(read.groups().get(3)).quantile(0.5), 0);
    }

    @Test
    public void theOrderOfTheRowsAndTheUnitChangeNothing() {
        MemoryTable hours = new Orders(1, (days, row) -> String.valueOf(24 * days)).table.shuffle();
        assertArrayEquals(FITTED.summary().numbers("q0.9_upper"),
            Arrays.stream(Orders.fit(Orders.train(TRAINING, hours),
            hours, AT_SEA).summary().numbers("q0.9_upper")).map(level -> level / 24).toArray(), 0.01);
    }

    @Test
    public void badSettingsAreRefusedWithTheirCause() {
        Function<String, Orders.Fitted> at = text -> Orders.fit(FAMILY, ORDERS.table,
            AT_SEA.withAt(Stream.of(text.split(",")).map(Setting::parse).toList()));
        assertRefused(() -> at.apply("colour=red"), "\"colour\"", "\"mode\", \"quantity\"");
        assertRefused(() -> at.apply("quantity=many"), "\"quantity\" is a number", "\"many\"");
        assertRefused(() -> at.apply("mode=sea,mode=air"), "twice");
        assertRefused(() -> at.apply("sea"), "mode=sea");
        assertRefused(() -> predict(Orders.fit(FAMILY, ORDERS.table, AT_SEA.withValuesKept(false)).densities(),
            newRows().add("s000", "sea", 1.0), ""), "Keep the values");
    }

    @Test
    public void ofTooManyRowsEachLargeGroupKeepsARandomDraw() {
        Random random = new Random(2);
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.text("mode"),
            Column.number("quantity"));
        for (int row = 0; row < 500_010; row++) {
            table.add(row < 10 ? "small" : "g" + row % 2, 1 + random.nextDouble(), "air", 1.0);
        }
        Supplier<FitReader.Result<Object>> read = () -> FitReader.read(table,
            InputColumns.forFit(FAMILY.spec(), COLUMNS,
            table.columns()), FAMILY, Outside.CLAMP, Monitor.SILENT);
        FitReader.Result<Object> first = read.get();
        assertWarned(first.warnings(), "at random", "2 groups");
        Sample large = first.groups().get(0).sample();
        assertEquals(250_000, large.size());
        assertBelow("kept", 250_000, large.weight());
        assertEquals(1.5, large.mean(), 0.002);
        assertEquals(10, first.groups().get(2).sample().distinct());
        table.shuffle();
        assertArrayEquals(large.values(), read.get().groups().get(0).sample().values(), 0);
    }
}
