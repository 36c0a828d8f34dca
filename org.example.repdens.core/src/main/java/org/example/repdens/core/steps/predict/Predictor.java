package org.example.repdens.core.steps.predict;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.Occurrences;
import org.example.repdens.core.steps.input.RowReader;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** Places one row after another within its group. Its memory does not grow with the rows. Thread-safe. */
public final class Predictor {
    /** Densities are kept for this many grid points in all: about 32 MB. */
    private static final int CACHED_POINTS = 1 << 20;

    private final DensityFamily family;
    private final InputColumns columns;
    private final RowReader reader;
    private final Density population;
    private final Map<GroupKey, FittedGroup> groups = new HashMap<>();
    /** In order of last use. */
    private final Map<FittedGroup, Density> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Occurrences incomplete = new Occurrences(row -> "in " + row.location());
    private final Occurrences unseen;
    private final Occurrences outside;

    Predictor(FittedDensities fitted, InputColumns columns) {
        family = fitted.family();
        this.columns = columns;
        reader = new RowReader(columns, family.spec());
        population = family.density();
        fitted.groups().forEach(group -> groups.put(group.key(), group));
        unseen = new Occurrences(columns::place);
        outside = new Occurrences(columns::place);
    }

    /** The row's cells for the added columns of {@link PredictStep#layout()}. */
    public synchronized List<Value> predict(Row<?> row) {
        boolean hasGroup = columns.identity(row) != null;
        double value = reader.observation(row).map(Observation::value).orElse(Double.NaN);
        if (!hasGroup || !Double.isFinite(value)) {
            incomplete.add(row, 1);
            return List.of(Value.MISSING, Value.MISSING, Value.MISSING,
                Value.of(hasGroup ? "no usable value" : "no group"));
        }
        FittedGroup group = groups.get(columns.key(row));
        String status = "ok";
        if (group == null) {
            unseen.add(row, 1);
            status = "new group: the population's density was used";
        }
        if (!family.range().contains(value)) {
            outside.add(row, 1);
            status = (group == null ? status + "; " : "") + (value < family.range().lower() ? "below" : "above")
                + " the family's range";
        }
        Density density = group == null ? population : densityOf(group);
        double period = 1 / density.survivalProbability(value);
        return List.of(Value.of(density.density(value)), Value.of(100 * density.cumulativeProbability(value)),
            Double.isFinite(period) ? Value.of(period) : Value.MISSING, Value.of(status));
    }

    private Density densityOf(FittedGroup group) {
        Density density = recent.computeIfAbsent(group, missed -> family.density(missed.naturalParameters()));
        if (recent.size() > CACHED_POINTS / family.grid().size()) {
            recent.remove(recent.keySet().iterator().next());
        }
        return density;
    }

    /** About the rows so far. */
    public synchronized List<String> warnings() {
        return Stream.of(
            incomplete.warning("No result for", "row",
                "without a group or a usable value in " + Words.quoted(columns.value().name())),
            unseen.warning("Used the population's density for", "row", "of groups that were not fitted"),
            outside.warning("Found", "value", "outside the family's range, " + family.range()))
            .flatMap(Optional::stream).toList();
    }
}
