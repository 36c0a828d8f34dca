package org.example.repdens.core.steps.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.example.repdens.core.steps.fit.Outlook;
import org.example.repdens.core.steps.predict.EstimateCache.Subject;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;

/**
 * Takes rows to a sink in order. While the groups of one batch are fitted, the batch before it is written and the next
 * is read.
 *
 * @param <C> the adapter's type of cell
 */
final class Batches<C> {
    private static final int CELLS_PER_BATCH = 1 << 14;

    private final Predictor predictor;
    private final int width;
    private final RowSink<C> sink;
    private Batch<C> reading = new Batch<>();
    private Batch<C> fitting = new Batch<>();
    private Supplier<Map<Subject, Outlook>> fits = Map::of;

    private record Batch<C>(List<List<C>> rows, List<Query> queries) {
        Batch() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    Batches(Predictor predictor, int width, RowSink<C> sink) {
        this.predictor = predictor;
        this.width = width;
        this.sink = sink;
    }

    void add(Row<C> row) {
        List<C> cells = new ArrayList<>(width);
        for (int column = 0; column < width; column++) {
            cells.add(row.cell(column));
        }
        reading.rows.add(cells);
        reading.queries.add(predictor.read(row));
        if (reading.rows.size() * width >= CELLS_PER_BATCH) {
            advance();
        }
    }

    private void advance() {
        Batch<C> fitted = fitting;
        Map<Subject, Outlook> outlooks = fits.get();
        fitting = reading;
        fits = predictor.fit(fitting.queries);
        reading = new Batch<>();
        List<List<Value>> answers = predictor.answerAll(fitted.queries, outlooks);
        for (int i = 0; i < answers.size(); i++) {
            sink.add(fitted.rows.get(i), answers.get(i));
        }
    }

    void finish() {
        advance();
        advance();
    }
}
