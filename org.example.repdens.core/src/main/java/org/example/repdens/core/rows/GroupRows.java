package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.time.Change;
import org.example.repdens.core.time.Move;
import org.example.repdens.core.time.Runs;

/**
 * One group under a {@link RowModel}: its line, its chance of the pile, and its values as in ordinary rows. Immutable.
 */
public final class GroupRows {
    /** A covariate is marked for a whole group if it says little of this share of the rows. */
    private static final double MARKED_SHARE = 0.25;
    /** So many of its rows stand for the group in the covariates that are not set. */
    private static final int STANDING = 128;

    private final RowModel model;
    private final Rows rows;
    private final Line line;
    private final Context.Mix mix;
    private final Optional<GroupTime> time;
    private final PileChance pile;
    private final Sample adjusted;
    private final List<Place> own;
    private final List<TraitNote> notes;
    private final Optional<Change> change;

    GroupRows(RowModel model, Sample sample) {
        this.model = model;
        rows = Rows.of(sample);
        double[] weights = rows.weights();
        double[] times = model.times(rows);
        List<RowModel.Effect> effects = effects(rows, Traits.NONE);
        List<Optional<WorkingScale.Stretch>> stretches = rows.entries().stream().map(Rows.Entry::observation)
            .map(model.axis()::stretch).toList();
        int[] smooth = IntStream.range(0, weights.length).filter(row -> stretches.get(row).isPresent()).toArray();
        List<Line.Point> plain = Arrays.stream(smooth).mapToObj(row -> point(stretches.get(row).orElseThrow(),
            weights[row], effects.get(row), times[row])).toList();
        Line.Law law = new Line.Law(model.lineMean(), model.lineCovariance(), model.context());
        time = model.timing().map(timing -> new GroupTime(timing, plain, law, model.spread()));
        List<Line.Point> points = time.map(GroupTime::points).orElse(plain);
        line = Line.of(points, law);
        mix = Context.Mix.of(points);
        List<Move> moves = Arrays.stream(times).mapToObj(when -> time.map(known -> known.own(when)).orElse(Move.NONE))
            .toList();
        PileRows piled = new PileRows(times, IntStream.range(0, model.hasPile() ? weights.length : 0)
            .mapToDouble(row -> effects.get(row).shift().mean(RowModel.PILE) + moves.get(row).pile()).toArray(),
            row -> stretches.get(row).isEmpty(), weights);
        pile = piled.chance(model.pile(), model.timing().map(timing -> timing.model().pileRuns()).orElse(Runs.NONE));
        change = time.flatMap(known -> known.change(line, piled.residuals(pile)));
        if (model.moves()) {
            adjusted = Ordinary.values(model, line, IntStream.range(0, smooth.length).mapToObj(i -> taken(plain.get(i),
                moves.get(smooth[i]))).toList(), i -> rows.observation(smooth[i]).count());
        } else {
            adjusted = independence() == 1 ? sample
                : sample.asSurveyWeights(StatUtils.sum(weights) / independence(), sample.size());
        }
        own = !model.moves() ? List.of() : rows.size() == 0 ? at(Traits.NONE) : places(effects, moves, weights);
        notes = notes(effects, times, weights);
    }

    private List<RowModel.Effect> effects(Rows some, Traits set) {
        return model.names().isEmpty() ? Collections.nCopies(some.size(), model.at(Traits.NONE)) : IntStream
            .range(0, some.size()).mapToObj(some::traits).map(set.isEmpty() ? row -> row : set::before).map(model::at)
            .toList();
    }

    private Line.Point point(WorkingScale.Stretch stretch, double weight, RowModel.Effect effect, double when) {
        // What missing covariates would have explained is part of such a row's spread.
        double unknown = effect.shift().notes().isEmpty() ? 0 : effect.shift().variance(RowModel.LEVEL);
        return new Line.Point(stretch, weight, effect.level(),
            Math.hypot(model.spread() * effect.stretch(), Math.sqrt(unknown)), effect.lines(), when, 0);
    }

    /** With what is taken out of its value for time. */
    private Line.Point taken(Line.Point point, Move move) {
        return point.with(point.weight() * independence(), point.spread() * Math.exp(move.stretch()),
            move.level(point.spread() / model.spread()));
    }

