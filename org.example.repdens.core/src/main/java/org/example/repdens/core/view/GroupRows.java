package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Scale;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.ResultColumn;
import org.example.repdens.core.steps.fit.SummaryTable;
import org.example.repdens.core.view.chart.Json;

/** The page's table of all groups: their names, sizes and statuses, and each result as a column of numbers. */
final class GroupRows {
    /** Beyond these, a browser takes too long to open the page. */
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_DECIMALS = 8;
    /** A page sorts by more digits than it shows. */
    private static final int SPARE_DIGITS = 3;
    private static final Pattern COLUMN_NAME = Pattern.compile("\\b[a-z_]+-?\\d+(\\.\\d+)?");

    private final SummaryTable table;
    private final Ruler ruler;
    private final int size;
    /** Of the typical group's values. */
    private final double width;
    /** The significant digits that tell its values apart. */
    private final int digits;

    GroupRows(SummaryTable table, Ruler ruler) {
        this.table = table;
        this.ruler = ruler;
        size = Math.min(table.size(), MOST_ROWS);
        Distribution typical = Distribution.of(ruler.family().density());
        width = Figures.width(typical);
        digits = 3 + (int) Math.min(MOST_DECIMALS, Math.log10(Math.max(1, Math.abs(typical.quantile(0.5)) / width)));
    }

    /** The first format did not store a status. */
    static boolean needsAttention(String status) {
        return !status.isEmpty() && !status.equals("ok");
    }

    /** A status names results by their columns, such as q0.9, which a page does not show. */
    static String inPlainWords(String status, List<ResultColumn> results) {
        return COLUMN_NAME.matcher(status).replaceAll(name -> Matcher.quoteReplacement(results.stream()
            .filter(result -> result.name().equals(name.group())).map(ResultColumn::label).findFirst()
            .orElse(name.group())));
    }

    int size() {
        return size;
    }

    /** To which numbers are rounded on their way to the page. */
    int digitsSent() {
        return digits + SPARE_DIGITS;
    }

    /** The last that was asked for, as the results run from the general to the particular. */
    int firstShown() {
        List<ResultColumn> results = table.results();
        return IntStream.range(0, results.size()).filter(i -> results.get(i).kind() != ResultColumn.Kind.RANK
            && Asked.by(results.get(i)).kind() != Asked.Kind.DEVIATION).max().orElse(0);
    }

    Json json() {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        double[] statusOf = rows().mapToDouble(row -> statuses.computeIfAbsent(table.status(row),
            status -> statuses.size())).toArray();
        return new Json().putTexts("names", rows().mapToObj(row -> table.key(row).label()).toList())
            .put("sizes", rows().mapToDouble(table::n).toArray()).put("statusOf", statusOf)
            .putObjects("statuses", statuses.keySet().stream().map(status ->
                new Json().put("text", inPlainWords(status, table.results())).put("attention", needsAttention(status)))
                .toList())
            .put("unfitted", rows().filter(row -> table.groupAt(row) == SummaryTable.NO_ESTIMATE).asDoubleStream()
                .toArray())
            .putObjects("results", table.results().stream().map(GroupRows::heading).toList())
            .put("firstShown", firstShown());
    }

    private IntStream rows() {
        return IntStream.range(0, size);
    }

    private static Json heading(ResultColumn column) {
        return new Json().put("label", column.label()).put("isChance", column.kind() == ResultColumn.Kind.CHANCE)
            .put("isRank", column.kind() == ResultColumn.Kind.RANK)
            .put("lowFirst", column.kind() == ResultColumn.Kind.RANK || Asked.by(column).kind() == Asked.Kind.LOW);
    }

    /** All rows' numbers, and how to write them: with so many decimals, or else with significant digits. */
    Json column(int result) {
        ResultColumn column = table.results().get(result);
        double[] estimates = rows().mapToDouble(row -> table.estimate(row, result)).toArray();
        double[] lowers = rows().mapToDouble(row -> table.lower(row, result)).toArray();
        double[] uppers = rows().mapToDouble(row -> table.upper(row, result)).toArray();
        boolean hasLimits = DoubleStream.of(lowers).anyMatch(Double::isFinite);
        double[] all = Stream.of(estimates, lowers, uppers).flatMapToDouble(DoubleStream::of).filter(Double::isFinite)
            .toArray();
        boolean isValue = column.kind() == ResultColumn.Kind.VALUE;
        boolean fixed = isValue && !Asked.by(column).isAmount() && ruler.scale() == Scale.LINEAR;
        int sent = column.kind() == ResultColumn.Kind.CHANCE ? MOST_DECIMALS : digitsSent();
        return new Json().put("estimates", estimates, sent).put("lowers", hasLimits ? lowers : new double[0], sent)
            .put("uppers", hasLimits ? uppers : new double[0], sent).put("digits", isValue ? digits : 3)
            .put("decimals", fixed ? decimals(all) : Double.NaN)
            .put("log", isValue && ruler.scale() == Scale.LOG && DoubleStream.of(all).allMatch(value -> value > 0));
    }

    /** Those that the width calls for, or fewer if all numbers are rounded to fewer; NaN if very many. */
    private double decimals(double[] numbers) {
        double wanted = Math.max(Figures.decimals(width), Figures.ownDecimals(ruler.family().step()));
        return wanted > MOST_DECIMALS ? Double.NaN : IntStream.range(0, (int) wanted).filter(decimals -> {
            double unit = Math.pow(10, decimals);
            return DoubleStream.of(numbers)
                .allMatch(number -> Math.abs(number * unit - Math.rint(number * unit)) < 1e-6);
        }).findFirst().orElse((int) wanted);
    }

    /**
     * The places of up to so many fitted groups that a reader will open first: by turns one that needs attention, and
     * those with the highest and the lowest result.
     */
    int[] mostWanted(int count) {
        int result = firstShown();
        List<Integer> rising = rows().filter(row -> table.groupAt(row) != SummaryTable.NO_ESTIMATE).boxed()
            .sorted(Comparator.comparingDouble(row -> table.estimate(row, result))).toList();
        List<Integer> marked = rising.stream().filter(row -> needsAttention(table.status(row))).sorted().toList();
        return IntStream.range(0, Math.min(count, rising.size())).flatMap(i -> IntStream.of(
            i < marked.size() ? marked.get(i) : rising.get(i), rising.get(rising.size() - 1 - i), rising.get(i)))
            .distinct().limit(count).map(table::groupAt).sorted().toArray();
    }
}
