package org.example.repdens.core.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.rows.RowModel;

/** One covariate of a family, which is moved while the others stay at their typical values. */
record Covariate(Ruler ruler, Effects effects, TermSummary term) {
    /** For a number, or a pair of coordinates. */
    Density at(double... numbers) {
        return member(traits(numbers));
    }

    Density in(String category) {
        return member(traits(category));
    }

    Traits traits(double... numbers) {
        Map<String, Double> moved = new HashMap<>();
        IntStream.range(0, numbers.length).forEach(i -> moved.put(term.columns().get(i), numbers[i]));
        return new Traits(moved, Map.of()).before(effects.typical());
    }

    Traits traits(String category) {
        return new Traits(Map.of(), Map.of(term.name(), category)).before(effects.typical());
    }

    Density member(Traits traits) {
        return rows().<Density>map(rows -> new TypicalRow(ruler.family(), rows, traits))
            .orElseGet(() -> ruler.family().density(traits));
    }

    /** Present if it varies within groups. */
    Optional<RowModel> rows() {
        return ruler.family().rows().filter(rows -> rows.effects() == effects);
    }

    /** Such as 0 and 1, between which a curve would mean nothing. */
    boolean hasTwoValues() {
        return term.quantiles().stream().distinct().count() == 2;
    }

    /** A number's different percentiles, or its ends if those are all the same. */
    List<Double> usualValues() {
        List<Double> values = term.values().stream().distinct().toList();
        return values.size() > 1 ? values : List.of(term.quantile(0), term.quantile(1));
    }

    /** That of a number's axis. */
    Scale scale() {
        return term.isLogarithmic() && term.quantile(0) > 0 ? Scale.LOG : Scale.LINEAR;
    }
}
