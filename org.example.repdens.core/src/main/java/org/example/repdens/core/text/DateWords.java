package org.example.repdens.core.text;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The words in dates, in the languages of western Europe. All are asked for in lower case. */
final class DateWords {
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da");
    private static final int ABBREVIATION = 3;
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));
    private static final Set<String> FILLERS = new HashSet<>(
        List.of("st", "nd", "rd", "th", "er", "of", "de", "at", "t", "年", "月", "日"));

    static {
        for (String language : LANGUAGES) {
            Locale locale = Locale.forLanguageTag(language);
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = bare(month.getDisplayName(style, locale));
                    MONTHS.putIfAbsent(name, month.getValue());
                    MONTHS.putIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""),
                        month.getValue());
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                String name = bare(day.getDisplayName(TextStyle.FULL, locale));
                FILLERS.add(name);
                FILLERS.add(language.equals("en") ? name.substring(0, ABBREVIATION) : name);
            }
        }
    }

    private DateWords() {
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replace(".", "");
    }

    /** From 1 to 12, or 0 for another word. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    /** Whether the word adds nothing to a date, as a weekday does. */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }
}
