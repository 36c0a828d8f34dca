package org.example.repdens.core.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.junit.Test;

/** Single cells, against java.time's own writing of them. */
public class TimeTextTest {
    private static double days(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) / 86_400.0;
    }

    private static void assertRead(String expected, String... cells) {
        for (String cell : cells) {
            assertEquals(cell, days(LocalDateTime.parse(expected)),
                TimeText.parse(cell, Clock.TIMES, DateOrder.AUTOMATIC), 1e-6);
        }
    }

    private static void assertComesBack(DateOrder order, boolean withTime, String... patterns) {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            LocalDateTime time = LocalDateTime.of(1960, 1, 1, 0, 0).plusMinutes(random.nextInt(70 * 525_600));
            time = withTime ? time : time.toLocalDate().atStartOfDay();
            for (String pattern : patterns) {
                Locale locale = Locale.forLanguageTag(pattern.contains("d MMM") ? List.of("en", "de", "fr", "es", "nl")
                    .get(i % 5) : "en-US");
                String cell = DateTimeFormatter.ofPattern(pattern, locale)
                    .format(time.atZone(ZoneOffset.ofHours(i % 19 - 9)));
                assertEquals(cell, days(time), TimeText.parse(cell, Clock.TIMES, order), 1e-6);
            }
        }
    }

    @Test
    public void anyDayComesBackFromEachWayOfWritingIt() {
        assertComesBack(DateOrder.AUTOMATIC, false, "yyyy-MM-dd", "yyyy/M/d", "yyyyMMdd", "dd.MM.yyyy", "d.M.yy",
            "dd-MMM-yyyy", "dd-MMM-yy", "ddMMMyyyy", "MMM d, yyyy", "EEEE, MMMM d, yyyy", "d MMMM yyyy", "d MMM yyyy",
            "yyyy年M月d日", "dd.MMM.yyyy");
        assertComesBack(DateOrder.DAY_FIRST, false, "dd/MM/yyyy", "d-M-yy");
        assertComesBack(DateOrder.MONTH_FIRST, false, "M/d/yyyy", "MM/dd/yy", "MM.dd.yyyy", "yyyy-MM-dd");
        assertComesBack(DateOrder.YEAR_FIRST, false, "yy-MM-dd");
    }

    @Test
    public void anyTimeComesBackOnItsOwnWallClock() {
        assertComesBack(DateOrder.MONTH_FIRST, true, "yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
            "yyyy-MM-dd HH:mm:ss Z", "M/d/yyyy h:mm a", "M/d/yy hh:mm:ssa", "yyyyMMddHHmm", "yyyyMMdd'T'HHmmssX",
            "EEE MMM dd HH:mm:ss 'CET' yyyy", "ddMMMyyyy:HH:mm:ss", "MMM d, yyyy 'at' h:mm a");
        assertRead("2024-07-01T23:30",
            LocalDateTime.parse("2024-07-01T23:30").atZone(ZoneId.of("America/New_York")).toString(),
            "2024-07-01 11:30 p.m.", "1.7.2024 23.30");
        assertRead("2025-01-01T00:00", "2024-12-31 24:00", "2025-01-01 12 AM");
    }

    @Test
    public void aPeriodIsItsFirstDay() {
        assertRead("2024-04-01T00:00", "2024-04", "04/2024", "04.2024", "Apr 2024", "Apr-24", "2024M04", "202404",
            "2024-Q2", "Q2 2024", "2024Q2", "2Q24", "Q2-24", "2024-W14", "2024-W14-1", "April 1st, 2024");
    }

    @Test
    public void whatIsNoDateOrEitherOfTwoIsNotRead() {
        for (String cell : List.of("2023-02-29", "31/04/2024", "03/04/2024", "Dec 31", "31-Dec", "10:30", "2024",
            "2024-Q5", "2023-W53", "2024-01-01 25:00", "2024-01-01 13:00 PM", "soon", "1-2-3-4", "12345678901234567890",
            "-202401", "2024-01-01 10:00 5", "May June 2024")) {
            assertTrue(cell, Double.isNaN(TimeText.parse(cell, Clock.TIMES, DateOrder.AUTOMATIC)));
        }
    }

    @Test
    public void noTextBreaksTheReader() {
        Random random = new Random(2);
        List<String> parts = List.of("1", "12", "31", "2024", "0", "-", "/", ".", ":", " ", "T", "Q", "W", "Mar", "pm");
        for (int i = 0; i < 50_000; i++) {
            String cell = random.ints(1 + i % 9, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
            assertFalse(cell, Double.isInfinite(TimeText.parse(cell, Clock.TIMES, DateOrder.values()[i % 4])));
        }
    }

    @Test
    public void aClockWritesWhatItReads() {
        assertEquals("1969-12-31", Clock.DATES.text(TimeText.parse("1969-12-31T18:00", Clock.DATES,
            DateOrder.AUTOMATIC)));
        assertEquals("1970-01-02 06:00", Clock.TIMES.text(1.25));
        assertEquals("2024", Clock.YEARS.text(TimeText.parse("2023/24", Clock.YEARS, DateOrder.AUTOMATIC)));
    }
}
