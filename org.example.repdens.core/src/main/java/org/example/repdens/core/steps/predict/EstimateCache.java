package org.example.repdens.core.steps.predict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.Doubts;
import org.example.repdens.core.check.Failure;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.steps.fit.Estimate;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.Outlook;
import org.example.repdens.core.steps.fit.Outlooks;

/**
 * Makes each group's estimate once, as far as memory allows. What it holds never changes a result: an estimate that was
 * dropped is made again in the same way. Not thread-safe.
 */
final class EstimateCache {
    /** Up to so many groups, predictive estimates are held whole; more are held as compact curves. */
    static final int MOST_EXACT = 5000;

    private static final int MOST_NEW_GROUPS = 2000;
    /** A whole density has about four numbers at each of the family's points. */
    private static final int BYTES_PER_POINT = 4 * Double.BYTES;
    private static final long BYTES_PER_CELL = 32;
    /** Where each row has its own distribution, a group holds a table for each of its members. */
    private static final long BYTES_BY_ROW = 100_000;
    /** A bounded family's member is rebuilt from its parameters in microseconds, so few are held. */
    private static final long BYTES_FOR_MEMBERS = 32 << 20;
    /** Fits are dear, so they may fill a third of the heap. */
    private static final int HEAP_SHARE = 3;
    private static final int GROUPS_PER_TASK = 32;

    private final FittedDensities fitted;
    private final Forecasting forecasting;
    private final Monitor monitor;
    private final Outlooks estimates;
    private final boolean compact;
    private final long exactBytes;
    private final long budget;
    private final Outlook[] held;
    /** In order of last use. */
    private final Map<Traits, Outlook> newGroups = new LinkedHashMap<>(16, 0.75f, true);
    private long bytes;
    private int nextToDrop;

    /** A fitted group's number, or {@link GroupIndex#ABSENT} with the traits of a new one. */
    record Subject(int group, Traits traits) {
        boolean isNew() {
            return group == GroupIndex.ABSENT;
        }
    }

    EstimateCache(FittedDensities fitted, Forecasting forecasting, Monitor monitor) {
        this(fitted, forecasting, monitor, fitted.family().model().estimatesAreMembers() ? BYTES_FOR_MEMBERS
            : Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    }

    EstimateCache(FittedDensities fitted, Forecasting forecasting, Monitor monitor, long budget) {
        this.forecasting = forecasting;
        this.fitted = fitted;
        this.monitor = monitor;
        this.budget = budget;
        estimates = fitted.newOutlooks(forecasting);
        compact = !fitted.family().model().estimatesAreMembers() && fitted.groups().size() > MOST_EXACT;
        exactBytes = (long) BYTES_PER_POINT * fitted.family().points().length;
        held = new Outlook[fitted.groups().size()];
    }

    Outlook get(Subject subject) {
        Outlook estimate = find(subject);
        if (estimate == null) {
            estimate = make(subject, estimates);
            hold(subject, estimate);
        }
        return estimate;
    }

    /** The estimates of all subjects; those that are not held are made in parallel, while the caller goes on. */
    Supplier<Map<Subject, Outlook>> getAll(Set<Subject> subjects) {
        Map<Subject, Outlook> found = new HashMap<>();
        List<Subject> absent = new ArrayList<>();
        for (Subject subject : subjects) {
            Outlook estimate = find(subject);
            if (estimate == null) {
                absent.add(subject);
            } else {
                found.put(subject, estimate);
            }
        }
        absent.sort(Comparator.comparing(subject -> subject.isNew() ? Sample.of()
            : fitted.groups().get(subject.group).sample(), Fitter.QUICKEST_ORDER));
        Supplier<List<List<Outlook>>> pending = Parallel.startSlices(absent.size(), GROUPS_PER_TASK, monitor,
            (from, to) -> {
            Outlooks own = fitted.newOutlooks(forecasting);
            return absent.subList(from, to).stream().map(subject -> make(subject, own)).toList();
        });
        return () -> {
            List<Outlook> made = pending.get().stream().flatMap(List::stream).toList();
            for (int i = 0; i < absent.size(); i++) {
                found.put(absent.get(i), made.get(i));
                hold(absent.get(i), made.get(i));
            }
            return found;
        };
    }

    /** Whether it has had to drop an estimate. */
    boolean isFull() {
        return nextToDrop > 0;
    }

    private Outlook find(Subject subject) {
        return subject.isNew() ? newGroups.get(subject.traits) : held[subject.group];
    }

    private Outlook make(Subject subject, Outlooks maker) {
        monitor.checkCancelled();
        try {
            if (subject.isNew()) {
                return maker.ofNewGroup(subject.traits);
            }
            FittedGroup group = fitted.groups().get(subject.group);
            return maker.of(group, compact);
        } catch (RuntimeException e) {
            return standIn(maker, Failure.reason(e));
        }
    }

    private static Outlook standIn(Outlooks maker, String reason) {
        try {
            Outlook population = maker.ofNewGroup(Traits.NONE);
            return covariates -> {
                Outlook.Row row = population.at(covariates);
                return new Outlook.Row(new Estimate(row.estimate().distribution(), "the population's density was used, "
                    + "as the group has no estimate: " + reason, Doubts.NONE), row.forecast());
            };
        } catch (RuntimeException e) {
            throw new InputException("The family is of no use: not even a group without values has an estimate, as "
                + Failure.reason(e) + ". Train it again.", e);
        }
    }

    private void hold(Subject subject, Outlook estimate) {
        if (subject.isNew()) {
            newGroups.put(subject.traits, estimate);
            if (newGroups.size() > (estimate instanceof Outlook.Row ? MOST_NEW_GROUPS : MOST_NEW_GROUPS / 10)) {
                newGroups.remove(newGroups.keySet().iterator().next());
            }
            return;
        }
        while (bytes > 0 && bytes + bytesOf(estimate) > budget) {
            nextToDrop = nextToDrop % held.length + 1;
            bytes -= held[nextToDrop - 1] == null ? 0 : bytesOf(held[nextToDrop - 1]);
            held[nextToDrop - 1] = null;
        }
        held[subject.group] = estimate;
        bytes += bytesOf(estimate);
    }

    private long bytesOf(Outlook estimate) {
        if (!(estimate instanceof Outlook.Row row)) {
            return BYTES_BY_ROW;
        }
        return BYTES_PER_CELL * row.forecast().cells().size()
            + (row.estimate().distribution() instanceof CompactDistribution small ? small.bytes() : exactBytes);
    }
}
