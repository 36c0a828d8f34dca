package org.example.repdens.core.evaluation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.Comparison.LevelScore;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;

/**
 * The result of an {@link EvaluateStep}, which writes the step's tables on request.
 *
 * @param <C> the adapter's type of cell
 */
public final class Evaluated<C> {
    private final int trainingGroups;
    private final List<Split.Tested> tested;
    private final Scores scores;
    private final Comparison comparison;
    private final List<List<C>> cells;
    private final List<String> warnings;

    Evaluated(Split split, Scores scores, List<List<C>> cells, List<String> warnings) {
        trainingGroups = split.training().size();
        tested = split.tested();
        this.scores = scores;
        comparison = scores.compare(warnings);
        this.cells = cells;
        this.warnings = warnings;
    }

    /** The summary table's figures, and the verdict. */
    public Comparison comparison() {
        return comparison;
    }

    public int trainingGroups() {
        return trainingGroups;
    }

    public List<String> warnings() {
        return warnings;
    }

    public void writeSummary(RowSink<C> sink) {
        for (Entry entry : comparison.entries()) {
            sink.add(List.of(), row(Stream.of(Value.of(entry.band().label()), Value.of(entry.estimator().key()),
                Value.of(entry.groups()), Value.of(entry.nonFinite()), Value.of(entry.mean()), Value.of(entry.sd()),
                Value.of(entry.sensitivity()), Value.of(entry.excess()), Value.of(entry.excessError())),
                entry.tails().stream().flatMapToDouble(LevelScore::figures)));
        }
    }

    /** A cross-entropy is infinite where a value was held impossible, and missing where there was no estimate. */
    public void writeGroups(RowSink<C> sink) {
        for (int i = 0; i < tested.size(); i++) {
            for (Estimator estimator : scores.estimators()) {
                Result result = scores.get(estimator, i);
                sink.add(cells.get(tested.get(i).index()), row(
                    Stream.of(Value.of(scores.scored(i)), Value.of(estimator.key()), Value.of(result.crossEntropy())),
                    Stream.of(Level.values())
                        .flatMapToDouble(level -> DoubleStream.of(result.passed(level), result.score(level)))));
            }
        }
    }

    private static List<Value> row(Stream<Value> first, DoubleStream tails) {
        return Stream.concat(first, tails.mapToObj(Value::of)).toList();
    }
}
