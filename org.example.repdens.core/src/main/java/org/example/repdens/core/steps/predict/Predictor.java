package org.example.repdens.core.steps.predict;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.Forecasting;
import org.example.repdens.core.steps.fit.Outlook;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.Occurrences;
import org.example.repdens.core.steps.input.RowReader;
import org.example.repdens.core.steps.predict.EstimateCache.Subject;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** Places one row after another within its group. Its memory does not grow with the rows. Thread-safe. */
public final class Predictor {
    private static final Query NO_GROUP = new Query.Unusable("no group");
    private static final Query NO_VALUE = new Query.Unusable("no usable value");
    private static final Query CODE = new Query.Unusable("no usable value: a code for \"missing\"");
    private static final int GROUPS_PER_ROUND = 4096;
    private static final int ROWS_PER_TASK = 64;

    private final FittedDensities fitted;
    private final InputColumns columns;
    private final Monitor monitor;
    private final RowReader reader;
    private final GroupIndex index;
    private final EstimateCache cache;
    private final Scorer scorer;
    private final boolean needsValue;
    private final Optional<String> periodWarning;
    private final Occurrences incomplete = new Occurrences(row -> "in " + row.location());
    private boolean hasRows;

    Predictor(FittedDensities fitted, InputColumns columns, Forecasting forecasting, Monitor monitor) {
        this.fitted = fitted;
        this.columns = columns;
        this.monitor = monitor;
        reader = new RowReader(columns, fitted.family());
        index = new GroupIndex(fitted.groups(), monitor);
        cache = new EstimateCache(fitted, forecasting, monitor);
        scorer = new Scorer(fitted.family(), forecasting, columns.hasValue());
        needsValue = forecasting.isEmpty();
        periodWarning = forecasting.returnPeriods().isEmpty() ? Optional.empty()
            : fitted.periodWarning(forecasting.unit());
    }

    /**
     * Fits the table's groups in parallel, as far as memory allows, where {@link #predict} would fit one after the
     * other. It changes no result. The progress goes to the predictor's monitor.
     */
    public synchronized void fitAhead(Table<?> table) {
        consult(table);
        if (fitted.family().model().estimatesAreMembers() || !fitted.hasValues() || monitor.threads() < 2) {
            return;
        }
        BitSet wanted = new BitSet();
        RowReader keys = new RowReader(columns, fitted.family());
        table.scan(columns.indices(), row -> keys.key(row).map(index::find).filter(group -> group != GroupIndex.ABSENT)
            .ifPresent(wanted::set), monitor.part(0, 0.2));
        int[] groups = wanted.stream().toArray();
        for (int from = 0; from < groups.length && !cache.isFull(); from += GROUPS_PER_ROUND) {
            monitor.report(0.2 + 0.8 * from / groups.length, "Fitting the groups");
            cache.getAll(Arrays.stream(groups, from, Math.min(groups.length, from + GROUPS_PER_ROUND))
                .mapToObj(group -> new Subject(group, Traits.NONE)).collect(Collectors.toSet())).get();
        }
    }

    synchronized void consult(Table<?> table) {
        reader.consult(table, monitor);
    }

    /** The row's cells for the added columns of {@link PredictStep#layout()}. */
    public synchronized List<Value> predict(Row<?> row) {
        Query query = read(row);
        return answer(query, placed -> cache.get(placed.subject()).at(placed.covariates()));
    }

    synchronized Query read(Row<?> row) {
        hasRows = true;
        Optional<GroupKey> key = reader.key(row);
        Optional<Observation> observation = key.isEmpty() ? Optional.empty() : reader.observation(row);
        if (key.isEmpty() || observation.isEmpty() && needsValue) {
            incomplete.add(row, 1);
            return key.isEmpty() ? NO_GROUP : reader.isCode(row) ? CODE : NO_VALUE;
        }
        int group = index.find(key.get());
        return new Query.Placed(key.get(), new Subject(group, group == GroupIndex.ABSENT ? reader.traits(row)
            : Traits.NONE), observation, reader.covariates(row), row.location());
    }

    /** Starts to fit the rows' groups in parallel. The outlooks must be fetched before the next call. */
    synchronized Supplier<Map<Subject, Outlook>> fit(List<Query> queries) {
        Set<Subject> subjects = new HashSet<>();
        for (Query query : queries) {
            if (query instanceof Query.Placed placed) {
                subjects.add(placed.subject());
            }
        }
        return cache.getAll(subjects);
    }

    /** As {@link #predict} for each. */
    synchronized List<List<Value>> answerAll(List<Query> queries, Map<Subject, Outlook> outlooks) {
        Function<Query.Placed, Outlook.Row> outlook = placed -> outlooks.get(placed.subject()).at(placed.covariates());
        if (fitted.family().rows().isEmpty()) {
            return queries.stream().map(query -> answer(query, outlook)).toList();
        }
        List<Optional<Outlook.Row>> ahead = Parallel.slices(queries.size(), ROWS_PER_TASK, monitor,
            (from, to) -> queries.subList(from, to).stream().map(query -> ahead(query, outlook)).toList())
            .stream().flatMap(List::stream).toList();
        return IntStream.range(0, queries.size()).mapToObj(i -> answer(queries.get(i),
            placed -> ahead.get(i).orElseGet(() -> outlook.apply(placed)))).toList();
    }

    /** Empty where it fails, which is told when the row's turn comes. */
    private static Optional<Outlook.Row> ahead(Query query, Function<Query.Placed, Outlook.Row> outlook) {
        try {
            return query instanceof Query.Placed placed ? Optional.of(outlook.apply(placed)) : Optional.empty();
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    private List<Value> answer(Query query, Function<Query.Placed, Outlook.Row> outlook) {
        return query instanceof Query.Placed placed ? scorer.score(placed, () -> outlook.apply(placed))
            : scorer.withoutResult((Query.Unusable) query);
    }

    /** About the rows so far. */
    public synchronized List<String> warnings() {
        if (!hasRows) {
            return List.of("The table has no rows, so the result is empty.");
        }
        return Stream.of(reader.warnings().stream(), incomplete.warning("No result for", "row",
            "without a group" + (needsValue ? " or a usable value in " + Words.quoted(columns.value().name()) : ""))
            .stream(), scorer.warnings(), periodWarning.stream())
            .flatMap(warnings -> warnings).toList();
    }
}
