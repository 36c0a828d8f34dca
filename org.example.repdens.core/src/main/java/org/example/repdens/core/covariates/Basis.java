package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Traits;

/** The terms' columns side by side, after the intercept's. A set of terms is a long with a bit for each. */
final class Basis {
    /** Time and the family file grow with its square. */
    static final int MAX_WIDTH = 256;

    private final List<Term> terms;
    private final List<Categories> wide;
    /** Each term's first column, and the width. */
    private final int[] starts;
    /** Each block's first column, and the width. */
    private final int[] blockStarts;

    Basis(List<Term> terms) {
        this.terms = List.copyOf(terms);
        wide = terms.stream().filter(term -> term.width() == 0).map(Categories.class::cast).toList();
        starts = startsOf(terms.stream().mapToInt(Term::width));
        blockStarts = startsOf(terms.stream().flatMapToInt(term -> Arrays.stream(term.blocks())));
    }

    private static int[] startsOf(IntStream widths) {
        int[] starts = IntStream.concat(IntStream.of(1), widths).toArray();
        for (int k = 1; k < starts.length; k++) {
            starts[k] += starts[k - 1];
        }
        return starts;
    }

    List<Term> terms() {
        return terms;
    }

    /** The terms that have no columns. */
    List<Categories> wide() {
        return wide;
    }

    int width() {
        return starts[terms.size()];
    }

    int start(int term) {
        return starts[term];
    }

    int blocks() {
        return blockStarts.length - 1;
    }

    int blockStart(int block) {
        return blockStarts[block];
    }

    int firstBlock(int term) {
        return Arrays.binarySearch(blockStarts, starts[term]);
    }

    /** The terms with columns that the traits lack. */
    long missing(Traits traits) {
        long missing = 0;
        for (int t = 0; t < terms.size(); t++) {
            if (!terms.get(t).isKnown(traits) && starts[t + 1] > starts[t]) {
                missing |= 1L << t;
            }
        }
        return missing;
    }

    /** Not centred, and zero for the intercept and the missing terms. */
    double[] row(Traits traits, long missing) {
        double[] row = new double[width()];
        for (int t = 0; t < terms.size(); t++) {
            if (!contains(missing, t)) {
                terms.get(t).fill(traits, row, starts[t]);
            }
        }
        return row;
    }

    /** A hash of the traits that the terms read. */
    long fingerprint(Traits traits) {
        long hash = 0;
        for (Term term : terms) {
            for (String name : term.summary().columns()) {
                hash = HashedShares.mix(hash, term instanceof Categories categories ? categories.code(traits)
                    : Double.doubleToLongBits(traits.numbers().getOrDefault(name, Double.NaN) + 0.0));
            }
        }
        return hash;
    }

    int[] columns(long set) {
        return IntStream.range(0, terms.size()).filter(t -> contains(set, t))
            .flatMap(t -> IntStream.range(starts[t], starts[t + 1])).toArray();
    }

    /** The columns from which the missing terms are guessed. */
    int[] predictors(long missing) {
        return IntStream.range(0, terms.size()).filter(t -> !contains(missing, t))
            .flatMap(t -> IntStream.range(starts[t], starts[t] + terms.get(t).predictors())).toArray();
    }

    private static boolean contains(long set, int term) {
        return (set >> term & 1) == 1;
    }

    void write(FieldSink sink) {
        sink.key("terms").whole(terms.size());
        terms.forEach(term -> term.write(sink.key("term").whole(term.summary().kind().ordinal())));
    }

    static Basis read(FieldSource source) {
        List<Term> terms = new ArrayList<>();
        for (int left = source.key("terms").whole(0, Design.MAX_COVARIATES + 1); left > 0; left--) {
            terms.add(switch (Fields.readChoice(source.key("term"), TermSummary.Kind.values())) {
                case NUMBER -> Curve.read(source);
                case CATEGORY -> Categories.read(source);
                case PLACE -> Surface.read(source);
            });
        }
        Basis basis = new Basis(terms);
        List<String> names = terms.stream().flatMap(term -> term.summary().columns().stream()).toList();
        Fields.require(names.stream().distinct().count() == names.size(), "a name twice");
        Fields.require(basis.width() <= MAX_WIDTH, "too many columns");
        return basis;
    }
}
