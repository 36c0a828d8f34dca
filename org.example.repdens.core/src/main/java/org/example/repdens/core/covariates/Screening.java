package org.example.repdens.core.covariates;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Traits;
import org.example.repdens.core.text.Words;

/** Turns the chosen columns into terms: leaves out those that can say nothing, and shares out the basis's room. */
final class Screening {
    /** The text with the most categories is wide if it has more than these. */
    private static final int FEW_CATEGORIES = 40;
    /** In UTF-8, over all categories; the family file may need three times as many. */
    private static final int MAX_NAME_BYTES = 400_000;
    /** Two numbers are one in different units if they differ by less than this share of their range. */
    private static final double SAME = 1e-9;

    private final List<Traits> groups;
    /** What each of them is, in a message. */
    private final String unit;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Term> terms = new HashMap<>();
    /** Each usable number's known values, in order. */
    private final Map<String, double[]> numbers = new LinkedHashMap<>();
    /** Each usable text's counts. */
    private final Map<String, Map<String, Integer>> texts = new LinkedHashMap<>();
    /** What is left of a column when its unit, or its categories' names, are taken away. */
    private final Map<String, double[]> patterns = new LinkedHashMap<>();
    private final List<Term> kept = new ArrayList<>();

    Screening(List<Traits> groups, List<String> covariates, List<String> coordinates, String unit) {
        this.groups = groups;
        this.unit = unit;
        for (String name : covariates) {
            if (coordinates.contains(name)) {
                leaveOut(name, "is also a coordinate");
            } else if (groups.stream().anyMatch(group -> group.texts().containsKey(name))
                && groups.stream().noneMatch(group -> group.numbers().containsKey(name))) {
                screenText(name);
            } else {
                screenNumber(name);
            }
        }
        List<Surface> surfaces = coordinates.isEmpty() ? List.of() : surface(coordinates);
        int room = Basis.MAX_WIDTH - 1 - surfaces.stream().mapToInt(Term::width).sum();
        int each = Math.min(Curve.MAX_WIDTH, room / Math.max(1, numbers.size() + texts.size()));
        numbers.forEach((name, sorted) -> terms.put(name, Curve.of(name, sorted, each)));
        addCategories(room - terms.values().stream().mapToInt(Term::width).sum());
        covariates.stream().map(terms::get).filter(Objects::nonNull).forEach(kept::add);
        kept.addAll(surfaces);
        kept.forEach(this::countMissing);
    }

    List<Term> terms() {
        return kept;
    }

    List<String> warnings() {
        return warnings;
    }

    private void screenNumber(String name) {
        double[] values = groups.stream()
            .mapToDouble(group -> Term.hasNumber(group, name) ? group.numbers().get(name) : Double.NaN).toArray();
        double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            leaveOut(name, "is missing for every " + unit);
        } else if (sorted[sorted.length - 1] - sorted[0] <= 4 * Math.ulp(sorted[0])) {
            leaveOut(name, "is the same for every " + unit);
        } else if (isNew(name, Arrays.stream(values).map(Warp.straight(sorted[0], sorted[sorted.length - 1])::apply)
            .toArray())) {
            numbers.put(name, sorted);
        }
    }

    private void screenText(String name) {
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> firstMet = new HashMap<>();
        double[] pattern = new double[groups.size()];
        for (int i = 0; i < pattern.length; i++) {
            String text = groups.get(i).texts().get(name);
            // From two upwards, so that no number's pattern, which is within ±1, is the same.
            pattern[i] = text == null ? Double.NaN : firstMet.computeIfAbsent(text, first -> 2 + firstMet.size());
            if (text != null) {
                counts.merge(text, 1, Integer::sum);
            }
        }
        if (counts.size() == 1) {
            leaveOut(name, "is the same for every " + unit);
        } else if (counts.values().stream().allMatch(count -> count == 1)) {
            leaveOut(name, "is a text that no two " + unit + "s share");
        } else if (isNew(name, pattern)) {
            texts.put(name, counts);
        }
    }

    private boolean isNew(String name, double[] pattern) {
        for (Map.Entry<String, double[]> other : patterns.entrySet()) {
            if (matches(pattern, other.getValue(), 1) || matches(pattern, other.getValue(), -1)) {
                leaveOut(name, "repeats " + Words.quoted(other.getKey()));
                return false;
            }
        }
        patterns.put(name, pattern);
        return true;
    }

    private static boolean matches(double[] a, double[] b, int sign) {
        return IntStream.range(0, a.length)
            .allMatch(i -> Double.isNaN(a[i]) ? Double.isNaN(b[i]) : Math.abs(a[i] - sign * b[i]) < SAME);
    }

    private List<Surface> surface(List<String> names) {
        List<double[]> places = groups.stream()
            .filter(group -> Term.hasNumber(group, names.get(0)) & Term.hasNumber(group, names.get(1)))
            .map(group -> names.stream().mapToDouble(name -> group.numbers().get(name) + 0.0).toArray()).toList();
        if (places.stream().allMatch(place -> Arrays.equals(place, places.get(0)))) {
            warnings.add("The coordinates " + Words.quotedList(names) + " are "
                + (places.isEmpty() ? "missing" : "the same") + " for every group, so they were left out.");
            return List.of();
        }
        return List.of(Surface.of(names, places));
    }

    /** The texts with the fewest categories are served first. */
    private void addCategories(int room) {
        List<String> names = texts.keySet().stream().sorted(Comparator.comparing(name -> texts.get(name).size()))
            .toList();
        int columns = room;
        int categories = Categories.MAX_CATEGORIES;
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            Map<String, Integer> counts = texts.get(name);
            List<String> frequent = mostFrequent(counts, categories / (names.size() - k),
                MAX_NAME_BYTES / names.size());
            if (frequent.isEmpty()) {
                leaveOut(name, "has categories whose names are too long to store");
                continue;
            }
            boolean cut = frequent.size() < counts.size();
            if (cut) {
                warnings.add("The covariate " + Words.quoted(name) + " has more categories than a family can hold. The "
                    + Words.count(counts.size() - frequent.size(), "rarest one") + " will count as unseen.");
            }
            boolean wide = cut || counts.size() > columns || k == names.size() - 1 && counts.size() > FEW_CATEGORIES;
            Term term = new Categories(name, frequent, frequent.stream().mapToInt(counts::get).toArray(), wide);
            terms.put(name, term);
            columns -= term.width();
            categories -= frequent.size();
        }
    }

    private static List<String> mostFrequent(Map<String, Integer> counts, int most, int mostBytes) {
        List<String> frequent = new ArrayList<>();
        long bytes = 0;
        for (String category : counts.keySet().stream().sorted(Comparator.comparing(counts::get).reversed()).toList()) {
            bytes += category.getBytes(StandardCharsets.UTF_8).length;
            if (frequent.size() == most || bytes > mostBytes) {
                break;
            }
            frequent.add(category);
        }
        return frequent;
    }

    private void countMissing(Term term) {
        long missing = groups.stream().filter(group -> !term.isKnown(group)).count();
        if (missing > 0) {
            warnings.add((term instanceof Surface ? "The place " : "The covariate ")
                + Words.quoted(term.summary().name()) + " is missing for " + Words.count(missing, unit)
                + ". Training used what else is known of " + (missing == 1 ? "it." : "them."));
        }
    }

    private void leaveOut(String name, String reason) {
        warnings.add("The covariate " + Words.quoted(name) + " " + reason + ", so it was left out.");
    }
}
