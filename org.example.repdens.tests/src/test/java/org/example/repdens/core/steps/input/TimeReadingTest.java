package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** A whole time column: what it holds, how its dates are written, and what reaches the rows. */
public class TimeReadingTest {
    private static final Training TIMED = Training.defaults().withTime("when");

    /** The values count the rows. */
    private static MemoryTable table(String... cells) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("value"), Column.text("when"));
        IntStream.range(0, cells.length).forEach(i -> table.add("a", 1.0 + i, cells[i]));
        return table;
    }

    private static GroupedTable<Object> read(Training training, String... cells) {
        MemoryTable table = table(cells);
        return GroupedTable.read(table, InputColumns.forTraining(training, ColumnChoice.guessed(), table.columns()),
            training, Monitor.SILENT);
    }

    private static void assertRead(Clock clock, String first, String... cells) {
        GroupedTable<Object> read = read(TIMED, cells);
        assertEquals(clock, read.time().orElseThrow().clock());
        assertEquals(first, clock.text(read.groups().get(0).sample().rows().orElseThrow().traits(0).numbers()
            .get("when")));
    }

    @Test
    public void theWholeColumnSaysWhatItHolds() {
        assertRead(Clock.YEARS, "1999", "1999", "2024.5");
        assertRead(Clock.YEARS, "2011", "2010-11", "2011-12", "2012-13");
        assertRead(Clock.NUMBERS, "1999", "1999", "7");
        assertRead(Clock.NUMBERS, "20240131", "20240131", "20240132", "20240133");
        assertRead(Clock.DATES, "2024-01-31", "20240131", "20240201");
        assertRead(Clock.DATES, "2010-11-01", "2010-11", "2010-12");
        assertRead(Clock.DATES, "2024-01-31", "2024-01-31T00:00", "2024-02-01T00:00");
        assertRead(Clock.TIMES, "2024-01-31 00:00", "2024-01-31", "2024-02-01 08:00");
    }

    @Test
    public void theLastDateCanDecideTheOrderOfTheFirst() {
        assertRead(Clock.DATES, "2024-04-03", "03/04/2024", "05/04/2024", "13/04/2024");
        assertRead(Clock.DATES, "2024-03-04", "03/04/2024", "05/04/2024", "04/13/2024");
        assertRead(Clock.DATES, "2024-04-03", "03.04.2024", "05.04.2024");
        assertRead(Clock.DATES, "2003-04-05", "03-04-05", "98-04-05");
        assertRead(Clock.DATES, "2024-12-01", "01/12/24", "31/12/24");
    }

    @Test
    public void datesThatMayBeEitherAreRefusedUntilTheOrderIsChosen() {
        assertRefused(() -> read(TIMED, "03/04/2024", "05/04/2024"), "\"when\"", "03/04/2024", "--date-order");
        assertRefused(() -> read(TIMED, "24-12-01", "24-12-31"), "year first or last");
        assertRefused(() -> read(TIMED, "13/04/2024", "04/14/2024"), "two ways", "row 1", "row 2");
        assertEquals(LocalDate.of(2024, 3, 4).toEpochDay(),
            read(TIMED.withDateOrder(DateOrder.MONTH_FIRST), "03/04/2024")
            .groups().get(0).sample().rows().orElseThrow().traits(0).numbers().get("when"), 0);
    }

    @Test
    public void aRowWithoutATimeKeepsItsValue() {
        GroupedTable<Object> read = read(TIMED, "2024-01-01", null, "NA", "0000-00-00");
        assertEquals(4, read.groups().get(0).sample().size());
        assertWarned(read.warnings(), "3 rows without a time", "row 2");
    }

    @Test
    public void aTimeFarFromAllOthersIsSetAside() {
        GroupedTable<Object> read = read(TIMED, "2204", "2001", "2002", "2003", "2004", "2005", "2006", "2007", "2008");
        assertWarned(read.warnings(), "2204", "2001 to 2008", "1 value without a time");
        assertEquals(9, read.groups().get(0).sample().size());
        assertEquals(2008, read.time().orElseThrow().times(read.groups().get(0).sample()).max(), 0);
        assertEquals(List.of(), read(TIMED, "1990", "2001", "2004", "2005", "2010", "2016", "2017", "2024").warnings());
    }

    @Test
    public void badCellsAndSettingsAreNamed() {
        assertRefused(() -> read(TIMED, "2023-02-28", "2023-02-29"), "2023-02-29", "row 2", "no such day");
        assertRefused(() -> read(TIMED, "Monday", "Tuesday"), "neither dates nor numbers");
        assertRefused(() -> read(TIMED.withMethod(TrainingMethod.KDE), "2020"), "cannot take a time column");
        assertRefused(() -> read(TIMED.withCovariates(List.of("when")), "2020"), "both the time and a covariate");
        assertWarned(read(TIMED, "31.12.99", "1.1.00").warnings(), "two digits", "1999-12-31 to 2000-01-01");
    }
}
