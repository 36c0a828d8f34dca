package org.example.repdens.core.steps.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.TimeText;
import org.example.repdens.core.text.Words;

/**
 * A covariate's cell in the rows that the results are for.
 *
 * @param cell a number with a decimal point, a category, or a date; in place of a date, a year means all of
 *     its seasons
 * @param isLatest whether it is the fitted table's latest time, which the user did not set; it means all seasons too
 */
public record Setting(String covariate, String cell, boolean isLatest) {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    public Setting {
        if (covariate.isBlank() || cell.isBlank()) {
            throw new InputException("Results for chosen rows need a covariate and its value, such as mode=sea.");
        }
    }

    public Setting(String covariate, String cell) {
        this(covariate, cell, false);
    }

    /** The settings, with the latest time unless they have one. */
    static List<Setting> withLatest(List<Setting> settings, TimeColumn column, double latest) {
        return ofTime(settings, column).isPresent() ? settings : Stream.concat(settings.stream(),
            Stream.of(new Setting(column.name(), column.clock().text(latest), true))).toList();
    }

    static Optional<Setting> ofTime(List<Setting> settings, TimeColumn column) {
        return settings.stream().filter(setting -> setting.names(column.name())).findFirst();
    }

    /** From the text COLUMN=CELL. */
    public static Setting parse(String text) {
        int sign = text.indexOf('=');
        return new Setting(text.substring(0, Math.max(0, sign)), text.substring(sign + 1));
    }

    /** Before training, it is only known which columns are covariates. */
    void requireAmong(FamilySpec family) {
        List<String> covariates = Stream.concat(family.covariates().stream(),
            family.time().map(TimeColumn::name).stream()).toList();
        if (covariates.stream().noneMatch(this::names)) {
            throw refusal(covariates.isEmpty() ? "the family has no covariates and no time column."
                : "the family's covariates " + (family.time().isPresent() ? "and time " : "") + "are "
                + Words.quotedList(covariates) + ".");
        }
    }

    private boolean names(String column) {
        return column.equals(covariate) || column.equalsIgnoreCase(covariate.strip());
    }

    private InputException refusal(String reason) {
        return new InputException("The results cannot be for a chosen " + Words.quoted(covariate) + ": " + reason);
    }

    /** Refuses what the family's rows cannot have. */
    static Occasion occasion(List<Setting> settings, DensityFamily family) {
        List<TermSummary> terms = family.rows().map(rows -> rows.effects().terms()).orElse(List.of());
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (Setting setting : settings) {
            Optional<TimeColumn> time = family.spec().time().filter(column -> setting.names(column.name()));
            String name = time.map(TimeColumn::name).orElseGet(() -> setting.among(terms).name());
            if (numbers.containsKey(name) || texts.containsKey(name)) {
                throw new InputException("The covariate " + Words.quoted(name) + " is set twice. Keep one value.");
            }
            if (time.isPresent()) {
                numbers.put(name, setting.time(time.get()));
            } else if (setting.among(terms).kind() == TermSummary.Kind.CATEGORY) {
                texts.put(name, setting.cell);
            } else {
                numbers.put(name, setting.number());
            }
        }
        Occasion set = Occasion.of(new Traits(numbers, texts));
        return family.spec().time().filter(column -> ofTime(settings, column).filter(one -> one.isYearRound(column))
            .isPresent()).map(column -> set.asOf(column, numbers.get(column.name()))).orElse(set);
    }

    private TermSummary among(List<TermSummary> terms) {
        return terms.stream().filter(term -> term.name().equals(covariate)).findFirst()
            .or(() -> terms.stream().filter(term -> term.name().equalsIgnoreCase(covariate.strip())).findFirst())
            .orElseThrow(() -> refusal("it does not vary within the family's groups."));
    }

    private boolean isYearOfDates(TimeColumn column) {
        return column.clock().hasDates() && YEAR.matcher(cell.strip()).matches();
    }

    private boolean isYearRound(TimeColumn column) {
        return isLatest || isYearOfDates(column);
    }

    private double time(TimeColumn column) {
        double time = TimeText.parse(cell.strip() + (isYearOfDates(column) ? "-07-02" : ""), column.clock(),
            column.order());
        if (Double.isNaN(time)) {
            throw refusal("it is set to " + Words.quoted(cell)
                + TimeText.problem(cell, column.clock(), column.order()));
        }
        return time;
    }

    /** The time as it was read, whichever way it was written. */
    String timeText(TimeColumn column) {
        return isYearOfDates(column) ? cell.strip() : column.clock().text(time(column));
    }

    /** As in: 2024-12-31, the table's latest time, over all seasons. */
    String timeInWords(TimeColumn column) {
        return (column.clock() == Clock.NUMBERS ? column.name() + " " : "") + timeText(column)
            + (isLatest ? ", the table's latest time" : "")
            + (column.clock().hasDates() && isYearRound(column) ? ", over all seasons" : "");
    }

    private double number() {
        double number = NumberText.parse(cell.strip(), DecimalMark.POINT);
        if (!Double.isFinite(number)) {
            throw new InputException("The covariate " + Words.quoted(covariate)
                + " is a number, so it cannot be set to "
                + Words.quoted(cell) + ". Write a number such as 2.5.");
        }
        return number + 0.0;
    }

    /** As in: mode is sea. */
    public String words() {
        return covariate + " is " + cell;
    }
}
