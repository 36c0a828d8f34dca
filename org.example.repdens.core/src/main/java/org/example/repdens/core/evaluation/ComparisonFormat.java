package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Tail;

/**
 * A comparison as a list of texts, for a saved workflow: the version, the best estimator, the verdict, and then the
 * entries' fields in their order. Version 1 has no number and no tails.
 */
public final class ComparisonFormat {
    private static final String VERSION = "2";

    private ComparisonFormat() {
    }

    public static List<String> texts(Comparison comparison) {
        List<String> texts = new ArrayList<>(List.of(VERSION, comparison.best().name(), comparison.verdict()));
        for (Entry entry : comparison.entries()) {
            texts.addAll(List.of(entry.band().name(), entry.estimator().name(), Integer.toString(entry.groups()),
                Integer.toString(entry.nonFinite())));
            DoubleStream.concat(
                DoubleStream.of(entry.mean(), entry.sd(), entry.sensitivity(), entry.excess(), entry.excessError()),
                entry.tails().stream().flatMapToDouble(Tail::figures))
                .mapToObj(Double::toString).forEach(texts::add);
        }
        return texts;
    }

    /** Throws {@link IllegalArgumentException} or {@link IndexOutOfBoundsException} for texts that are damaged. */
    public static Comparison parse(List<String> stored) {
        boolean hasTails = stored.get(0).equals(VERSION);
        List<String> texts = stored.subList(hasTails ? 1 : 0, stored.size());
        int width = 9 + (hasTails ? 5 * Level.values().length : 0);
        List<Entry> entries = new ArrayList<>();
        for (int start = 2; start < texts.size(); start += width) {
            List<String> entry = texts.subList(start, start + width);
            double[] figures = entry.stream().skip(4).mapToDouble(Double::parseDouble).toArray();
            List<Tail> tails = Stream.of(Level.values()).map(level -> 5 + 5 * level.ordinal()).map(at -> !hasTails
                ? Tail.NONE : new Tail(new Measured(figures[at], figures[at + 1]), figures[at + 2],
                    new Measured(figures[at + 3], figures[at + 4]))).toList();
            entries.add(new Entry(SizeBand.valueOf(entry.get(0)), Estimator.valueOf(entry.get(1)),
                Integer.parseInt(entry.get(2)), Integer.parseInt(entry.get(3)), figures[0], figures[1], figures[2],
                figures[3], figures[4], tails));
        }
        return new Comparison(entries, Estimator.valueOf(texts.get(0)), texts.get(1));
    }
}
