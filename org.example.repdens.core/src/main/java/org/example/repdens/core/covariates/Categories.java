package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.example.repdens.core.data.Traits;
import org.example.repdens.core.text.Words;

/**
 * A text's effect: one for each category, all from one normal law. A few categories are columns like any others. Many
 * make a <em>wide</em> term, which has no columns: see {@link Levels}.
 */
final class Categories implements Term {
    /** Over all terms; it keeps the family file within its size. */
    static final int MAX_CATEGORIES = 10_000;
    static final int MISSING = -1;
    static final int UNSEEN = -2;
    private static final int MOST_PREDICTORS = 12;

    private final TermSummary summary;
    private final String name;
    private final Map<String, Integer> codes = new HashMap<>();
    private final int[] counts;
    private final double total;
    private final boolean wide;

    /** @param counts of each category's training groups */
    Categories(String name, List<String> categories, int[] counts, boolean wide) {
        summary = new TermSummary(TermSummary.Kind.CATEGORY, List.of(name), List.of(), false, categories);
        this.name = name;
        this.counts = counts;
        this.wide = wide;
        total = Arrays.stream(counts).asLongStream().sum();
        categories.forEach(category -> codes.put(category, codes.size()));
    }

    boolean isWide() {
        return wide;
    }

    int size() {
        return counts.length;
    }

    /** The category's share of the training groups that have one. */
    double frequency(int code) {
        return counts[code] / total;
    }

    /** The number of equally frequent categories that would be as diverse. */
    double dimensions() {
        return 1 / Arrays.stream(counts).mapToDouble(count -> count / total * count / total).sum();
    }

    /** The category's number, or {@link #MISSING} or {@link #UNSEEN}. */
    int code(Traits traits) {
        String text = traits.texts().get(name);
        if (text == null && traits.numbers().containsKey(name)) {
            // A table that happens to hold only the categories 1 and 2 has them as numbers.
            text = Words.exact(traits.numbers().get(name));
        }
        return text == null ? MISSING : codes.getOrDefault(text, UNSEEN);
    }

    @Override
    public TermSummary summary() {
        return summary;
    }

    @Override
    public boolean isKnown(Traits traits) {
        return code(traits) != MISSING;
    }

    @Override
    public int[] blocks() {
        return wide ? new int[0] : new int[] {size()};
    }

    @Override
    public int predictors() {
        return wide || size() > MOST_PREDICTORS ? 0 : size();
    }

    @Override
    public void fill(Traits traits, double[] row, int offset) {
        int code = code(traits);
        if (!wide && code >= 0) {
            row[offset + code] = 1;
        }
    }

    @Override
    public Traits typical() {
        return new Traits(Map.of(), Map.of(name, summary.categories().get(0)));
    }

    @Override
    public void write(FieldSink sink) {
        sink.text(name).whole(wide ? 1 : 0).whole(size());
        for (int code = 0; code < size(); code++) {
            sink.text(summary.categories().get(code)).whole(counts[code]);
        }
    }

    static Categories read(FieldSource source) {
        String name = source.text();
        boolean wide = source.whole(0, 1) == 1;
        int[] counts = new int[source.whole(1, MAX_CATEGORIES)];
        List<String> categories = new ArrayList<>();
        for (int code = 0; code < counts.length; code++) {
            categories.add(source.text());
            counts[code] = source.whole(1, Integer.MAX_VALUE);
        }
        Categories term = new Categories(name, categories, counts, wide);
        Fields.require(term.codes.size() == counts.length, "a category twice");
        return term;
    }
}
