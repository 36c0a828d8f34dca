package org.example.repdens.core.steps.input;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.text.TimeText;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.text.WrittenDate;

/** Decides from all of a column's dates whether the day, the month or the year comes first. */
final class OrderVote {
    private static final List<DateOrder> ORDERS = List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST,
        DateOrder.YEAR_FIRST);
    /** A field that runs over so many numbers may be the day. */
    private static final int DAYS_OF_A_MONTH = 24;

    /** For each order, the first cell that rules it out, and its place; null while none does. */
    private final String[] against = new String[ORDERS.size()];
    private final IntSummaryStatistics firsts = new IntSummaryStatistics();
    private final IntSummaryStatistics thirds = new IntSummaryStatistics();
    private boolean allDotted = true;
    /** The first that reads differently in two orders. */
    private String twofold;

    /** A date that is impossible in every order says nothing; its reader refuses it. */
    void add(WrittenDate date, Supplier<String> cell) {
        double[] times = {date.time(DateOrder.DAY_FIRST), date.time(DateOrder.MONTH_FIRST),
            date.time(DateOrder.YEAR_FIRST)};
        if (Double.isNaN(times[0]) && Double.isNaN(times[1]) && Double.isNaN(times[2])) {
            return;
        }
        for (int order = 0; order < times.length; order++) {
            if (Double.isNaN(times[order]) && against[order] == null) {
                against[order] = cell.get();
            }
        }
        if (twofold == null && date.first() != date.second()) {
            twofold = cell.get();
        }
        firsts.accept(date.first());
        thirds.accept(date.third());
        allDotted &= date.dotted();
    }

    /** Automatic where it makes no difference. */
    DateOrder order(String column, String remedy) {
        boolean day = against[0] == null;
        boolean month = against[1] == null;
        if (twofold == null) {
            return DateOrder.AUTOMATIC;
        }
        if (!day && !month) {
            if (against[2] == null) {
                return DateOrder.YEAR_FIRST;
            }
            throw new InputException("The dates in " + Words.quoted(column) + " are written in two ways: "
                + against[1] + " cannot have the month first, and " + against[0] + " cannot have the day first. "
                + TimeText.REMEDY);
        }
        boolean year = against[2] == null && width(thirds) >= DAYS_OF_A_MONTH && width(firsts) < width(thirds);
        if (year || day && month && !allDotted) {
            throw new InputException("The dates in " + Words.quoted(column) + ", such as " + twofold + ", may have "
                + (year ? "the year first or last. " : "the day or the month first. ") + remedy);
        }
        return day ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static int width(IntSummaryStatistics field) {
        return field.getMax() - field.getMin();
    }
}
