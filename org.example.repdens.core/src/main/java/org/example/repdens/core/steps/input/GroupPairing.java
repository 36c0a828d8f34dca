package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

import org.example.repdens.core.text.Words;

/** Says which of a table's group columns stands for which of the fit's. */
final class GroupPairing {

    private GroupPairing() {
    }

    /** Equal names are paired first, and the rest in the order in which they stand, which is told. */
    static List<String> inOrderOf(List<String> fitted, List<String> chosen, Consumer<String> notes) {
        if (fitted.size() != chosen.size() || fitted.size() < 2) {
            return chosen;
        }
        List<String> left = new ArrayList<>(chosen);
        String[] paired = new String[fitted.size()];
        for (BiPredicate<String, String> alike : List.<BiPredicate<String, String>>of(String::equals,
            String::equalsIgnoreCase)) {
            for (int i = 0; i < paired.length; i++) {
                String name = fitted.get(i);
                if (paired[i] == null) {
                    paired[i] = left.stream().filter(other -> alike.test(name, other)).findFirst().orElse(null);
                    left.remove(paired[i]);
                }
            }
        }
        List<String> told = new ArrayList<>();
        for (int i = 0; i < paired.length; i++) {
            if (paired[i] == null) {
                paired[i] = left.remove(0);
                told.add(Words.quoted(paired[i]) + " for " + Words.quoted(fitted.get(i)));
            }
        }
        if (!told.isEmpty()) {
            notes.accept("Among the group columns, took " + String.join(" and ", told) + (told.size() == 1 ? "."
                : ", by their order. If that is wrong, give them the names that they have in the fit."));
        }
        return List.of(paired);
    }
}
