package org.example.repdens.core.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.NumberText;

/**
 * What a cell of the value column says: a number, a limit as in {@code <0.05}, or a range as in {@code 20-29}.
 *
 * @param end of a range; empty for one such as {@code 90+}, and for all but ranges
 */
public record ValueText(Censoring side, Amount amount, Optional<Amount> end) {

    private static final Pattern BETWEEN = Pattern.compile("[-–—~]|\\.\\.+|\\h(?:to|bis|à)\\h");
    private static final Pattern FROM = Pattern.compile(
        "(?i)(.+?)\\h*(?:\\+|(?:and|or|&) (?:over|more|above|up|older))(\\h+\\p{L}+)?");
    private static final Pattern BEYOND = Pattern.compile(
        "(?i)(?:(under|below|less than)|over|above|more than)\\h+(.+)");
    /** As the binning functions of R, Python and KNIME name their classes. */
    private static final Pattern BRACKETS = Pattern.compile("[\\[(\\]](.+?)(?:;|,\\h|,(?=[^,;]*$))(.+)[\\])\\[]");

    /** Empty for any other text. */
    public static Optional<ValueText> parse(String cell) {
        String text = cell.strip();
        Censoring side = CensoringText.side(text);
        Optional<ValueText> single = one(side, CensoringText.withoutSign(text));
        return single.isPresent() || side != Censoring.NONE || text.length() > NumberText.LONGEST ? single
            : between(text).or(() -> inBrackets(text)).or(() -> inWords(text));
    }

    private static Optional<ValueText> one(Censoring side, String text) {
        return Amount.parse(text).map(amount -> new ValueText(side, amount, Optional.empty()));
    }

    private static Optional<ValueText> between(String text) {
        Matcher separator = BETWEEN.matcher(text);
        Optional<ValueText> range = Optional.empty();
        while (range.isEmpty() && separator.find()) {
            range = range(text.substring(0, separator.start()), text.substring(separator.end()));
        }
        return range;
    }

    private static Optional<ValueText> range(String from, String to) {
        return Amount.parse(from).flatMap(start -> Amount.parse(to)
            .map(end -> new ValueText(Censoring.WITHIN, start.sharing(end), Optional.of(end.sharing(start)))));
    }

    private static Optional<ValueText> inBrackets(String text) {
        Matcher ends = BRACKETS.matcher(text);
        return ends.matches() ? range(ends.group(1), ends.group(2)) : Optional.empty();
    }

    private static Optional<ValueText> inWords(String text) {
        Matcher from = FROM.matcher(text);
        if (from.matches()) {
            return one(Censoring.WITHIN, from.group(1) + Objects.requireNonNullElse(from.group(2), ""));
        }
        Matcher beyond = BEYOND.matcher(text);
        return beyond.matches() ? one(beyond.group(1) == null ? Censoring.ABOVE : Censoring.BELOW, beyond.group(2))
            : Optional.empty();
    }

    public Stream<Amount> amounts() {
        return Stream.concat(Stream.of(amount), end.stream());
    }
}
