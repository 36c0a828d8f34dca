package org.example.repdens.core.text;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One number as it is written, with its unit: {@code 4.5}, {@code $1,200}, {@code 45%}, {@code 1:23:45}.
 *
 * @param numeral for {@link NumberText}, once the column's decimal mark is known; empty where the number is
 * @param number NaN unless it needs no such mark
 * @param unit empty for none
 */
public record Amount(String numeral, double number, String unit) {

    private static final String CURRENCY = "[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|CZK";
    private static final Pattern IS_CURRENCY = Pattern.compile(CURRENCY);
    private static final Pattern PREFIXED = Pattern.compile("([-−+(]?)(" + CURRENCY + ")\\h*(.+)");
    /** Only well-known units may touch the number, since 5a is a name and 12o a slip. */
    private static final Pattern SUFFIXED = Pattern.compile("(.*[\\d)])(?:\\h*([%‰]|\\p{Sc}|°\\h?\\p{L}?"
        + "|(?:[kmµμnc]?[gmsl]|[KkMG]i?B|k?Wh?|m?L|[hdkK]|min|hrs?|lbs?|ft|mph|ppm|ppb)(?:[²³]|/\\p{L}{1,3}[²³]?)?)"
        + "|\\h+([\\p{L}\\p{Sc}][\\p{L}\\p{Sc}\\d²³·./]{0,14}))");
    /** Where these are used, a comma marks thousands. */
    private static final Set<String> WITH_POINT = Set.of("$", "US$", "£", "¥", "₹");
    private static final Map<String, String> SPELLINGS = Map.of("s", DurationText.SECONDS, "sec", DurationText.SECONDS,
        "second", DurationText.SECONDS, "day", DurationText.DAYS, "hr", "hrs", "yr", "yrs", "lb", "lbs", "ml", "mL");
    private static final Set<String> COUNTED = Set.of("minute", "hour", "night", "week", "month", "year", "mile");

    static Amount known(double number, String unit) {
        return new Amount("", number, unit);
    }

    /** Empty if the text is no number with either decimal mark. */
    public static Optional<Amount> parse(String cell) {
        String text = cell.strip();
        if (text.length() > NumberText.LONGEST) {
            return Optional.empty();
        }
        return written(text, "").or(() -> DurationText.parse(text)).or(() -> withUnit(text));
    }

    private static Optional<Amount> withUnit(String text) {
        Matcher prefixed = PREFIXED.matcher(text);
        if (prefixed.matches()) {
            // Accountants write zero as a dash.
            return written(prefixed.group(3).equals("-") ? "0" : prefixed.group(1) + prefixed.group(3),
                prefixed.group(2));
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        return !suffixed.matches() ? Optional.empty()
            : written(suffixed.group(1), spelled(Objects.requireNonNullElse(suffixed.group(2), suffixed.group(3))));
    }

    private static Optional<Amount> written(String numeral, String unit) {
        return NumberText.isNumber(numeral) ? Optional.of(new Amount(numeral, Double.NaN, unit)) : Optional.empty();
    }

    /** Case matters otherwise: mW is not MW. */
    private static String spelled(String unit) {
        return COUNTED.contains(unit) ? unit + "s"
            : SPELLINGS.getOrDefault(unit, unit.replace('μ', 'µ').replaceFirst("/l$", "/L"));
    }

    public static boolean isCurrency(String unit) {
        return IS_CURRENCY.matcher(unit).matches();
    }

    /** This one with the unit of the other end of its range, if it has none. */
    public Amount sharing(Amount other) {
        return unit.isEmpty() ? new Amount(numeral, number, other.unit) : this;
    }

    /** The only decimal mark that it can have; null if it may have either. */
    public DecimalMark evidence() {
        DecimalMark mark = NumberText.hasMark(numeral) ? NumberText.evidence(numeral) : null;
        return mark == null && WITH_POINT.contains(unit) && numeral.indexOf(',') >= 0 ? DecimalMark.POINT : mark;
    }
}
