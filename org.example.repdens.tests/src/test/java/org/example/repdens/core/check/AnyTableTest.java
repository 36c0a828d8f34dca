package org.example.repdens.core.check;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.train.Trained;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.view.Page;
import org.junit.Test;

/**
 * Whatever the table, no row that is ok contradicts its own values, and nothing throws. The properties
 * {@code repdens.tables} and {@code repdens.seed} set the number of tables and the first one's seed.
 */
public class AnyTableTest {
    private static final int TABLES = Integer.getInteger("repdens.tables", 36);
    private static final long FIRST_SEED = Long.getLong("repdens.seed", 1);

    private final List<String> contradictions = new ArrayList<>();
    private final List<String> exceptions = new ArrayList<>();
    private int refused;
    private int groups;
    private int ok;
    private int brokeDown;

    @Test
    public void noRowThatIsOkContradictsItsValuesAndNothingThrows() {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed++) {
            DrawnTable table = DrawnTable.of(seed);
            String name = "seed " + seed + " " + table.kind();
            try {
                run(table, name);
            } catch (RuntimeException | AssertionError e) {
                exceptions.add(name + ": " + e + " at " + Stream.of(e.getStackTrace()).limit(4).toList());
            }
        }
        System.out.println("tables " + TABLES + ", refused " + refused + ", groups " + groups + ", ok " + ok
            + ", marked " + (groups - ok) + " (broke down " + brokeDown + "), contradictions " + contradictions.size()
            + ", exceptions " + exceptions.size());
        Stream.concat(exceptions.stream(), contradictions.stream()).forEach(System.out::println);
        assertEquals(List.of(), exceptions);
        assertEquals(List.of(), contradictions);
        assertTrue("Marking or refusing all is no answer", TABLES < 30 || 4 * ok > groups && 4 * refused < TABLES);
    }

    private void run(DrawnTable drawn, String name) {
        MemoryTable table = Tables.of(drawn.groups());
        Trained<Object> trained;
        try {
            trained = Tables.train(drawn.training(), table);
        } catch (InputException e) {
            refused++;
            return;
        }
        DensityFamily family = Tables.stored(trained.family());
        double[] values = drawn.exactValues();
        Fitted fitted = Tables.fit(family, table, FitOptions.defaults().withThresholds(Stream.of(0.1, 0.5, 0.9)
            .map(share -> values[(int) (share * values.length)]).toList()));
        judge(drawn, name, family, fitted.summary());
        Tables.predict(fitted, table);
        Tables.sample(fitted, 20);
        trained.writeFunctions(new Written(Tables.trainStep(drawn.training(), table).functionsLayout()));
        Page.of(family).answer("scores 0");
        if (!fitted.densities().groups().isEmpty()) {
            Page.of(fitted.densities()).answer("group 0");
        }
    }

    private void judge(DrawnTable drawn, String name, DensityFamily family, Written summary) {
        double largest = drawn.groups().values().stream().flatMap(List::stream)
            .mapToDouble(one -> Math.abs(one.value())).max().orElseThrow();
        for (int row = 0; row < summary.rows().size(); row++) {
            groups++;
            brokeDown += summary.status(row).contains(Failure.BROKE_DOWN) ? 1 : 0;
            if (summary.status(row).equals("ok")) {
                ok++;
                String group = (String) summary.rows().get(row).get(0);
                // Training has named the stray values, and has left them out.
                List<Observation> rows = drawn.groups().get(group).stream()
                    .filter(one -> one.censoring() != Censoring.NONE
                        || !family.spec().missingCodes().contains(one.value())).toList();
                new Oracle(rows, drawn.step(), largest).contradictions(results(summary, row)).forEach(found ->
                    contradictions.add(name + " " + group + ": " + found + " for " + shown(rows)));
            }
        }
    }

    private static Map<String, Double> results(Written summary, int row) {
        Map<String, Double> results = new HashMap<>();
        summary.names().stream().filter(column -> column.matches("mean|sd|(q|above)[-\\d].*"))
            .forEach(column -> results.put(column, (Double) summary.column(column).get(row)));
        return results;
    }

    private static String shown(List<Observation> rows) {
        double[] values = rows.stream().mapToDouble(Observation::value).sorted().toArray();
        return values.length + " values, such as " + Arrays.toString(Stream.of(0, 1, 2, 3, 4)
            .mapToDouble(quarter -> values[quarter * (values.length - 1) / 4]).toArray());
    }
}
