package org.example.repdens.core.view;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.steps.fit.ResultColumn;

/**
 * What a result column asks of a distribution, as its name tells.
 *
 * @param number the probability, period or threshold in the name; NaN if it has none
 */
record Asked(Kind kind, double number) {
    private static final Pattern NAME = Pattern.compile("([a-z]+)(-?\\d[\\d.E+-]*)?");

    /** Each with the start of its columns' names. */
    enum Kind {
        MEAN("mean"), DEVIATION("sd"), QUANTILE("q"), HIGH("rl"), LOW("low"), ABOVE("above"), EXCESS("excess"),
        OTHER("");

        private final String prefix;

        Kind(String prefix) {
            this.prefix = prefix;
        }
    }

    static Asked by(ResultColumn column) {
        Matcher name = NAME.matcher(column.name());
        return Stream.of(Kind.values()).filter(kind -> name.matches() && kind.prefix.equals(name.group(1))).findFirst()
            .map(kind -> new Asked(kind, name.group(2) == null ? Double.NaN : Double.parseDouble(name.group(2))))
            .orElse(new Asked(Kind.OTHER, Double.NaN));
    }

    /** NaN where the distribution alone does not tell. */
    double of(Density density) {
        return switch (kind) {
            case MEAN -> density.mean();
            case DEVIATION -> density.standardDeviation();
            case QUANTILE -> density.quantile(number);
            case HIGH -> density.returnLevel(number);
            case LOW -> density.quantile(1 / number);
            case ABOVE -> density.survivalProbability(number);
            case EXCESS -> density.excess(number);
            case OTHER -> Double.NaN;
        };
    }

    /** With a return period counted in values, of which so many make one of its units. */
    Asked inValues(double perUnit) {
        return !isReturnLevel() ? this : new Asked(number * perUnit > 1 ? kind : Kind.OTHER, number * perUnit);
    }

    boolean isReturnLevel() {
        return kind == Kind.HIGH || kind == Kind.LOW;
    }

    /** Whether it is a distance, which may be of any size, and not a place among the values. */
    boolean isAmount() {
        return kind == Kind.DEVIATION || kind == Kind.EXCESS;
    }
}
