package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.time.Change;
import org.example.repdens.core.time.Course;
import org.example.repdens.core.time.Exposure;
import org.example.repdens.core.time.Move;
import org.example.repdens.core.time.Series;
import org.example.repdens.core.time.TimeModel;
import org.example.repdens.core.time.When;

/** One group's rows under the model of time. Immutable. */
final class GroupTime {
    /** The line and the course are found in turn, since each says which values lie too far out to count in full. */
    private static final int ROUNDS = 2;

    private final Timing timing;
    private final Course course;
    private final Exposure exposure;
    private final List<Line.Point> points;
    /**
     * What a missing time leaves unexplained: as the log of a row's stretch, and as a variance of the group's level.
     */
    private final double undatedStretch;
    private final double undatedDoubt;

    /** The points have no drift yet, and the spreads that their covariates give them. */
    GroupTime(Timing timing, List<Line.Point> plain, Line.Law law, double spread) {
        this.timing = timing;
        TimeModel model = timing.model();
        List<Line.Point> now = plain.stream().map(point -> point.with(point.weight(),
            point.spread() * Math.exp(model.stretch().at(point.time())), model.level().at(point.time()))).toList();
        Course found = null;
        Series series = null;
        for (int round = 0; round < (model.moves() ? ROUNDS : 1); round++) {
            series = Timing.series(now, Line.of(now, law), spread, 1);
            found = model.course(series);
            now = drifted(now, found, spread, 1);
        }
        course = found;
        exposure = course.exposure(series);
        points = drifted(now, course, spread, course.independence());
        double undated = plain.stream().filter(point -> Double.isNaN(point.time())).count();
        double unknown = undated == 0 ? 0 : model.variation();
        undatedStretch = Math.log1p(unknown / (spread * spread)) / 2;
        undatedDoubt = undated == 0 ? 0 : unknown * Math.pow(undated / plain.size(), 2);
    }

    private static List<Line.Point> drifted(List<Line.Point> points, Course course, double spread, double weight) {
        return points.stream().map(point -> point.with(weight * point.weight(), point.spread(),
            course.drift(point.time(), point.spread() / spread))).toList();
    }

    /** With all that time has added to them, and the weights that their runs leave. */
    List<Line.Point> points() {
        return points;
    }

    double independence() {
        return course.independence();
    }

    /** For one of its own rows. */
    Move own(double time) {
        return course.past(time, exposure, true).widened(Double.isNaN(time) ? undatedStretch : 0, 0);
    }

    /** For other rows of the group, in the periods as they were. */
    List<Move> past(Rows others) {
        double[] times = Timing.times(others, Optional.of(timing.column()));
        double[] weights = others.weights();
        Exposure theirs = course.exposure(new Series(IntStream.range(0, times.length)
            .mapToObj(row -> new Series.Entry(times[row], 0, weights[row])).toList()));
        return Arrays.stream(times).mapToObj(time -> course.past(time, theirs, false)).toList();
    }

    /** For a new period at the row's time. Without one it is for the latest in training, in all seasons. */
    List<Move> future(Traits row) {
        double time = timing.of(row);
        return Double.isNaN(time) ? allSeasons(timing.model().timeline().last())
            : List.of(future(When.of(time)));
    }

    List<Move> allSeasons(double time) {
        return course.allSeasons(time).stream().map(this::future).toList();
    }

    private Move future(When when) {
        return course.future(when, exposure).widened(0, undatedDoubt);
    }

    Optional<TraitNote> note(double time, boolean inItsSeason) {
        return Optional.of(new TraitNote(timing.column().name(), TraitNote.Kind.EXTRAPOLATED))
            .filter(note -> !Double.isNaN(time) && (course.isFar(time) || inItsSeason && course.isUnseenSeason(time)));
    }

    /** @param piles for each row, one if it is at the pile, less the chance of that */
    Optional<Change> change(Line line, Series piles) {
        double[] own = line.through();
        Series residuals = new Series(IntStream.range(0, points.size()).mapToObj(i -> {
            Line.Point point = points.get(i);
            return new Series.Entry(point.time(), point.cut(own).quantile(CutNormal.lot(i)),
                point.weight() / independence());
        }).toList());
        return Change.strongest(Stream.concat(Change.among(residuals, independence()).stream(),
            Change.atPile(piles, timing.model().pileRuns().independence(piles)).stream()));
    }
}
