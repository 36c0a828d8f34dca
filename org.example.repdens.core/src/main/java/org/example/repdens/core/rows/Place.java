package org.example.repdens.core.rows;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

import org.example.repdens.core.model.Law;
import org.example.repdens.core.numeric.Odds;

/**
 * How some of a group's rows lie against an ordinary one of its rows, on the working scale.
 *
 * @param share of all the rows that are asked for
 * @param scatter the variance of their shifts
 * @param unsure the variance of the error that their shifts share
 * @param stretchUnsure that of the log of their stretch
 */
public record Place(double share, double shift, double scatter, double unsure, double stretch, double stretchUnsure,
        PileChance pile) {
    /** So many kinds of rows are told apart, by their shift and by their stretch. */
    private static final int SHIFTS = 8;
    private static final int STRETCHES = 2;

    /** An ordinary row, of which all is known. */
    public static Place ordinary(PileChance pile) {
        return new Place(1, 0, 0, 0, 1, 0, new PileChance(pile.mean(), 0));
    }

    /** A few that stand for all these, whose shares need not add up to one. */
    static List<Place> few(List<Place> rows) {
        double total = rows.stream().mapToDouble(Place::share).sum();
        // Rows share the least of their doubts; the rest differs from row to row.
        double common = rows.stream().mapToDouble(Place::unsure).min().orElseThrow();
        return clusters(rows, Place::shift, SHIFTS).stream()
            .flatMap(alike -> clusters(alike, Place::stretch, STRETCHES).stream())
            .map(alike -> merged(alike, total, common)).toList();
    }

    /** Even stretches of the figure, so that a rare kind of row keeps its own. */
    private static Collection<List<Place>> clusters(List<Place> rows, ToDoubleFunction<Place> figure, int count) {
        DoubleSummaryStatistics ends = rows.stream().mapToDouble(figure).summaryStatistics();
        return rows.stream().collect(Collectors.groupingBy(row -> Math.min(count - 1, (int) (count
            * (figure.applyAsDouble(row) - ends.getMin()) / (ends.getMax() - ends.getMin()))), TreeMap::new,
            Collectors.toList())).values();
    }

    private static Place merged(List<Place> alike, double total, double common) {
        double share = alike.stream().mapToDouble(Place::share).sum();
        ToDoubleFunction<ToDoubleFunction<Place>> mean = figure -> alike.stream()
            .mapToDouble(row -> row.share * figure.applyAsDouble(row)).sum() / share;
        double shift = mean.applyAsDouble(Place::shift);
        double odds = Math.log(mean.applyAsDouble(row -> Odds.probability(row.pile.mean()))
            / mean.applyAsDouble(row -> Odds.probability(-row.pile.mean())));
        return new Place(share / total, shift,
            mean.applyAsDouble(row -> Math.pow(row.shift - shift, 2) + row.unsure - common), common,
            Math.sqrt(mean.applyAsDouble(row -> row.stretch * row.stretch)), mean.applyAsDouble(Place::stretchUnsure),
            new PileChance(Math.max(Law.NO_PILE, odds), mean.applyAsDouble(row -> row.pile.variance())));
    }
}
