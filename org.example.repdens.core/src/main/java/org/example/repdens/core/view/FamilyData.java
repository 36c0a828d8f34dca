package org.example.repdens.core.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.Finding;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.GroupScores;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.text.Words;
import org.example.repdens.core.view.chart.Chart;
import org.example.repdens.core.view.chart.Json;

/** The family's page. */
final class FamilyData implements Content {
    /** The sliders' ends and steps, in standard deviations. */
    private static final double SLIDER_REACH = 3;
    private static final double SLIDER_STEP = 0.25;
    private static final int LONGEST_LABEL = 40;

    private final DensityFamily family;
    private final Modes modes;

    FamilyData(DensityFamily family) {
        this.family = family;
        modes = new Modes(family);
    }

    @Override
    public Json start(Medium medium) {
        return new Json().put("title", "How " + family.spec().valueColumn() + " differs between groups")
            .put("summary", summary()).put("rowsNote", rowsNote())
            .put("groups", family.provenance().groups()).put("valueNoun", valueNoun())
            .put("check", check()).put("whyFitDiffers", family.isPredictive()
                ? "Fit averages over all the curves that the group may have"
                    + (family.rows().filter(RowModel::moves).isPresent()
                    ? ", and is for its own rows instead of an ordinary one" : "")
                : "Fit estimates the scores anew from the group's values")
            .put("reach", SLIDER_REACH).put("step", SLIDER_STEP).put("leading", modes.leading())
            .putObjects("components", IntStream.range(0, family.size()).mapToObj(this::component).toList())
            .putObjects("covariates", Stream.concat(family.rows().map(RowModel::effects).stream(),
                family.effects().stream()).flatMap(this::covariates).toList())
            .putTexts("coordinates", family.spec().coordinates())
            .putObjects("scores", family.provenance().scores().stream().map(this::scores).toList());
    }

    private Json check() {
        List<Finding> findings = family.check().map(FamilyCheck::findings).orElse(List.of());
        return new Json().put("sentence", family.checkSummary())
            .put("failed", family.failedCheck())
            .putTexts("misfits", findings.stream().map(finding -> finding.worst().words()).toList())
            .putObjects("charts", family.check().map(check -> CheckCharts.of(check, family.spec().valueColumn()))
                .orElse(List.of()).stream().map(Chart::json).toList());
    }

    private String valueNoun() {
        return family.spec().method() == TrainingMethod.GIVEN ? "point" : "value";
    }

    private String summary() {
        FamilySpec spec = family.spec();
        String scale = spec.scale() == Scale.LOG ? "log" : "linear";
        return "Learnt from " + Words.count(family.provenance().values(), valueNoun()) + " in "
            + Words.count(family.provenance().groups(), "group") + " (" + String.join(" / ", spec.groupColumns())
            + ") by " + spec.method().description() + ", on the " + scale + " scale. "
            + (family.model().hasTails() ? "" : "The family covers " + spec.valueColumn() + " from " + family.range()
                + ". ")
            + "It has " + Words.count(family.size(), "component") + ", with "
            + Figures.fixed(100 * IntStream.range(0, family.size()).mapToDouble(family.shapes()::share).sum(), 1)
            + "% of the variance.";
    }

    /** Empty if all of a group's rows are alike. */
    private String rowsNote() {
        return family.rows().map(rows -> String.join(" ", rows.notes())
            + (rows.slopes().length == 0 && !rows.names().isEmpty() ? " No group has slopes of its own." : "")
            + (!rows.moves() ? "" : rows.names().isEmpty() ? " Except in the check, this page is for an ordinary time. "
                + "A group's values at all times together can spread wider."
                : " Except in the check and where such a covariate is shown, this page is for an ordinary row, in "
                    + "which each has its average effect. A group's rows together can spread wider.")
            + (rows.hasPile() && rows.pile().variance() > 0 ? " Fit also gives each group its own share at "
                + Figures.exact(family.recording().pile().orElseThrow()) + ", which no score here shows." : ""))
            .orElse("");
    }

    private Json component(int index) {
        return new Json().put("name", Modes.name(family, index)).put("share", family.shapes().share(index))
            .put("chart", modes.chart(index).json()).putTexts("ends", modes.describe(index));
    }

    private Stream<Json> covariates(Effects effects) {
        return IntStream.range(0, effects.terms().size()).mapToObj(i -> {
            TermSummary term = effects.terms().get(i);
            Covariate covariate = new Covariate(modes.ruler(), effects, term);
            return new Json().put("name", term.name())
                .put("shares", covariate.rows().isPresent()
                    ? "It varies within groups, and is shown in the typical group." : shares(i))
                .put("effect", Stream.concat(Stream.of(new EffectSentence(covariate).text()), covariate.rows().stream()
                    .flatMap(rows -> new RowSentences(covariate, rows).all())).collect(Collectors.joining(" ")))
                .put("isPlace", term.kind() == TermSummary.Kind.PLACE)
                .putObjects("charts", new CovariateCharts(covariate).charts().stream().map(Chart::json).toList());
        });
    }

    private String shares(int term) {
        return "Its share of how the groups differ: " + Stream.of(Role.values())
            .filter(role -> family.covariateShares(role).length > 0)
            .map(role -> Figures.percent(family.covariateShares(role)[term]) + " in "
                + (role == Role.ZEROS ? Modes.pileName(family) : role.name()).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ")) + ".";
    }

    private Json scores(GroupScores group) {
        double[] scores = group.scores();
        Arrays.setAll(scores, k -> Math.round(1000 * scores[k] / modes.deviation(k)) / 1000.0);
        return new Json().put("name", group.name()).put("size", group.size()).put("scores", scores)
            .put("place", family.spec().coordinates().stream()
                .mapToDouble(name -> group.traits().numbers().getOrDefault(name, Double.NaN)).toArray());
    }

    /** Each slider on its own, and in a file the training groups. */
    @Override
    public List<String> requests(Medium medium) {
        List<String> requests = new ArrayList<>(List.of("scores 0"));
        for (int k = 0; k < family.size(); k++) {
            for (double score = -SLIDER_REACH; score <= SLIDER_REACH; score += SLIDER_STEP) {
                if (score != 0) {
                    requests.add("scores " + "0,".repeat(k) + Words.exact(score));
                }
            }
        }
        IntStream.range(0, medium == Medium.FILE ? family.provenance().scores().size() : 0)
            .forEach(i -> requests.add("member " + i));
        return requests;
    }

    @Override
    public Optional<Json> answer(String subject, String detail) {
        if (subject.equals("member")) {
            return Content.place(family.provenance().scores(), detail).map(family.provenance().scores()::get)
                .map(group ->
                modes.member(Words.shortened(group.name(), LONGEST_LABEL), family.density(group.scores())));
        }
        String[] scores = detail.split(",", -1);
        if (!subject.equals("scores") || scores.length > family.size()
            || !Stream.of(scores).allMatch(score -> score.matches("-?\\d{1,3}(\\.\\d+)?"))) {
            return Optional.empty();
        }
        return Optional.of(modes.member("These scores", family.density(IntStream.range(0, scores.length)
            .mapToDouble(k -> Double.parseDouble(scores[k]) * modes.deviation(k)).toArray())));
    }
}
