package org.example.repdens.core.steps.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.text.Words;

/** Finds names that differ only in case or spacing. */
final class LookAlikes {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}\\p{Cc}]");
    private static final int NAMES_PER_CHECK = 4096;

    private LookAlikes() {
    }

    /** Sorts hashes, which for a million names takes a tenth of the memory of a map. */
    static Optional<String> warning(String what, int count, IntFunction<String> name, Monitor monitor) {
        long[] hashes = new long[count];
        for (int i = 0; i < count; i++) {
            if (i % NAMES_PER_CHECK == 0) {
                monitor.checkCancelled();
            }
            hashes[i] = (long) folded(name.apply(i)).hashCode() << Integer.SIZE | i;
        }
        Arrays.sort(hashes);
        Map<String, Set<String>> spellings = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            if (sameHash(hashes, i - 1) || sameHash(hashes, i)) {
                String text = name.apply((int) hashes[i]);
                spellings.computeIfAbsent(folded(text), first -> new LinkedHashSet<>()).add(text);
            }
        }
        List<String> alike = spellings.values().stream().filter(set -> set.size() > 1)
            .map(set -> "(" + Words.quotedList(List.copyOf(set)) + ")").toList();
        return alike.isEmpty() ? Optional.empty() : Optional.of("Some " + what + " differ only in case or spacing, and "
            + "were kept apart: " + Words.list(alike) + ". If they mean the same, spell them alike.");
    }

    private static boolean sameHash(long[] hashes, int first) {
        return first >= 0 && first + 1 < hashes.length
            && hashes[first] >> Integer.SIZE == hashes[first + 1] >> Integer.SIZE;
    }

    private static String folded(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || name.charAt(i) > '~') {
                return INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("")
                    .toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
            }
        }
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
