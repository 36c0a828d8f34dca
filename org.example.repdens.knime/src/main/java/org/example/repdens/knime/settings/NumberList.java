package org.example.repdens.knime.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;

/**
 * A setting that lists numbers in one text, which a single flow variable can set.
 *
 * @param name of the numbers, for messages
 */
public record NumberList(String name, String example) {
    public static final String QUANTILES_EXAMPLE = "0.5, 0.95";
    public static final String PERIODS_EXAMPLE = "10, 30, 100";
    public static final String THRESHOLDS_EXAMPLE = "14.5, 60";
    public static final String CODES_EXAMPLE = "-99, 999.9";
    public static final String CODES_TITLE = "Codes for missing values";
    public static final String CODES_HELP = "Numbers or words that stand for \"no value\", with commas between.";
    public static final String CODES_PLACEHOLDER = "For example " + CODES_EXAMPLE + ", refused";
    public static final NumberList QUANTILES = new NumberList("quantiles", QUANTILES_EXAMPLE);
    public static final NumberList PERIODS = new NumberList("return periods", PERIODS_EXAMPLE);
    public static final NumberList THRESHOLDS = new NumberList("thresholds", THRESHOLDS_EXAMPLE);

    private static final Pattern ITEM = Pattern.compile("[^,;]+");
    private static final Pattern NUMBER = Pattern.compile("|[-+]?[\\d.]*\\d\\.?([eE][-+]?\\d+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
    /** As in 2,33 or 1,000, which people write for one number; 10,30,100 and 0.5,0.9 are plainly lists. */
    private static final String AMBIGUOUS = "(?<![\\d.]|\\d,)\\d+,\\d+(?![\\d.]|,\\d)";
    private static final String ADVICE = "Write decimals with a point, and put a space after each comma between "
        + "numbers.";

    /** Shows an error under the field while the user types. */
    public static final class Syntax extends PatternValidation {
        @Override
        protected String getPattern() {
            return "^(?!.*" + AMBIGUOUS + ")[-+\\d.eE,;\\s]*$";
        }

        @Override
        public String getErrorMessage() {
            // A second line would run into the next label.
            return "Enter numbers with a decimal point, and spaces between them.";
        }
    }

    public static String format(List<Double> numbers) {
        return numbers.stream().map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
            .collect(Collectors.joining(", "));
    }

    /** The items of a list that may hold words beside its numbers. */
    public static List<String> words(String text) {
        return ITEM.matcher(Objects.requireNonNullElse(text, "")).results().map(item -> item.group().strip())
            .filter(NumberList::isWord).toList();
    }

    /** The numbers among the codes for missing values. */
    public static List<Double> codes(String text) {
        return new NumberList("codes for missing values", CODES_EXAMPLE).parse(withoutWords(text));
    }

    private static String withoutWords(String text) {
        return ITEM.matcher(Objects.requireNonNullElse(text, "")).replaceAll(item -> isWord(item.group()) ? " " : "$0");
    }

    private static boolean isWord(String item) {
        return !Stream.of(item.strip().split("\\s+")).allMatch(NUMBER.asMatchPredicate());
    }

    /** Refuses a comma that may be a decimal mark. */
    public List<Double> parse(String text) {
        ambiguity(text).ifPresent(found -> {
            throw new InputException("The " + name + " have \"" + found + "\", which may be one number or two. "
                + ADVICE);
        });
        return parseLeniently(text);
    }

    /** Every comma separates. For the settings that version 1.0 read so, which must keep their meaning. */
    public List<Double> parseLeniently(String text) {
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

    /** The warning that goes with {@link #parseLeniently}. */
    public Optional<String> doubt(String text) {
        return ambiguity(text).map(found -> "Read \"" + found + "\" in the " + name + " as the two numbers "
            + found.replace(",", " and ") + ". " + ADVICE);
    }

    private static Optional<String> ambiguity(String text) {
        return Pattern.compile(AMBIGUOUS).matcher(Objects.requireNonNullElse(text, "")).results().findFirst()
            .map(MatchResult::group);
    }
}
