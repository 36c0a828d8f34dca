package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.text.Words;

/** The training groups' traits, laid out for regression. Immutable; all responses share one. */
public final class Design {
    /** Beside the coordinates. */
    public static final int MAX_COVARIATES = 30;

    private final List<Traits> groups;
    private final List<String> warnings;
    private final Basis basis;
    private final ColumnLaw law;
    /** Completed and centred, with a one for the intercept. */
    private final double[][] rows;
    private final Map<Long, int[]> incomplete = new TreeMap<>();
    /** For each wide term, each group's category. */
    private final int[][] codes;
    private final double[] breadths;

    private Design(List<Traits> groups, Screening screening) {
        this.groups = groups;
        warnings = List.copyOf(screening.warnings());
        basis = new Basis(screening.terms());
        long[] missing = groups.stream().mapToLong(basis::missing).toArray();
        rows = new double[groups.size()][];
        Arrays.setAll(rows, i -> basis.row(groups.get(i), missing[i]));
        IntStream.range(0, rows.length).filter(i -> missing[i] != 0).boxed()
            .collect(Collectors.groupingBy(i -> missing[i]))
            .forEach((set, members) -> incomplete.put(set, members.stream().mapToInt(i -> i).toArray()));
        law = ColumnLaw.fit(basis, rows, incomplete);
        Arrays.stream(rows).forEach(row -> row[0] = 1);
        codes = basis.wide().stream().map(term -> groups.stream().mapToInt(term::code).toArray()).toArray(int[][]::new);
        breadths = DoubleStream.concat(IntStream.range(0, basis.blocks()).mapToDouble(law::dimensions),
            widest() < 0 ? DoubleStream.empty() : DoubleStream.of(basis.wide().get(widest()).dimensions()))
            .map(Math::sqrt).toArray();
    }

    /**
     * @param coordinates two names, or none
     * @throws InputException if there are too many covariates, or one is a number here and a text there
     */
    public static Design of(List<Traits> groups, List<String> covariates, List<String> coordinates) {
        return of(groups, covariates, coordinates, "group");
    }

    /** For covariates that vary within groups: all that is said of groups here then holds for rows. */
    public static Design ofRows(List<Traits> rows, List<String> covariates) {
        return of(rows, covariates, List.of(), "row");
    }

    private static Design of(List<Traits> groups, List<String> covariates, List<String> coordinates, String unit) {
        List<String> names = covariates.stream().distinct().toList();
        if (names.size() > MAX_COVARIATES) {
            throw new InputException("A family takes at most " + MAX_COVARIATES + " covariates beside its coordinates, "
                + "not " + names.size() + ". Choose those that should matter most from what you know of the subject.");
        }
        if (!coordinates.isEmpty() && (coordinates.size() != 2 || coordinates.get(0).equals(coordinates.get(1)))) {
            throw new InputException("The coordinates must be two different columns, not "
                + Words.quotedList(coordinates) + ".");
        }
        List<Traits> copy = List.copyOf(groups);
        return new Design(copy, new Screening(copy, names, coordinates, unit));
    }

    /** Which covariates were left out and why, and how often the others are missing. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether no covariate is of use; a regression then has its intercept alone. */
    public boolean isEmpty() {
        return basis.terms().isEmpty();
    }

    public int size() {
        return rows.length;
    }

    /** The terms that are numbers. */
    public IntStream numbers() {
        return IntStream.range(0, basis.terms().size()).filter(t -> basis.terms().get(t) instanceof Curve);
    }

    /** As {@link Effects#line}, for one of the groups. */
    public double line(int term, int group) {
        return basis.terms().get(term).isKnown(groups.get(group)) ? rows[group][basis.start(term)] : 0;
    }

    List<Traits> groups() {
        return groups;
    }

    Basis basis() {
        return basis;
    }

    ColumnLaw law() {
        return law;
    }

    double[][] rows() {
        return rows;
    }

    /** For each set of missing terms, the groups that lack just those. */
    Map<Long, int[]> incomplete() {
        return incomplete;
    }

    /** For each block, then the widest term: the root of its effective dimensions, by which its chance gains fall. */
    double[] breadths() {
        return breadths;
    }

    int[] codes(int wideTerm) {
        return codes[wideTerm];
    }

    /** The wide term with the most categories, or -1 if there is none. */
    int widest() {
        return IntStream.range(0, codes.length).boxed().max(Comparator.comparing(k -> basis.wide().get(k).size()))
            .orElse(-1);
    }
}
