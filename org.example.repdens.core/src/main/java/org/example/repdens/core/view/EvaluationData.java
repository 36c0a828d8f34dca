package org.example.repdens.core.view;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.SizeBand;

/** An evaluation as its chart and its page show it. */
final class EvaluationData {
    private EvaluationData() {
    }

    static Json page(Comparison comparison) {
        Window axis = LossAxis.window(comparison);
        return new Json().put("verdict", comparison.verdict()).put("best", comparison.best().label())
            .put("axis", new double[] {axis.lower(), axis.upper()})
            .putObjects("ticks", LossAxis.ticks(axis).stream()
                .map(tick -> new Json().put("at", tick.getValue()).put("text", tick.getText())).toList())
            .putObjects("bands", bands(comparison).stream().map(band -> new Json().put("title", title(comparison, band))
                .putObjects("entries", entries(comparison, band).stream().map(EvaluationData::entry).toList()))
                .toList());
    }

    private static Json entry(Entry entry) {
        return new Json().put("estimator", entry.estimator().label()).put("groups", entry.groups())
            .put("kind", entry.estimator().usesFamily() ? "family" : "rival")
            .put("nonFinite", entry.nonFinite()).put("mean", entry.mean()).put("sd", entry.sd())
            .put("sensitivity", entry.sensitivity()).put("excess", entry.excess())
            .put("excessError", entry.excessError()).put("at", LossAxis.position(entry.excess()))
            .put("bar", new double[] {LossAxis.barEnd(entry, -1), LossAxis.barEnd(entry, 1)});
    }

    /** All groups first; a lone band of sizes would only repeat them. */
    static List<SizeBand> bands(Comparison comparison) {
        List<SizeBand> bands = comparison.bands();
        return bands.size() <= 2 ? bands.subList(0, Math.min(1, bands.size()))
            : bands.stream().sorted(Comparator.comparing(band -> band != SizeBand.ALL)).toList();
    }

    /** In the same order in every band: the best over all groups first. */
    static List<Entry> entries(Comparison comparison, SizeBand band) {
        Comparator<Estimator> order = Comparator.<Estimator, Boolean>comparing(each -> each != comparison.best())
            .thenComparingDouble(each -> comparison.entry(SizeBand.ALL, each).map(Entry::excess).orElse(Double.NaN));
        return comparison.estimators().stream().sorted(order).flatMap(each -> comparison.entry(band, each).stream())
            .toList();
    }

    static String title(Comparison comparison, SizeBand band) {
        int groups = entries(comparison, band).stream().mapToInt(Entry::groups).max().orElse(0);
        return (band == SizeBand.ALL ? "All tested groups" : "Groups of " + band.label() + " values") + " ("
            + String.format(Locale.ROOT, "%,d", groups) + ")";
    }
}
