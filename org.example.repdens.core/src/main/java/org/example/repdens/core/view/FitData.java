package org.example.repdens.core.view;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Json;
import org.example.repdens.core.view.chart.Sheet;

/** The page of fitted densities, and the picture of one of its groups. */
record FitData(FittedDensities densities) implements Content {
    private static final int GROUPS_IN_FILE = 1000;
    private static final int NAMES_IN_KNIME = 100_000;
    /** So many come with the page, so that the first steps through the groups need no round trip. */
    private static final int GROUPS_SENT_AHEAD = 50;
    private static final List<Double> USUAL_PERIODS = List.of(30.0, 100.0);
    private static final List<Double> USUAL_QUANTILES = List.of(0.5);

    private List<FittedGroup> listed(Medium medium) {
        return densities.groups().subList(0, Math.min(densities.groups().size(),
            medium == Medium.FILE ? GROUPS_IN_FILE : NAMES_IN_KNIME));
    }

    @Override
    public Json start(Medium medium) {
        List<FittedGroup> groups = listed(medium);
        return new Json().put("title", densities.spec().valueColumn() + " by " + groupColumns())
            .put("method", densities.options().method().name())
            .put("summary", groups.isEmpty() ? "No group has a usable value, so there is nothing to show."
                : Words.count(densities.groups().size(), "group") + ". Each estimate joins a group's own values with "
                    + "what was learnt from " + Words.count(densities.family().provenance().groups(), "group") + "."
                    + (densities.hasValues() ? "" : " The values themselves are not part of this view."))
            .put("familyWarning", familyWarning()).put("crowd", Shrinkage.crowd(densities.family()))
            .putTexts("names", groups.stream().map(group -> group.key().label()).toList())
            .put("sizes", groups.stream().mapToDouble(FittedGroup::size).toArray());
    }

    private String groupColumns() {
        return String.join(" / ", densities.spec().groupColumns());
    }

    @Override
    public List<String> requests(Medium medium) {
        return IntStream.range(0, listed(medium).size())
            .limit(medium == Medium.FILE ? GROUPS_IN_FILE : GROUPS_SENT_AHEAD).mapToObj(i -> "group " + i).toList();
    }

    @Override
    public Optional<Json> answer(String subject, String detail) {
        return Content.item(densities.groups(), detail).filter(group -> subject.equals("group"))
            .map(group -> json(ShownGroup.of(densities, group)));
    }

    @Override
    public String excuse(String detail) {
        return Content.item(densities.groups(), detail).filter(group -> !group.status().isEmpty())
            .map(group -> "Group " + Words.quoted(group.key().label()) + " has the status: " + group.status() + ".")
            .orElse("");
    }

    /** Empty if the family is sound, or was not checked. */
    private String familyWarning() {
        return densities.family().failedCheck() ? densities.family().checkSummary() : "";
    }

    @Override
    public List<String> warnings(Medium medium) {
        List<FittedGroup> listed = listed(medium);
        int left = densities.groups().size() - listed.size();
        return left == 0 ? List.of() : List.of("The page holds the first " + Words.count(listed.size(), "group")
            + ", up to " + Words.quoted(listed.get(listed.size() - 1).key().label()) + ", and leaves out "
            + Words.count(left, "group") + ". The tables have them all. To see one of those here, fit only the groups "
            + "that you want to see.");
    }

    /** The status speaks only of what the fit was asked for, and the page shows return levels in any case. */
    private String warning(ShownGroup group) {
        Doubts doubts = densities.doubts(group.group(), group.estimate());
        return USUAL_PERIODS.stream().flatMap(period -> doubts
            .at(group.estimate().quantile(1 - 1 / period), 1 - 1 / period)
            .filter(doubt -> !group.warning().contains(doubt.words()))
            .map(doubt -> (group.warning() + " Take care with the level that 1 in " + Words.number(period)
                + " exceeds: " + doubt.words() + ".").strip()).stream()).findFirst().orElse(group.warning());
    }

    private Json json(ShownGroup group) {
        Json json = new Json().put("warning", warning(group)).put("typicality", group.typicality())
            .put("figures", figures(group).json()).put("density", GroupDensity.of(group).json())
            .put("levels", ReturnLevels.of(group).json());
        group.fit().map(fit -> new Shrinkage(group, fit)).ifPresent(shrinkage ->
            json.put("shrinkage", shrinkage.chart().json()).put("showsCrowd", shrinkage.showsCrowd()));
        return json;
    }

    private static Figures figures(ShownGroup group) {
        FitOptions options = group.options();
        Figures table = new Figures("", "This group" + (options.hasIntervals() ? "\n" + group.intervalLabel() : ""),
            group.referenceName());
        DoubleFunction<String> format = Figures.format(group.ruler(), group.estimate());
        group.fit().ifPresent(fit -> table.add(false,
            List.of("Mean", format.apply(fit.mean()), format.apply(group.reference().mean()))));
        for (double p : options.quantiles().isEmpty() ? USUAL_QUANTILES : options.quantiles()) {
            table.add(false, row(group, p == 0.5 ? "Median" : Words.number(100 * p, 10) + "% are below", format,
                density -> density.quantile(p),
                group.interval(known -> known.quantile(p), options.quantiles().indexOf(p))));
        }
        for (double period : options.returnPeriods().isEmpty() ? USUAL_PERIODS : options.returnPeriods()) {
            table.add(false, row(group, "1 in " + Words.number(period, 10) + " exceeds", format,
                density -> density.quantile(1 - 1 / period), group.returnLevel(period)));
        }
        int figure = options.estimates() - options.thresholds().size();
        for (double threshold : options.thresholds()) {
            table.add(false, row(group, "Above " + Words.exact(threshold), Figures::percent,
                density -> density.survivalProbability(threshold),
                group.interval(known -> known.survivalProbability(threshold), figure++)));
        }
        return table;
    }

    private static List<String> row(ShownGroup group, String name, DoubleFunction<String> format,
        ToDoubleFunction<Distribution> figure, Optional<Interval> interval) {
        return List.of(name, format.apply(figure.applyAsDouble(group.estimate()))
            + interval.map(ends -> "\n" + format.apply(ends.lower()) + " to " + format.apply(ends.upper())).orElse(""),
            format.apply(figure.applyAsDouble(Distribution.of(group.reference()))));
    }

    byte[] picture(FittedGroup fitted) {
        ShownGroup group = ShownGroup.of(densities, fitted);
        String explanation = "Estimated from its " + (fitted.size() > 0 ? Words.count(fitted.size(), "value")
            : "covariates") + " and what was learnt from "
            + Words.count(densities.family().provenance().groups(), "group") + ".";
        return new Sheet(Words.shortened(groupColumns(), 60) + " " + Words.quoted(fitted.key().label()),
            Stream.of(explanation, group.typicality(), warning(group)).filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")),
            List.of(GroupDensity.of(group), ReturnLevels.of(group))).png(380);
    }
}
