package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.fit.SummaryTable;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.time.TimeWords;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Json;
import org.example.repdens.core.view.chart.Sheet;

/** The page of fitted densities, and the picture of one of its groups. */
final class FitData implements Content {
    private static final int CURVES_IN_FILE = 1000;
    /** So many come with the page in KNIME, so that the first steps through the groups need no round trip. */
    private static final int CURVES_SENT_AHEAD = 15;
    /** Rows times results: some 30 MB in a file. */
    private static final int RESULTS_IN_FILE = 1_200_000;
    private static final int RESULTS_SENT_AHEAD = 20_000;
    /** For so many results a group comes with the values that they may truly have, and so many of those for each. */
    private static final int MOST_COMPARED = 12;
    private static final int POSSIBLE_VALUES = 80;
    private static final List<Double> USUAL_PERIODS = List.of(30.0, 100.0);

    private final FittedDensities densities;
    private final SummaryTable table;
    private final Ruler ruler;
    private final GroupRows rows;

    FitData(FittedDensities densities) {
        this.densities = densities;
        table = densities.summary();
        ruler = new Ruler(densities.family(), densities.spec().valueColumn());
        rows = new GroupRows(table, ruler);
    }

    @Override
    public Json start(Medium medium) {
        FitOptions options = densities.options();
        return new Json().put("title", densities.spec().valueColumn() + " by " + groupColumns())
            .put("method", options.method().name()).put("groupColumns", groupColumns())
            .put("summary", densities.groups().isEmpty() ? "No group has an estimate."
                : Words.count(table.size(), "group") + ". Each estimate joins a group's own values with what was "
                    + "learnt from " + Words.count(densities.family().provenance().groups(), "group") + "."
                    + (densities.hasValues() ? "" : " The values themselves are not part of this view."))
            .put("rowsNote", rowsNote())
            .put("familyWarning", densities.family().failedCheck() ? densities.family().checkSummary() : "")
            .put("interval", Figures.intervalLabel(options.level())).put("low", options.tail() == Tail.LOWER)
            .put("inYears", options.periodUnit() == PeriodUnit.YEARS)
            .put("whyNoChance", !densities.hasValues() ? "the fit did not keep the groups' values"
                : !options.hasIntervals() ? "the fit has no intervals" : "it is not worked out for this result")
            .put("crowd", Shrinkage.crowd(densities.family())).put("rows", rows.json())
            .put("heights", new Json().put("title", ruler.heightTitle()).put("inPercent", ruler.hasSteps())
                .put("note", ruler.heightExplanation()));
    }

    /** Empty if all of a group's rows are alike. */
    private String rowsNote() {
        return densities.rowsInWords().map(rows -> "The results are for " + rows + "." + (densities.options().at()
            .stream().allMatch(Setting::isLatest) && densities.family().rows().filter(model -> !model.names().isEmpty())
                .isPresent() ? " So two groups may differ just because their rows do." : "")
            + densities.family().rows().flatMap(RowModel::timeWords).flatMap(TimeWords::trend).map(trend -> " " + trend)
                .orElse("")).orElse("");
    }

    private String groupColumns() {
        return String.join(" / ", densities.spec().groupColumns());
    }

    /** The one that is shown first, and then the others. */
    private IntStream results() {
        return IntStream.concat(IntStream.of(rows.firstShown()), IntStream.range(0, table.results().size())).distinct();
    }

    private int[] resultsHeld(Medium medium) {
        int room = medium == Medium.FILE ? RESULTS_IN_FILE : RESULTS_SENT_AHEAD;
        return results().limit(Math.max(1, room / Math.max(1, rows.size()))).toArray();
    }

    @Override
    public List<String> requests(Medium medium) {
        return Stream.concat(IntStream.of(resultsHeld(medium)).mapToObj(i -> "result " + i),
            IntStream.of(rows.mostWanted(medium == Medium.FILE ? CURVES_IN_FILE : CURVES_SENT_AHEAD))
                .mapToObj(i -> "group " + i)).toList();
    }

    @Override
    public Optional<Json> answer(String subject, String detail) {
        return switch (subject) {
            case "group" -> Content.place(densities.groups(), detail).map(i -> json(ShownGroup.of(densities, i)));
            case "result" -> Content.place(table.results(), detail).map(rows::column);
            default -> Optional.empty();
        };
    }

    @Override
    public String excuse(String detail) {
        return Content.place(densities.groups(), detail).map(densities.groups()::get)
            .filter(group -> !group.status().isEmpty())
            .map(group -> "Group " + Words.quoted(group.key().label()) + " has the status: " + group.status() + ".")
            .orElse("");
    }

