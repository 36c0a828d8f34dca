package org.example.repdens.core.data;

import java.util.Map;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/** What is known of a group beside its values: its covariates and coordinates, by name. A missing one is absent. */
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

    public boolean isEmpty() {
        return numbers.isEmpty() && texts.isEmpty();
    }
}
