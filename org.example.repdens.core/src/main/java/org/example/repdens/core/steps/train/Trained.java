package org.example.repdens.core.steps.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.Role;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.Numbered;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingGroup;
import org.example.repdens.core.training.TrainingResult;

/**
 * The result of a {@link TrainStep}, which writes the step's tables on request.
 *
 * @param <C> the adapter's type of cell
 */
public final class Trained<C> {
    static final List<Role> SHARED_ROLES = List.of(Role.LEVEL, Role.SPREAD, Role.SHAPE, Role.ZEROS);

    private final Training training;
    private final TrainingResult result;
    private final List<List<C>> cells;
    private final List<String> warnings;

    Trained(Training training, TrainingResult result, List<List<C>> cells, List<String> warnings) {
        this.training = training;
        this.result = result;
        this.cells = cells;
        this.warnings = warnings;
    }

    public DensityFamily family() {
        return result.family();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** What training chose and found. None of it needs action. */
    public List<String> notes() {
        return result.notes();
    }

    public void writeComponents(RowSink<C> sink) {
        double cumulative = 0;
        for (int k = 0; k < family().size(); k++) {
            double share = Math.min(1, family().shapes().share(k));
            cumulative = Math.min(1, cumulative + share);
            sink.add(List.of(), List.of(Value.of(k + 1L), Value.of(family().component(k).eigenvalue()),
                Value.of(share), Value.of(cumulative), Value.of(word(family().role(k)))));
        }
    }

    public void writeFunctions(RowSink<C> sink) {
        double[] points = family().points();
        double[] densities = family().density().densities();
        double[][] functions = family().shapes().components().stream().map(Component::function)
            .toArray(double[][]::new);
        for (int i = 0; i < points.length; i++) {
            int point = i;
            List<Value> row = new ArrayList<>(List.of(Value.of(points[i]), Value.of(densities[i])));
            Numbered.addCells(row, Arrays.stream(functions).mapToDouble(f -> f[point]).toArray(),
                training.maxComponents());
            sink.add(List.of(), row);
        }
    }

    public void writeGroups(RowSink<C> sink) {
        for (int i = 0; i < cells.size(); i++) {
            TrainingGroup group = result.groups().get(i);
            List<Value> row = new ArrayList<>(List.of(Value.of(group.size()), Value.of(status(group))));
            Numbered.addCells(row, group.scores(), training.maxComponents());
            sink.add(cells.get(i), row);
        }
    }

    /** No rows for a family without covariates. */
    public void writeCovariates(RowSink<C> sink) {
        List<TermSummary> terms = family().effects().map(Effects::terms).orElse(List.of());
        List<double[]> shares = SHARED_ROLES.stream().map(family()::covariateShares).toList();
        for (int term = 0; term < terms.size(); term++) {
            List<Value> row = new ArrayList<>(List.of(Value.of(terms.get(term).name()),
                Value.of(word(terms.get(term).kind()))));
            for (double[] ofRole : shares) {
                row.add(ofRole.length == 0 ? Value.MISSING : Value.of(ofRole[term]));
            }
            sink.add(List.of(), row);
        }
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private String status(TrainingGroup group) {
        return switch (group.use()) {
            case USED -> "used";
            case USED_WITH_KDE -> "used, with a KDE because no logspline could be fitted";
            case TOO_SMALL -> training.method() == TrainingMethod.GIVEN ? "left out: fewer than 2 points"
                : "left out: fewer than " + training.minSize() + " values";
            case NO_VALUES -> "left out: no usable value";
        };
    }
}
