package org.example.repdens.core.steps.store;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Resources;
import org.example.repdens.core.testing.StoredFamilies;
import org.junit.Test;

/** Files that were written from {@link #table()}, the fit with 30-year levels. */
public class StoredTimeTest {
    private static final int SITES = 8;

    /** In April of that year. January is lower by 3, and July higher. */
    private static double median(int site, int year) {
        return 50 + 2 * site + 0.5 * (year - 2005);
    }

    /** Each quarter from 2005 to 2019, with the standard deviation 1. */
    private static MemoryTable table() {
        Random random = new Random(1);
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("value"), Column.text("day"));
        for (int row = 0; row < SITES * 60; row++) {
            int quarter = row / SITES % 4;
            int year = 2005 + row / SITES / 4;
            table.add("s" + row % SITES, median(row % SITES, year) + 0.125 * (quarter - 1)
                - 3 * Math.cos(Math.PI * quarter / 2) + random.nextGaussian(), (1 + 3 * quarter) + "/15/" + year);
        }
        return table;
    }

    private static void assertNearTheTruth(FittedDensities fitted) {
        assertEquals(Optional.of(new TimeColumn("day", Clock.DATES, DateOrder.MONTH_FIRST)), fitted.spec().time());
        assertEquals(Optional.of("2019-10-15, the table's latest time, over all seasons"), fitted.rowsInWords());
        Traits july = new Traits(Map.of("day", (double) LocalDate.of(2010, 7, 15).toEpochDay()), Map.of());
        for (int site = 0; site < SITES; site++) {
            FittedGroup group = fitted.groups().get(site);
            assertEquals(median(site, 2019) + 0.25, fitted.distribution(group).quantile(0.5), 0.6);
            assertEquals(median(site, 2010) + 3.125, fitted.own(group).at(july).quantile(0.5), 0.6);
        }
    }

    @Test
    public void theFamilyKnowsTheTrendAndTheSeason() {
        assertNearTheTruth(Fitted.of(StoredFamilies.named("stored/time-3.family"), table(),
            FitOptions.defaults().withLevel(0), ColumnChoice.guessed(), Monitor.SILENT).densities());
    }

    @Test
    public void theFittedDensitiesKeepTheirTimesAndTheirUnit() throws IOException {
        FittedDensities fitted = FittedFormat.read(
            new ByteArrayInputStream(Resources.bytes("stored/fitted-4-time.bin")), Monitor.SILENT);
        assertNearTheTruth(fitted);
        assertEquals(4, fitted.valuesPerPeriod(fitted.groups().get(0)), 0.2);
    }
}
