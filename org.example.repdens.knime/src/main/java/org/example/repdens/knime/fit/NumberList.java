package org.example.repdens.knime.fit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.example.repdens.core.InputException;

/** A list of numbers as one text, which a single flow variable can set. */
final class NumberList {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");

    private NumberList() {
    }

    static String format(List<Double> numbers) {
        return numbers.stream().map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
            .collect(Collectors.joining(", "));
    }

    /** The name and the example are for the message. */
    static List<Double> parse(String text, String name, String example) {
        return SEPARATOR.splitAsStream(Objects.requireNonNullElse(text, "")).filter(item -> !item.isEmpty())
            .map(item -> {
                try {
                    return new BigDecimal(item).doubleValue();
                } catch (NumberFormatException e) {
                    throw new InputException("The " + name + " have \"" + item + "\", which is not a number. Write "
                        + "them like this: " + example, e);
                }
            }).toList();
    }
}
