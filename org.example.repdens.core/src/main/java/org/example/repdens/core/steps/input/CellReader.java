package org.example.repdens.core.steps.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.ValueText;
import org.example.repdens.core.text.Amount;
import org.example.repdens.core.text.DateText;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Reads the cells of one column of values. It holds the last, so that a plain number allocates nothing. */
final class CellReader {

    /** Limits and ranges repeat, so this many different cells are parsed only once. */
    private static final int MOST_KNOWN = 512;
    private static final Pattern NOT_DETECTED = Pattern.compile(
        "n\\.?d\\.?|b?[dlq]l|b?l[oq][dq]|<.*|trace|(not|non)[ -]?detect(ed)?|below .*");
    private static final Pattern MONTHS_OR_YEARS = Pattern.compile("P(-?\\d+[YMD])+");

    private final InputColumns columns;
    private final String subject;
    private final int index;
    private final boolean isText;
    private final OneUnit unit;
    private final TextNumbers numbers;
    private final Set<String> missingWords;
    private final Map<String, Parsed> known = new HashMap<>();
    private String droppedLimit;
    private OptionalDouble atMost = OptionalDouble.empty();
    private Censoring side;
    private double from;
    private double to;

    private record Parsed(Censoring side, double from, double to) {

        static final Parsed MISSING = new Parsed(Censoring.NONE, Double.NaN, Double.NaN);
    }

    CellReader(InputColumns columns, Column column, String role, OneUnit unit) {
        this.columns = columns;
        this.unit = unit;
        subject = "The " + role + " column " + Words.quoted(column.name());
        index = columns.table().indexOf(column);
        isText = !column.type().isNumeric();
        numbers = new TextNumbers(column.name(), columns::place);
        missingWords = columns.qualifiers().missingWords().stream().map(CellReader::folded).collect(Collectors.toSet());
    }

    private static String folded(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    void read(Row<?> row) {
        from = isText ? Double.NaN : row.plainNumber(index);
        side = Censoring.NONE;
        if (Double.isNaN(from) && !isText) {
            from = row.plainNumberAfterSign(index);
            side = Double.isNaN(from) || CensoringText.includesLimit(row.text(index)) ? Censoring.NONE
                : CensoringText.side(row.text(index));
            from = side == Censoring.NONE ? Double.NaN : from;
        }
        if (Double.isNaN(from)) {
            readText(row);
        } else {
            to = from;
            unit.addPlain(from, index, row);
        }
    }

    private void readText(Row<?> row) {
        String text = row.text(index);
        Parsed parsed = text == null ? Parsed.MISSING : known.get(text);
        if (parsed == null) {
            parsed = parse(text, row);
            if (known.size() < MOST_KNOWN) {
                known.put(text, parsed);
            }
        }
        side = parsed.side;
        from = parsed.from;
        to = parsed.to;
    }

    private Parsed parse(String text, Row<?> row) {
        if (NumberText.isMissing(text)) {
            return Parsed.MISSING;
        }
        if (!missingWords.isEmpty() && missingWords.contains(folded(text))) {
            droppedLimit = NOT_DETECTED.matcher(folded(text)).matches() ? text : droppedLimit;
            return Parsed.MISSING;
        }
        Optional<ValueText> value = ValueText.parse(text);
        if (value.isEmpty()) {
            throw noNumber(text, row);
        }
        double start = number(value.get().amount(), row);
        if (CensoringText.includesLimit(text)) {
            if (value.get().side() == Censoring.ABOVE) {
                return new Parsed(Censoring.WITHIN, start, Double.POSITIVE_INFINITY);
            }
            noteAtMost(start);
        }
        if (value.get().side() != Censoring.WITHIN) {
            return new Parsed(value.get().side(), start, start);
        }
        double end = value.get().end().map(amount -> number(amount, row)).orElse(Double.POSITIVE_INFINITY);
        if (end < start) {
            throw refusal(text, row, "a range that ends below its start. If it is a date, the column holds no values; "
                + "else write the lower end first.");
        }
        return start == end ? new Parsed(Censoring.NONE, start, end)
            : Double.isInfinite(start) ? new Parsed(Censoring.BELOW, end, end)
            : new Parsed(Censoring.WITHIN, start, end);
    }

    /** No observation stands for "this or less", which differs from "less" where values are whole numbers. */
    void noteAtMost(double limit) {
        atMost = atMost.isEmpty() && limit == Math.rint(limit) ? OptionalDouble.of(limit) : atMost;
    }

    private double number(Amount amount, Row<?> row) {
        double number = amount.numeral().isEmpty() ? amount.number()
            : row.numberIn(index, amount).orElseGet(() -> numbers.parse(amount, row));
        unit.add(amount.unit(), number, index, row);
        return number;
    }

    private InputException noNumber(String text, Row<?> row) {
        if (MONTHS_OR_YEARS.matcher(text).matches()) {
            return refusal(text, row, "a period of months or years, which have no fixed length. Give it in days: in "
                + "KNIME's Date&Time Difference node, choose a granularity.");
        }
        if (DateText.isDate(text)) {
            return refusal(text, row, "not a number but a date. A spreadsheet may have made it of a number or a range, "
                + "such as 1.5 or 1-5: save the column as text there.");
        }
        if (!isText) {
            // An adapter that can tell more of the fault does so here.
            row.number(index);
        }
        return refusal(text, row, "not a number. " + CensoringText.REMEDY);
    }

    private InputException refusal(String text, Row<?> row, String fault) {
        return new InputException(subject + " has " + Words.quoted(text) + " " + columns.place(row) + ", which is "
            + fault);
    }

    Censoring side() {
        return side;
    }

    /** The value, the limit, or the start of the range; NaN if it is missing. */
    double from() {
        return from;
    }

    double to() {
        return to;
    }

    Stream<String> warnings() {
        return Stream.of(numbers.warning().stream(), Stream.ofNullable(droppedLimit).map(word -> Words.quoted(word)
            + " is listed as missing. If it means \"below a limit\", leaving it out makes the results too high: write "
            + "the limit instead, as in <0.05."), atMost.stream().mapToObj(limit -> "≤" + Words.exact(limit)
                + " is read as below " + Words.exact(limit) + ". If the values are whole numbers, write <"
                + Words.exact(limit + 1) + " instead.")).flatMap(some -> some);
    }
}
