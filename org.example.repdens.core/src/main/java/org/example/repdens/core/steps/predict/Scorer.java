package org.example.repdens.core.steps.predict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.example.repdens.core.check.Failure;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.steps.fit.Estimate;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.Outlook;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** Turns a value and its group's estimate into the row's cells, and counts the rows that need care. */
final class Scorer {
    /** A value with less than this chance on one side of it lies where no data support the tail. */
    private static final double FAR = 1e-6;
    private static final Value OK = Value.of("ok");
    private static final List<Value> UNPLACED = Collections.nCopies(3, Value.MISSING);

    private final DensityFamily family;
    private final Tail tail;
    private final boolean inYears;
    /** Whether rows have the three cells that place a value. */
    private final boolean placed;
    private final int forecasts;
    private final Rows marked = new Rows();
    private final Rows betweenSteps = new Rows();
    private final Rows unseen = new Rows();
    private final Rows fromTraits = new Rows();
    private final Rows outside = new Rows();
    private final Rows beyondEdge = new Rows();
    private final Rows far = new Rows();
    private final Rows censored = new Rows();
    private final Rows ranged = new Rows();
    private final Rows doubtful = new Rows();
    private final Rows touched = new Rows();
    private final Rows failed = new Rows();
    private final Rows unpaced = new Rows();

    private static final class Rows {
        private long count;
        private Query.Placed first;

        void add(Query.Placed query) {
            first = count++ == 0 ? query : first;
        }

        Stream<String> warning(String verb, String noun, String reason) {
            return count == 0 ? Stream.empty() : Stream.of(verb + " " + Words.count(count, noun) + " " + reason
                + (count == 1 ? ", in " : ", the first in ") + first.location() + " (group "
                + Words.quoted(first.key().label()) + ").");
        }
    }

    Scorer(DensityFamily family, Forecasting forecasting, boolean placed) {
        this.family = family;
        this.placed = placed;
        tail = forecasting.tail();
        inYears = forecasting.unit() == PeriodUnit.YEARS;
        forecasts = forecasting.columns().size();
    }

    List<Value> withoutResult(Query.Unusable query) {
        List<Value> cells = new ArrayList<>(Collections.nCopies(forecasts + (placed ? UNPLACED.size() : 0),
            Value.MISSING));
        cells.add(Value.of(query.status()));
        return cells;
    }

    List<Value> score(Query.Placed query, Supplier<Outlook.Row> outlook) {
        try {
            Outlook.Row row = outlook.get();
            List<String> reasons = new ArrayList<>(0);
            noteGroup(query, row.estimate(), reasons);
            List<Value> cells = new ArrayList<>(forecasts + UNPLACED.size() + 1);
            cells.addAll(row.forecast().cells());
            if (!row.forecast().marks().isEmpty()) {
                marked.add(query);
                reasons.add(row.forecast().marks());
            }
            cells.addAll(!placed ? List.of() : query.observation().isEmpty() ? UNPLACED
                : place(query, row, reasons));
            cells.add(reasons.isEmpty() ? OK : Value.of(String.join("; ", reasons)));
            return cells;
        } catch (RuntimeException e) {
            return failure(query, Failure.reason(e));
        }
    }

    private List<Value> failure(Query.Placed query, String reason) {
        failed.add(query);
        return withoutResult(new Query.Unusable("no result: " + reason));
    }

    /** Of a range, the end that is less extreme in the tail that counts, so that it is at least as rare as is said. */
    private double placed(Observation observation) {
        return tail == Tail.LOWER && Double.isFinite(observation.upTo()) ? observation.upTo() : observation.value();
    }

    private List<Value> place(Query.Placed query, Outlook.Row row, List<String> reasons) {
        Estimate estimate = row.estimate();
        Distribution distribution = estimate.distribution();
        double value = placed(query.observation().orElseThrow());
        double upTo = distribution.cumulativeProbability(value);
        double above = distribution.survivalProbability(value);
        double density = switch (query.observation().orElseThrow().censoring()) {
            case NONE -> distribution.density(value);
            case BELOW -> Math.max(0, upTo - distribution.probability(value));
            case ABOVE -> above;
            case WITHIN -> chanceOfRange(distribution, query.observation().get());
        };
        if (!Double.isFinite(density + upTo + above)) {
            throw new ArithmeticException();
        }
        estimate.doubts().at(value, upTo).ifPresent(doubt -> {
            touched.add(query);
            reasons.add(doubt.words());
        });
        noteValue(query, upTo, above < FAR ? above + distribution.probability(value) : above, reasons);
        return List.of(Value.of(density), Value.of(100 * upTo), Value.finite(inYears ? years(query, row, reasons)
            : 1 / (tail == Tail.UPPER ? above : upTo)));
    }

