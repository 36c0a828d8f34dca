package org.example.repdens.core.steps.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.Numbered;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.DensityReader;
import org.example.repdens.core.steps.input.GroupedTable;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.input.UnusedColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.training.GivenDensity;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;

/** Table in, family and its tables out. Immutable; all that needs no rows is checked and known once prepared. */
public final class TrainStep {
    private final Training training;
    private final InputColumns columns;

    private TrainStep(Training training, InputColumns columns) {
        this.training = training.withColumnNames(columns.groupNames(), columns.value().name())
            .withQualifiers(columns.qualifiers());
        this.columns = columns;
    }

    public static TrainStep prepare(Training training, ColumnChoice choice, List<Column> table) {
        return new TrainStep(training, InputColumns.forTraining(training, choice, table));
    }

    public InputColumns columns() {
        return columns;
    }

    /** What was guessed. A result's warnings do not repeat it. */
    public List<String> notes() {
        return columns.notes();
    }

    public FamilySpec familySpec() {
        return training.spec();
    }

    public Layout componentsLayout() {
        return new Layout(List.of(), List.of(Column.whole("component"), Column.number("eigenvalue"),
            Column.number("share"), Column.number("cumulative_share"), Column.text("role")));
    }

    public Layout functionsLayout() {
        List<Column> added = new ArrayList<>(List.of(Column.number("x"), Column.number("mean_density")));
        Numbered.addColumns(added, "phi", training.maxComponents());
        return new Layout(List.of(), added);
    }

    public Layout groupsLayout() {
        List<Column> added = new ArrayList<>(List.of(Column.whole("n"), Column.text("status")));
        Numbered.addColumns(added, "score", training.maxComponents());
        return new Layout(columns.groups(), added);
    }

    /** A row for each covariate that training kept, and one for the coordinates. */
    public Layout covariatesLayout() {
        List<Column> added = new ArrayList<>(List.of(Column.text("covariate"), Column.text("kind")));
        Trained.SHARED_ROLES.forEach(role -> added.add(Column.number(Trained.word(role) + "_share")));
        return new Layout(List.of(), added);
    }

    public <C> Trained<C> run(Table<C> table, Monitor monitor) {
        if (training.method() == TrainingMethod.GIVEN) {
            DensityReader<C> reader = new DensityReader<>(table, columns);
            List<GivenDensity> densities = reader.read(monitor.part(0, 0.5));
            return trained(training.runOnDensities(densities, monitor.part(0.5, 1)), reader.cells(), reader.warnings());
        }
        GroupedTable<C> grouped = GroupedTable.read(table, columns, training, monitor.part(0, 0.3));
        Training informed = grouped.remembering(training);
        Optional<String> unused = UnusedColumns.warning(table, columns, informed, monitor.part(0.3, 0.3));
        return trained(informed.run(grouped.groups(), monitor.part(0.3, 1)), grouped.cells(),
            Stream.concat(grouped.warnings().stream(), unused.stream()).toList());
    }

    private <C> Trained<C> trained(TrainingResult result, List<List<C>> cells, List<String> readingWarnings) {
        return new Trained<>(training, result, cells,
            Stream.of(readingWarnings, result.warnings(), misfit(result.family())).flatMap(List::stream).toList());
    }

    /** Training by likelihood has its own warning for not settling. */
    private List<String> misfit(DensityFamily family) {
        return family.check().filter(check -> !check.findings().isEmpty()).stream()
            .map(check -> check.sentence() + " Later steps mark the results that this touches." + advice()).toList();
    }

    private String advice() {
        if (training.method() != TrainingMethod.LIKELIHOOD) {
            return " Training by likelihood fits more kinds of tables.";
        }
        return training.choosesScale() && training.alignment().isEmpty() ? ""
            : " With the scale and the alignment left automatic, training looks for a choice that fits.";
    }
}
