package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** Finds an unused column of yes and no whose name says that it marks censored values. */
final class StatusColumns {
    private static final int ROWS = 50_000;
    private static final Set<String> YES = Set.of("1", "1.0", "true", "t", "yes", "y");
    private static final Set<String> NO = Set.of("0", "0.0", "false", "f", "no", "n");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** The words in a name, whether yes or no marks a censored value then, and on which side that lies. */
    private enum Meaning {
        RUNNING("censored|cens|censor|censoring|running|ongoing|alive|suspended|survived", true, "above"),
        ENDED("event|status|failed|failure|dead|death|died|churned|churn|observed|uncensored", false, "above"),
        UNDETECTED("nd|nondetect|non detect|not detected|bdl|below (lod|loq|dl|limit)", true, "below"),
        DETECTED("detect|detected", false, "below");

        private final Pattern name;
        private final boolean yesIsCensored;
        private final String side;

        Meaning(String words, boolean yesIsCensored, String side) {
            name = Pattern.compile("(is |was |has )?(" + words + ")( flag| indicator| status| observed| occurred)?");
            this.yesIsCensored = yesIsCensored;
            this.side = side;
        }

        static Optional<Meaning> of(Column column) {
            String words = String.join(" ", BETWEEN_WORDS.split(column.name())).strip().toLowerCase(Locale.ROOT);
            return Stream.of(values()).filter(meaning -> meaning.name.matcher(words).matches()).findFirst();
        }
    }

    private StatusColumns() {
    }

    static Optional<String> warning(Table<?> table, InputColumns columns, List<Column> unused, Monitor monitor) {
        return columns.censoring().isPresent() ? Optional.empty() : unused.stream().flatMap(column -> Meaning.of(column)
            .flatMap(meaning -> mark(table, column, meaning, monitor).map(cell -> "The column "
                + Words.quoted(column.name()) + " is not used, so every value counts as exact. If " + Words.quoted(cell)
                + " there means that the true value lies " + meaning.side + " the one given, the results are biased: "
                + "choose it as a status column (--" + meaning.side + "-when " + column.name() + "=" + cell + ")."))
            .stream()).findFirst();
    }

    /** The cell that would mark a censored value; empty if none does, or the column holds more than yes and no. */
    private static Optional<String> mark(Table<?> table, Column column, Meaning meaning, Monitor monitor) {
        int index = table.columns().indexOf(column);
        Set<String> cells = new TreeSet<>();
        FirstRows.scan(table, new int[] {index}, ROWS, row -> Optional.ofNullable(row.text(index))
            .filter(cell -> !NumberText.isMissing(cell)).ifPresent(cell -> cells.add(cell.strip())), monitor);
        return cells.stream().allMatch(cell -> says(cell, true) || says(cell, false))
            ? cells.stream().filter(cell -> says(cell, meaning.yesIsCensored)).findFirst() : Optional.empty();
    }

    private static boolean says(String cell, boolean yes) {
        return (yes ? YES : NO).contains(cell.toLowerCase(Locale.ROOT));
    }
}
