package org.example.repdens.core.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Sorting;

/** Sets what a family foretells of a table's values beside what occurs. One table can try several families. */
public final class TrainingCheck {
    /** So many values show a tail of 1% that is twice too heavy. More would slow training by a tenth. */
    private static final double ENOUGH_VALUES = 4000;
    private static final int LEAST_GROUPS = 80;
    private static final int ENOUGH_GROUPS = 200;
    /** Of very many groups, one in so many is taken, up to a limit. */
    private static final int ONE_IN = 100;
    private static final int MOST_GROUPS = 2000;
    private static final int GROUPS_PER_TASK = 16;
    /** Levels and sizes are each cut into so many strata. */
    private static final int STRATA = 3;
    /** What fewer groups share is left to their own fits' checks. */
    private static final int LEAST_IN_STRATUM = 5;

    private final List<Group> selection;
    private final Cuts cuts;
    private final Span reach;
    private final double largest;

    /** Each group has values. Neither their names, nor their order, nor the unit decide which are checked. */
    public TrainingCheck(List<Group> groups, Monitor monitor) {
        List<Group> sorted = new ArrayList<>(groups);
        sorted.sort(Sorting.cancellable(Comparator.comparing(Group::sample, TrainingCheck::byContent), monitor));
        int count = Math.min(groups.size(), groupsNeeded(groups));
        selection = IntStream.range(0, count).mapToObj(i -> sorted.get((int) ((i + 0.5) * sorted.size() / count)))
            .toList();
        cuts = Cuts.of(selection);
        largest = groups.stream().mapToDouble(group -> Absurdity.largest(group.sample())).max().orElseThrow();
        reach = Span.uncensored(groups.stream().map(Group::sample).toList());
    }

    private static int groupsNeeded(List<Group> groups) {
        double weight = groups.stream().mapToDouble(group -> Math.min(Forecast.MOST_WEIGHT, group.sample().size()))
            .average().orElseThrow();
        int forValues = (int) Math.max(LEAST_GROUPS, Math.min(ENOUGH_GROUPS, ENOUGH_VALUES / weight));
        return Math.max(forValues, Math.min(MOST_GROUPS, groups.size() / ONE_IN));
    }

    private static int byContent(Sample one, Sample other) {
        int order = Long.compare(one.size(), other.size());
        order = order != 0 ? order : byValues(one, other);
        order = order != 0 ? order : byValues(one.censoredBelow(), other.censoredBelow());
        order = order != 0 ? order : byValues(one.censoredAbove(), other.censoredAbove());
        return order != 0 ? order : Ranges.BY_CONTENT.compare(one.ranges(), other.ranges());
    }

    private static int byValues(Sample one, Sample other) {
        int order = 0;
        for (int i = 0; order == 0 && i < Math.min(one.distinct(), other.distinct()); i++) {
            order = Double.compare(one.value(i), other.value(i));
            order = order != 0 ? order : Double.compare(one.count(i), other.count(i));
        }
        return order != 0 ? order : Integer.compare(one.distinct(), other.distinct());
    }

    /** The groups that are checked. */
    public List<Group> selection() {
        return selection;
    }

    /** Whether the finding is about the share of one of the table's most frequent values. */
    public boolean isAtPile(Finding finding) {
        return !finding.worst().cut().isQuantile() && cuts.piles().contains(finding.worst().cut().at());
    }

    /** With the family's default estimate. */
    public FamilyCheck of(DensityFamily family, boolean settled, Monitor monitor) {
        Fitting fitting = Fitting.of(family);
        monitor.report(0, "Checking the family");
        List<List<Forecast>> groups = Parallel.slices(selection.size(), GROUPS_PER_TASK, monitor, (from, to) -> {
            Fitter fitter = fitting.newRoughFitter();
            return IntStream.range(from, to).mapToObj(i -> Forecast.of(selection.get(i),
                Halves.of(selection.get(i).sample(), i, family), fitter, cuts.all())).toList();
        }).stream().flatMap(List::stream).filter(halves -> !halves.isEmpty()).toList();
        monitor.report(1, "Checking the family");
        if (groups.size() < 2) {
            return new FamilyCheck(settled, 0, largest, reach, cuts.usual(), List.of(), List.of());
        }
        Ledger all = new Ledger(Stratum.ALL, groups, cuts.all());
        List<Finding> findings = new ArrayList<>(all.findings());
        List<Finding> common = List.copyOf(findings);
        for (Stratum stratum : strata(groups)) {
            List<List<Forecast>> within = groups.stream()
                .map(halves -> halves.stream().filter(half -> stratum.holds(half.median(), half.size())).toList())
                .filter(halves -> !halves.isEmpty()).toList();
            if (within.size() >= LEAST_IN_STRATUM) {
                new Ledger(stratum, within, cuts.all()).findings().stream()
                    .filter(finding -> common.stream().noneMatch(known -> covers(known, finding)))
                    .forEach(findings::add);
            }
        }
        findings.sort(Comparator.comparing((Finding finding) -> finding.worst().stratum().by() != Stratum.By.ALL)
            .thenComparingDouble(finding -> -finding.worst().gap()));
        return new FamilyCheck(settled, groups.size(), largest, reach, cuts.usual(), all.comparisons(), findings);
    }

    private static boolean covers(Finding known, Finding other) {
        Cut cut = other.worst().cut();
        return known.worst().cut().isQuantile() == cut.isQuantile() && known.touches(cut.position(), cut.position())
            && (known.isGross() || !other.isGross());
    }

    private static List<Stratum> strata(List<List<Forecast>> groups) {
        List<Stratum> strata = new ArrayList<>();
        addStrata(strata, Stratum.By.LEVEL, groups, Forecast::median);
        addStrata(strata, Stratum.By.SIZE, groups, Forecast::size);
        return strata;
    }

    private static void addStrata(List<Stratum> strata, Stratum.By by, List<List<Forecast>> groups,
        ToDoubleFunction<Forecast> key) {
        double[] keys = groups.stream().flatMap(List::stream).mapToDouble(key).sorted().toArray();
        double above = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < STRATA; i++) {
            double upTo = keys[i * (keys.length - 1) / STRATA];
            if (upTo > above && upTo < keys[keys.length - 1]) {
                strata.add(new Stratum(by, above, upTo));
                above = upTo;
            }
        }
        if (Double.isFinite(above)) {
            strata.add(new Stratum(by, above, Double.POSITIVE_INFINITY));
        }
    }
}
