package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.text.Words;

/** Reads the covariates and coordinates in a group's rows. A row may leave one out, but not contradict another. */
final class TraitReader {
    private static final int MOST_SHARED = 10_000;

    private final InputColumns columns;
    private final List<Trait> traits;
    /** One copy of each category, however many groups have it. */
    private final Map<String, String> categories = new HashMap<>();

    private record Trait(String name, int index, boolean isNumeric) { }

    /** What the rows so far have said of one group: NaN and null where nothing. */
    record Known(double[] numbers, String[] texts) { }

    TraitReader(InputColumns columns) {
        this.columns = columns;
        traits = columns.traits().entrySet().stream().map(trait -> new Trait(trait.getKey(),
            columns.table().indexOf(trait.getValue()), trait.getValue().type().isNumeric())).toList();
    }

    boolean isIdle() {
        return traits.isEmpty();
    }

    Known nothing() {
        double[] numbers = new double[traits.size()];
        Arrays.fill(numbers, Double.NaN);
        return new Known(numbers, new String[traits.size()]);
    }

    void add(Row<?> row, Known known) {
        for (int i = 0; i < traits.size(); i++) {
            Trait trait = traits.get(i);
            if (trait.isNumeric) {
                double number = row.number(trait.index) + 0.0;
                if (Double.isFinite(number) && number != known.numbers[i]) {
                    if (!Double.isNaN(known.numbers[i])) {
                        throw varies(trait, Double.toString(known.numbers[i]), Double.toString(number), row);
                    }
                    known.numbers[i] = number;
                }
            } else {
                String text = row.category(trait.index);
                if (text != null && !text.equals(known.texts[i]) && !text.isBlank()) {
                    if (known.texts[i] != null) {
                        throw varies(trait, Words.quoted(known.texts[i]), Words.quoted(text), row);
                    }
                    known.texts[i] = categories.size() < MOST_SHARED ? categories.computeIfAbsent(text, same -> same)
                        : text;
                }
            }
        }
    }

    private InputException varies(Trait trait, String earlier, String now, Row<?> row) {
        return new InputException("The covariate " + Words.quoted(trait.name) + " varies within a group: it is " + now
            + " " + columns.place(row) + ", but " + earlier + " in an earlier row. A covariate describes a whole "
            + "group. Correct it, use one summary for the group, or make it a group column too.");
    }

    Traits traits(Known known) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < traits.size(); i++) {
            if (!Double.isNaN(known.numbers[i])) {
                numbers.put(traits.get(i).name, known.numbers[i]);
            } else if (known.texts[i] != null) {
                texts.put(traits.get(i).name, known.texts[i]);
            }
        }
        return new Traits(numbers, texts);
    }
}