    private double years(Query.Placed query, Outlook.Row row, List<String> reasons) {
        double value = placed(query.observation().orElseThrow());
        Optional<Outlook.Yearly> yearly = row.yearly().filter(known -> !Double.isNaN(known.perYear()));
        yearly.map(Outlook.Yearly::doubt).orElse(Optional.of("the group's number of values a year is not known"))
            .ifPresent(doubt -> {
                unpaced.add(query);
                reasons.add(doubt + ": return_period");
            });
        return yearly.map(known -> 1 / known.perYear()
            / (tail == Tail.UPPER ? known.yearRound().survivalProbability(value)
            : known.yearRound().cumulativeProbability(value))).orElse(Double.NaN);
    }

    private static double chanceOfRange(Distribution distribution, Observation range) {
        return Math.max(0, distribution.survivalProbability(range.value()) + distribution.probability(range.value())
            - (Double.isFinite(range.upTo()) ? distribution.survivalProbability(range.upTo()) : 0));
    }

    private void noteGroup(Query.Placed query, Estimate estimate, List<String> reasons) {
        if (query.subject().isNew() && query.subject().traits().isEmpty()) {
            unseen.add(query);
            reasons.add("new group: the population's density was used");
        } else if (query.subject().isNew()) {
            fromTraits.add(query);
            reasons.add("new group: estimated from its covariates alone");
        }
        if (!estimate.cautions().isEmpty()) {
            doubtful.add(query);
            reasons.add(estimate.cautions());
        }
    }

    private void noteValue(Query.Placed query, double upTo, double from, List<String> reasons) {
        double value = placed(query.observation().orElseThrow());
        Censoring censoring = query.observation().orElseThrow().censoring();
        if (censoring == Censoring.WITHIN) {
            ranged.add(query);
            reasons.add("a range: density is its chance, and the other results are those of " + Words.exact(value));
            double end = query.observation().get().upTo();
            // Its end says nothing of how odd it is, if the rest of it is not.
            if (query.observation().get().value() < family.highestPossible() && end > family.lowestPossible()) {
                return;
            }
        } else if (censoring != Censoring.NONE) {
            censored.add(query);
            reasons.add("censored: density is the chance of a value " + (censoring == Censoring.BELOW ? "below"
                : "above") + " the limit, and the other results are the limit's");
        } else if (family.recording().isOffList(value)) {
            betweenSteps.add(query);
            reasons.add(family.recording().offListWords() + ": density is the nearest step's");
        }
        if (value <= family.lowestPossible() && !family.allows(value) || value > family.highestPossible()) {
            outside.add(query);
            reasons.add((value > family.highestPossible() ? "above" : "below") + " the family's range");
        } else if (family.edges().isBeyond(value)) {
            beyondEdge.add(query);
            reasons.add(Edges.BEYOND);
        } else if (family.model().hasTails() && (upTo < FAR && censoring != Censoring.ABOVE
            || from < FAR && censoring != Censoring.BELOW)) {
            far.add(query);
            reasons.add("odd: far " + (upTo < FAR ? "below" : "above") + " the group's values, where the tail is "
                + "extrapolated");
        }
    }

    Stream<String> warnings() {
        return Stream.of(
            unseen.warning("Used the population's density for", "row", "of groups that were not fitted"),
            fromTraits.warning("Used the covariates alone for", "row", "of groups that were not fitted"),
            outside.warning("Found", "value", "outside the family's range, " + family.model().describeRange()),
            beyondEdge.warning("Found", "value", Edges.BEYOND),
            betweenSteps.warning("Found", "value", family.recording().offListWords()),
            far.warning("Found", "value", "far from all that the group's estimate expects"),
            censored.warning("Found", "censored value", "whose \"density\" is the chance of a value beyond the limit"),
            ranged.warning("Found", "range", "whose \"density\" is the chance of a value within it"),
            failed.warning("No result for", "row", "whose computation broke down"),
            unpaced.warning("Found", "row", "whose return period in years is a guess or left empty"),
            touched.warning("Found", "value", "where the family cannot be trusted, as the status column says"),
            marked.warning("Found", "row", "whose forecast needs care, as the status column says"),
            doubtful.warning("Found", "row", "whose group's estimate needs care, as the status column says"))
            .flatMap(warning -> warning);
    }
}
