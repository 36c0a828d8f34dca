package org.example.repdens.core.rows;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.store.FittedFormat;
import org.example.repdens.core.testing.Checks;
import org.example.repdens.core.testing.Resources;
import org.example.repdens.core.testing.StoredFamilies;
import org.junit.Test;

/** Files that were written from the {@link Orders} of seed 1, the fit for the first five suppliers. */
public class StoredRowsTest {
    private static final Orders ORDERS = new Orders(1, (days, row) -> days.toString());
    private static final String FAMILY = "stored/rows-3.family";

    private static void assertNearTheTruth(FittedDensities fitted) {
        for (int group = 0; group < 5; group++) {
            FittedGroup stored = fitted.groups().get(group);
            Checks.assertClose("at sea", ORDERS.quantile(group, Orders.row("sea", 200), 0.9),
                fitted.distribution(stored).quantile(0.9), 0.25);
            Checks.assertClose("by air", ORDERS.quantile(group, Orders.row("air", 20), 0.5),
                fitted.own(stored).at(Orders.row("air", 20)).quantile(0.5), 0.25);
        }
    }

    @Test
    public void theFamilyKnowsWhatTheRowsCovariatesDo() {
        assertNearTheTruth(Orders.fit(StoredFamilies.named(FAMILY), ORDERS.table, FitOptions.defaults().withLevel(0)
            .withAt(List.of(new Setting("mode", "sea"), new Setting("quantity", "200")))).densities());
    }

    @Test
    public void theFittedDensitiesKeepTheirRowsAndTheirSetting() throws IOException {
        FittedDensities fitted = FittedFormat.read(
            new ByteArrayInputStream(Resources.bytes("stored/fitted-4-rows.bin")), Monitor.SILENT);
        assertEquals(Optional.of("rows where mode is sea and quantity is 200"), fitted.rowsInWords());
        Rows rows = fitted.groups().get(0).sample().rows().orElseThrow();
        assertEquals(Set.copyOf(ORDERS.rows.get(0)),
            IntStream.range(0, rows.size()).mapToObj(rows::traits).collect(Collectors.toSet()));
        assertNearTheTruth(fitted);
    }
}