    private List<TraitNote> notes(List<RowModel.Effect> effects, double[] times, double[] weights) {
        Map<TraitNote, Double> shares = new LinkedHashMap<>();
        double total = Arrays.stream(weights).sum();
        Optional<TraitNote> untimed = model.timing().filter(timing -> timing.model().moves())
            .map(timing -> new TraitNote(timing.column().name(), TraitNote.Kind.MISSING));
        IntStream.range(0, weights.length).forEach(row -> {
            Consumer<TraitNote> count = note -> shares.merge(note, weights[row] / total, Double::sum);
            effects.get(row).shift().notes().forEach(count);
            untimed.filter(note -> Double.isNaN(times[row])).ifPresent(count);
        });
        return shares.keySet().stream().filter(note -> shares.get(note) >= MARKED_SHARE).toList();
    }

    /**
     * The values as they would have been in ordinary rows, without those at the pile; if nothing moves, as they are.
     */
    public Sample adjusted() {
        return adjusted;
    }

    /** What each value counts for, against one that is independent of its neighbours in time. */
    public double independence() {
        return time.map(GroupTime::independence).orElse(1.0);
    }

    public Optional<Change> change() {
        return change;
    }

    /** The covariates that say little of many of its rows. */
    public List<TraitNote> notes() {
        return notes;
    }

    /** The covariates that say little of rows with these, and the time if it does. */
    public List<TraitNote> notes(Traits set) {
        return notes(set, model.timing().map(timing -> timing.of(set)).orElse(Double.NaN), true);
    }

    /** The same for a time in all seasons. */
    public List<TraitNote> notes(Traits set, double when) {
        return notes(set, when, false);
    }

    private List<TraitNote> notes(Traits set, double when, boolean inItsSeason) {
        return Stream.concat(model.effects().notes(set).stream().filter(note -> note.kind() != TraitNote.Kind.MISSING),
            time.flatMap(known -> known.note(when, inItsSeason)).stream()).toList();
    }

    /** For rows like its own, at their own times. */
    public List<Place> own() {
        return own;
    }

    /** For rows like these, at their times and in the periods as they were. */
    public List<Place> like(Rows others) {
        return others.size() == 0 ? at(Traits.NONE) : places(effects(others, Traits.NONE),
            time.map(known -> known.past(others)).orElse(Collections.nCopies(others.size(), Move.NONE)),
            others.weights());
    }

    /** For rows with these covariates, and like its own in all others. */
    public List<Place> at(Traits set) {
        return at(set, time.map(known -> known.future(set)).orElse(List.of(Move.NONE)));
    }

    /** The same at a time, in all seasons. */
    public List<Place> at(Traits set, double when) {
        return at(set, time.map(known -> known.allSeasons(when)).orElse(List.of(Move.NONE)));
    }

    private List<Place> at(Traits set, List<Move> moves) {
        if (rows.size() == 0 || model.names().stream().allMatch(set::has)) {
            RowModel.Effect effect = model.at(set);
            return moves.size() == 1 ? List.of(place(effect, moves.get(0), 1))
                : Place.few(moves.stream().map(move -> place(effect, move, 1)).toList());
        }
        Rows some = rows.thinned(STANDING);
        List<RowModel.Effect> effects = effects(some, set);
        double[] weights = some.weights();
        // Each row meets so many seasons that all of them come about equally often.
        int each = Math.min(moves.size(), 8 * moves.size() / some.size() + 1);
        return Place.few(IntStream.range(0, each * some.size())
            .mapToObj(k -> place(effects.get(k / each), moves.get(k % moves.size()), weights[k / each])).toList());
    }

    private List<Place> places(List<RowModel.Effect> effects, List<Move> moves, double[] weights) {
        return Place.few(IntStream.range(0, weights.length)
            .mapToObj(row -> place(effects.get(row), moves.get(row), weights[row])).toList());
    }

    private Place place(RowModel.Effect effect, Move move, double weight) {
        Shift shift = effect.shift();
        // The family's own posterior has the doubt about the level that so many ordinary rows would leave.
        double between = model.lineCovariance()[0][0];
        double ordinary = 1 / (1 / between + mix.weight() / (model.spread() * model.spread()));
        return new Place(weight, effect.level() + move.level(effect.stretch()) + model.context().of(mix)
            + Vectors.dot(effect.lines(), line.mean()) - line.mean()[0], 0, shift.variance(RowModel.LEVEL)
                + move.unsure() + Math.max(0, Matrices.quadratic(line.covariance(), effect.lines()) - ordinary)
                + model.context().unsure(mix.weight()) * Math.pow(ordinary / between, 2),
            effect.stretch() * Math.exp(move.stretch()), shift.variance(RowModel.SPREAD) + move.stretchUnsure(),
            model.hasPile() ? pile.plus(shift.mean(RowModel.PILE) + move.pile(),
                shift.variance(RowModel.PILE) + move.pileUnsure()) : pile);
    }
}
