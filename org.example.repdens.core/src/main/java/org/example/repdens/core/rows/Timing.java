package org.example.repdens.core.rows;

import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.time.Series;
import org.example.repdens.core.time.TimeModel;

/** The model of time, with the column that it reads. */
public record Timing(TimeColumn column, TimeModel model) {
    /** NaN if it is missing. */
    double of(Traits row) {
        return row.numbers().getOrDefault(column.name(), Double.NaN);
    }

    static double[] times(Rows rows, Optional<TimeColumn> column) {
        int index = column.map(known -> rows.names().indexOf(known.name())).orElse(-1);
        return rows.entries().stream().mapToDouble(entry -> index < 0 ? Double.NaN : entry.numbers()[index]).toArray();
    }

    /**
     * The rows' working values: for censored ones, a Newton step from the line.
     *
     * @param spread that of an ordinary row
     * @param independence by which the points' weights have been multiplied
     */
    static Series series(List<Line.Point> points, Line line, double spread, double independence) {
        double[] own = line.through();
        return new Series(points.stream().map(point -> {
            double information = point.cut(own).information();
            return new Series.Entry(point.time(), point.drift() + point.residual(own, line.width()) / information,
                point.weight() / independence, information, point.spread() / spread);
        }).toList());
    }
}