    @Override
    public List<String> warnings(Medium medium) {
        List<String> warnings = new ArrayList<>();
        if (rows.size() < table.size()) {
            warnings.add("The page holds the first " + Words.count(rows.size(), "group") + ", up to "
                + Words.quoted(table.key(rows.size() - 1).label()) + ", and leaves out "
                + Words.count(table.size() - rows.size(), "group") + ", also when it sorts and counts. The summary "
                + "table has them all.");
        }
        if (medium == Medium.FILE && densities.groups().size() > CURVES_IN_FILE) {
            warnings.add("The file has curves for " + Words.count(CURVES_IN_FILE, "group") + " only, taken from those "
                + "that need attention and those with the highest and the lowest "
                + table.results().get(rows.firstShown()).label() + ". For other curves, fit only the groups you want.");
        }
        if (medium == Medium.FILE && resultsHeld(medium).length < table.results().size()) {
            warnings.add("The file's table has " + resultsHeld(medium).length + " of the " + table.results().size()
                + " results. To see the others here, ask for fewer.");
        }
        return warnings;
    }

    /** The status speaks only of what the fit was asked for, and the page shows return levels in any case. */
    private String warning(ShownGroup group) {
        Doubts doubts = densities.doubts(group.group(), group.estimate());
        return USUAL_PERIODS.stream().filter(period -> group.showsReturnLevels()).flatMap(period -> doubts
            .at(group.estimate().quantile(group.probabilityOf(period)), group.probabilityOf(period))
            .filter(doubt -> !group.warning().contains(doubt.words()))
            .map(doubt -> (group.warning() + " Take care with the level that 1 in " + Words.number(period)
                + (group.countsYears() ? " years" : "")
                + (group.countsLowValues() ? " falls below: " : " exceeds: ") + doubt.words() + ".").strip()).stream())
            .findFirst().orElse(group.warning());
    }

    private Json json(ShownGroup group) {
        Json json = new Json().put("warning", warning(group)).put("typicality", group.typicality())
            .put("figures", GroupFigures.of(group).json()).put("density", GroupDensity.of(group).json())
            .put("shares", Overlay.shares(group).json()).put("piles", Overlay.piles(group))
            .put("possible", possibleValues(group.group()));
        if (group.showsReturnLevels()) {
            json.put("levels", ReturnLevels.of(group.forReturnPeriods(densities)).json());
        }
        History.of(group, densities.time()).ifPresent(chart -> json.put("history", chart.json()));
        group.fit().map(fit -> new Shrinkage(group, fit)).ifPresent(shrinkage ->
            json.put("shrinkage", shrinkage.chart().json()).put("showsCrowd", shrinkage.showsCrowd()));
        return json;
    }

    /** By the result's number: rising values that it may truly have, all as likely. */
    private Json possibleValues(FittedGroup group) {
        Json json = new Json();
        List<Integer> results = results().filter(result -> densities.options().hasIntervals()
            && table.results().get(result).hasLimits()).limit(MOST_COMPARED).boxed().toList();
        double[][] possible = densities.possibleValues(group, results);
        for (int k = 0; k < possible.length; k++) {
            double[] all = possible[k];
            int count = Math.min(all.length, POSSIBLE_VALUES);
            json.put(results.get(k).toString(), IntStream.range(0, count)
                .mapToDouble(i -> all[(int) ((i + 0.5) * all.length / count)]).toArray(), rows.digitsSent());
        }
        return json;
    }

    byte[] picture(FittedGroup fitted) {
        ShownGroup group = ShownGroup.of(densities, densities.groups().indexOf(fitted));
        String explanation = "Estimated from its " + (fitted.size() > 0 ? Words.count(fitted.size(), "value")
            : "covariates") + " and what was learnt from "
            + Words.count(densities.family().provenance().groups(), "group") + ".";
        List<Chart> charts = new ArrayList<>(History.of(group, densities.time()).stream().toList());
        charts.add(GroupDensity.of(group));
        if (group.showsReturnLevels()) {
            charts.add(ReturnLevels.of(group.forReturnPeriods(densities)));
        }
        return new Sheet(Words.shortened(groupColumns(), 60) + " " + Words.quoted(fitted.key().label()),
            Stream.of(explanation, densities.rowsInWords().map(rows -> "It is for " + rows + ".").orElse(""),
                group.typicality(), warning(group)).filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")), charts).png(400, 0.57);
    }
}
