package org.example.repdens.core.steps.fit;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.LimitColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** Family and table in; summary, curves and fitted densities out. Immutable; checked once prepared. */
public final class FitStep {
    /** The most rows that the curves can have: groups times grid points. */
    public static final long MAX_CURVE_ROWS = 50_000_000;

    private final FamilySpec family;
    private final FitOptions options;
    private final InputColumns columns;
    private final FitRows rows;
    private final boolean acceptsEmptyTable;

    /** The fitted densities, and what the user should know about them. */
    public record Result(FittedDensities densities, List<String> warnings) { }

    private FitStep(FamilySpec family, FitOptions options, InputColumns columns, boolean acceptsEmptyTable) {
        this.family = family;
        this.options = options;
        this.columns = columns;
        this.acceptsEmptyTable = acceptsEmptyTable;
        rows = new FitRows(options, family);
    }

    public static FitStep prepare(FamilySpec family, FitOptions options, ColumnChoice choice, List<Column> table) {
        if (options.components() instanceof ComponentRule.Fixed fixed && fixed.count() > family.maxComponents()) {
            throw new InputException("The fit is set to " + Words.count(fixed.count(), "component")
                + ", but the family has at most " + family.maxComponents() + ". Ask for fewer, or for all.");
        }
        if (options.method() == Method.PREDICTIVE && family.method() != TrainingMethod.LIKELIHOOD) {
            throw new InputException("The predictive method needs a family that was trained by likelihood. Choose the "
                + "automatic method, or train by likelihood.");
        }
        Questions questions = options.questions();
        if (options.level() > GroupFit.HIGHEST_LEVEL && (questions.total().isPresent()
            || questions.rankedBy().isPresent())) {
            throw new InputException("With a total or a rank, the level of the intervals can be at most "
                + Words.exact(GroupFit.HIGHEST_LEVEL) + ", not " + Words.exact(options.level()) + ".");
        }
        options.at().forEach(setting -> setting.requireAmong(family));
        questions.unit().requireFor(family.time());
        Optional<Between> between = questions.between();
        return new FitStep(family, options, InputColumns.forFit(family, choice, table,
            new LimitColumns(between.flatMap(limits -> limits.lower().column()),
                between.flatMap(limits -> limits.upper().column()))), false);
    }

    /** This step, giving empty results and a warning for a table without rows, which is otherwise an error. */
    public FitStep acceptingEmptyTable() {
        return new FitStep(family, options, columns, true);
    }

    public InputColumns columns() {
        return columns;
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return columns.notes();
    }

    public FittedSpec fittedSpec() {
        return new FittedSpec(columns.groupNames(), columns.value().name(), family)
            .withQualifiers(columns.qualifiers());
    }

    public Layout summaryLayout() {
        return new Layout(columns.groups(), rows.summaryColumns());
    }

    public Layout curvesLayout() {
        return new Layout(columns.groups(), rows.curveColumns());
    }

    /** Rows reach the sinks in the groups' natural order: as they are fitted, or with ranks once all are. */
    public <C> Result run(DensityFamily trained, Table<C> table, RowSink<C> summary, Optional<RowSink<C>> curves,
        Monitor monitor) {
        return new FitRun<>(this, trained, Optional.of(summary), curves).run(table, monitor);
    }

    /**
     * Fitted densities for the predictor or the sampler alone, which get the same numbers from them as after
     * {@link #run}. The groups have no status, and in a predictive family none is fitted until it is needed.
     */
    public <C> Result runWithoutTables(DensityFamily trained, Table<C> table, Monitor monitor) {
        return new FitRun<C>(this, trained, Optional.empty(), Optional.empty()).run(table, monitor);
    }

    FitOptions options() {
        return options;
    }

    FitRows rows() {
        return rows;
    }

    boolean acceptsEmptyTable() {
        return acceptsEmptyTable;
    }
}
