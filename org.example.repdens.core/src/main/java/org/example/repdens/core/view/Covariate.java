package org.example.repdens.core.view;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;

/** One covariate of a family, which is moved while the others stay at their typical values. */
record Covariate(Ruler ruler, Effects effects, TermSummary term) {
    /** For a number, or a pair of coordinates. */
    Density at(double... numbers) {
        Traits typical = effects.typical();
        Map<String, Double> moved = new HashMap<>(typical.numbers());
        IntStream.range(0, numbers.length).forEach(i -> moved.put(term.columns().get(i), numbers[i]));
        return ruler.family().density(new Traits(moved, typical.texts()));
    }

    Density in(String category) {
        Traits typical = effects.typical();
        Map<String, String> moved = new HashMap<>(typical.texts());
        moved.put(term.name(), category);
        return ruler.family().density(new Traits(typical.numbers(), moved));
    }

    /** That of a number's axis. */
    Scale scale() {
        return term.isLogarithmic() && term.quantile(0) > 0 ? Scale.LOG : Scale.LINEAR;
    }
}
