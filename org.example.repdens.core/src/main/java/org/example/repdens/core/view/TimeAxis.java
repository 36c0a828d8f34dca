package org.example.repdens.core.view;

import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.view.chart.Axis;
import org.example.repdens.core.view.chart.Window;

/** A chart's axis of time, whose positions are the times themselves. */
final class TimeAxis {
    private static final int TICKS = 5;
    private static final int[] YEAR_STEPS = {1, 2, 5, 10, 20, 50, 100};
    private static final int[] MONTH_STEPS = {1, 2, 3, 6};

    private TimeAxis() {
    }

    static Axis of(TimeColumn column, Window window) {
        if (!column.clock().hasDates()) {
            return Axis.ticksWithin(column.name(), window, window);
        }
        LocalDate first = LocalDate.ofEpochDay((long) Math.floor(window.lower()));
        double months = 12 * window.length() / Clock.DAYS_PER_YEAR;
        int step = IntStream.concat(IntStream.of(MONTH_STEPS), IntStream.of(YEAR_STEPS).map(years -> 12 * years))
            .filter(each -> months / each <= TICKS + 1).findFirst().orElse(12 * 100);
        LocalDate start = LocalDate.of(first.getYear() - first.getYear() % Math.max(1, step / 12), 1, 1);
        Stream<Axis.Tick> ticks = months >= 2
            ? Stream.iterate(start, day -> day.toEpochDay() <= window.upper(), day -> day.plusMonths(step))
                .map(day -> new Axis.Tick(day.toEpochDay(), day.toString().substring(0, step < 12 ? 7 : 4)))
            : window.even(TICKS).map(time -> window.length() > 2 ? Math.rint(time) : Math.rint(24 * time) / 24)
            .distinct()
                .mapToObj(time -> new Axis.Tick(time, (window.length() > 2 ? Clock.DATES : Clock.TIMES).text(time)));
        return Axis.ticked(column.name(), window, ticks.filter(tick -> window.contains(tick.at())).toList());
    }
}
