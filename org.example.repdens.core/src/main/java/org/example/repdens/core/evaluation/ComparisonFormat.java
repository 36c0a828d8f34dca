package org.example.repdens.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.Gain;
import org.example.repdens.core.evaluation.Comparison.LevelScore;

/**
 * A comparison as a list of texts, for a saved workflow: the version, the best estimator, the verdict, the tail, the
 * gains and the caveats (each after their number), and then the entries' fields in their order. Version 2 lacks the
 * tail, the gains and the caveats; version 1 also its number and the entries' levels.
 */
public final class ComparisonFormat {
    private static final String VERSION = "3";
    private static final String VERSION_WITHOUT_GAINS = "2";

    private ComparisonFormat() {
    }

    public static List<String> texts(Comparison comparison) {
        List<String> texts = new ArrayList<>(List.of(VERSION, comparison.best().name(), comparison.verdict(),
            comparison.tail().name(), Integer.toString(comparison.gains().size())));
        for (Gain gain : comparison.gains()) {
            texts.add(gain.over().name());
            DoubleStream.of(gain.miss().value(), gain.miss().margin(), gain.loss().value(), gain.loss().margin())
                .mapToObj(Double::toString).forEach(texts::add);
        }
        texts.add(Integer.toString(comparison.caveats().size()));
        texts.addAll(comparison.caveats());
        for (Entry entry : comparison.entries()) {
            texts.addAll(List.of(entry.band().name(), entry.estimator().name(), Integer.toString(entry.groups()),
                Integer.toString(entry.nonFinite())));
            DoubleStream.concat(
                DoubleStream.of(entry.mean(), entry.sd(), entry.sensitivity(), entry.excess(), entry.excessError()),
                entry.tails().stream().flatMapToDouble(LevelScore::figures))
                .mapToObj(Double::toString).forEach(texts::add);
        }
        return texts;
    }

    /** Throws {@link IllegalArgumentException} or {@link IndexOutOfBoundsException} for texts that are damaged. */
    public static Comparison parse(List<String> stored) {
        if (!stored.get(0).equals(VERSION)) {
            boolean hasTails = stored.get(0).equals(VERSION_WITHOUT_GAINS);
            List<String> texts = stored.subList(hasTails ? 1 : 0, stored.size());
            return new Comparison(entries(texts.subList(2, texts.size()), hasTails), Estimator.valueOf(texts.get(0)),
                texts.get(1), List.of(), Tail.UPPER, List.of());
        }
        List<Gain> gains = new ArrayList<>();
        int at = 5;
        for (int left = Integer.parseInt(stored.get(4)); left > 0; left--, at += 5) {
            double[] figures = stored.subList(at + 1, at + 5).stream().mapToDouble(Double::parseDouble).toArray();
            gains.add(new Gain(Estimator.valueOf(stored.get(at)), new Difference(figures[0], figures[1]),
                new Difference(figures[2], figures[3])));
        }
        int end = at + 1 + Integer.parseInt(stored.get(at));
        return new Comparison(entries(stored.subList(end, stored.size()), true), Estimator.valueOf(stored.get(1)),
            stored.get(2), gains, Tail.valueOf(stored.get(3)), stored.subList(at + 1, end));
    }

    private static List<Entry> entries(List<String> texts, boolean hasTails) {
        int width = 9 + (hasTails ? 5 * Level.values().length : 0);
        List<Entry> entries = new ArrayList<>();
        for (int start = 0; start < texts.size(); start += width) {
            List<String> entry = texts.subList(start, start + width);
            double[] figures = entry.stream().skip(4).mapToDouble(Double::parseDouble).toArray();
            List<LevelScore> tails = Stream.of(Level.values()).map(level -> 5 + 5 * level.ordinal())
                .map(at -> !hasTails ? LevelScore.NONE : new LevelScore(new Measured(figures[at], figures[at + 1]),
                    figures[at + 2], new Measured(figures[at + 3], figures[at + 4]))).toList();
            entries.add(new Entry(SizeBand.valueOf(entry.get(0)), Estimator.valueOf(entry.get(1)),
                Integer.parseInt(entry.get(2)), Integer.parseInt(entry.get(3)), figures[0], figures[1], figures[2],
                figures[3], figures[4], tails));
        }
        return entries;
    }
}
