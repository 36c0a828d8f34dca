package org.example.repdens.core.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/**
 * What is known of a group or a row beside its values: its covariates and coordinates, by name. A missing one is
 * absent.
 */
public record Traits(Map<String, Double> numbers, Map<String, String> texts) {
    public static final Traits NONE = new Traits(Map.of(), Map.of());

    public Traits {
        numbers = Map.copyOf(numbers);
        texts = Map.copyOf(texts);
        numbers.forEach((name, number) -> {
            if (!Double.isFinite(number)) {
                throw new InputException("The covariate " + Words.quoted(name) + " must be finite, not " + number
                    + ". Leave it out if it is not known.");
            }
        });
    }

    /** Each name has a place in both arrays, which hold NaN and null where they have nothing. */
    public static Traits of(List<String> names, double[] numbers, String[] texts) {
        Map<String, Double> known = new HashMap<>();
        Map<String, String> named = new HashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            if (!Double.isNaN(numbers[i])) {
                known.put(names.get(i), numbers[i]);
            } else if (texts[i] != null) {
                named.put(names.get(i), texts[i]);
            }
        }
        return new Traits(known, named);
    }

    public boolean has(String name) {
        return numbers.containsKey(name) || texts.containsKey(name);
    }

    Stream<String> names() {
        return Stream.concat(numbers.keySet().stream(), texts.keySet().stream());
    }

    /** These, and of the others what these lack. */
    public Traits before(Traits others) {
        Map<String, Double> allNumbers = new HashMap<>(others.numbers);
        Map<String, String> allTexts = new HashMap<>(others.texts);
        allNumbers.putAll(numbers);
        allTexts.putAll(texts);
        return new Traits(allNumbers, allTexts);
    }

    public boolean isEmpty() {
        return numbers.isEmpty() && texts.isEmpty();
    }
}
