package org.example.repdens.core.check;

import java.util.List;
import java.util.Optional;

/** The doubts about one group's results. Where several touch a result, the first speaks for all. Immutable. */
public final class Doubts {
    public static final Doubts NONE = new Doubts(List.of());

    private final List<Rule> rules;

    /** The results that a doubt touches. */
    @FunctionalInterface
    interface Stretch {
        boolean holds(double value, double probability);
    }

    /** @param moments whether it touches the mean and the standard deviation too */
    record Rule(Doubt doubt, Stretch stretch, boolean moments) { }

    Doubts(List<Rule> rules) {
        this.rules = rules;
    }

    /** For a quantile, a chance or a percentile: the value, and the probability at or below it. */
    public Optional<Doubt> at(double value, double probability) {
        for (int i = 0; i < rules.size(); i++) {
            if (rules.get(i).stretch.holds(value, probability)) {
                return Optional.of(rules.get(i).doubt);
            }
        }
        return Optional.empty();
    }

    /** For the mean and the standard deviation. */
    public Optional<Doubt> ofMoments() {
        return rules.isEmpty() ? Optional.empty() : rules.stream().filter(Rule::moments).map(Rule::doubt).findFirst();
    }
}
