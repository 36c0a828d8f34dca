package org.example.repdens.core.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.example.repdens.core.covariates.Shift;
import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * One group under a {@link RowModel}: its line, its chance of the pile, and its values as in ordinary rows. Immutable.
 */
public final class GroupRows {
    /** A covariate is marked for a whole group if it says little of this share of the rows. */
    private static final double MARKED_SHARE = 0.25;
    /** Equal rounded values are spread over their step, at so many points at most. */
    private static final int MOST_POINTS = 64;
    /** So many of its rows stand for the group in the covariates that are not set. */
    private static final int STANDING = 128;

    private final RowModel model;
    private final Rows rows;
    private final Line line;
    private final Context.Mix mix;
    private final PileChance pile;
    private final Sample adjusted;
    private final List<Place> own;
    private final List<TraitNote> notes;

    GroupRows(RowModel model, Rows rows) {
        this.model = model;
        this.rows = rows;
        double[] weights = rows.weights();
        List<RowModel.Effect> effects = IntStream.range(0, rows.size()).mapToObj(rows::traits).map(model::at).toList();
        List<Line.Point> points = new ArrayList<>();
        List<Long> counts = new ArrayList<>();
        boolean[] piled = new boolean[weights.length];
        for (int row = 0; row < weights.length; row++) {
            RowModel.Effect effect = effects.get(row);
            Optional<WorkingScale.Stretch> stretch = model.axis().stretch(rows.observation(row));
            piled[row] = stretch.isEmpty();
            if (stretch.isPresent()) {
                // What missing covariates would have explained is part of such a row's spread.
                double unknown = effect.shift().notes().isEmpty() ? 0 : effect.shift().variance(RowModel.LEVEL);
                points.add(new Line.Point(stretch.get(), weights[row], effect.level(),
                    Math.hypot(model.spread() * effect.stretch(), Math.sqrt(unknown)), effect.lines()));
                counts.add(rows.observation(row).count());
            }
        }
        line = Line.of(points, new Line.Law(model.lineMean(), model.lineCovariance(), model.context()));
        mix = Context.Mix.of(points);
        pile = !model.hasPile() ? PileChance.NONE : model.pile().given(effects.stream()
            .mapToDouble(effect -> effect.shift().mean(RowModel.PILE)).toArray(), piled, weights);
        adjusted = adjust(points, counts);
        own = places(effects, weights);
        notes = notes(effects, weights);
    }

    private Sample adjust(List<Line.Point> points, List<Long> counts) {
        SampleBuilder exact = new SampleBuilder();
        SampleBuilder below = new SampleBuilder();
        SampleBuilder above = new SampleBuilder();
        double[] through = line.mean().clone();
        through[0] = line.centre();
        double size = points.stream().mapToDouble(Line.Point::weight).sum();
        // The group's own slopes have taken some of its spread, which is put back.
        double taken = points.stream().mapToDouble(point -> point.weight() * line.leverage(point)).sum()
            - (1 - line.covariance()[0][0] / model.lineCovariance()[0][0]);
        double widening = through.length == 1 || size < 2 ? 1 : 1 / Math.sqrt(Math.max(0.5, 1 - taken / (size - 1)));
        double centre = line.centre() - model.context().of(mix);
        DoubleUnaryOperator toValue = score -> model.axis().transform()
            .toUser(centre + widening * model.spread() * score);
        for (int i = 0; i < points.size(); i++) {
            Line.Point point = points.get(i);
            CutNormal cut = point.cut(through);
            if (Double.isInfinite(cut.to() - cut.from())) {
                double limit = Double.isInfinite(cut.from()) ? cut.to() : cut.from();
                add(Double.isInfinite(cut.from()) ? below : above, toValue.applyAsDouble(limit), point.weight());
                continue;
            }
            int parts = cut.isShort() ? 1 : (int) Math.min(MOST_POINTS, counts.get(i));
            // By the golden ratio, neighbouring rows lie evenly within their steps.
            double lot = (0.5 + i * 0.618033988749895) % 1;
            for (int part = 0; part < parts; part++) {
                add(exact, toValue.applyAsDouble(cut.quantile((part + lot) / parts)), point.weight() / parts);
            }
        }
        Sample sample = exact.build().withCensored(below.build(), above.build());
        return sample.size() == 0 ? sample : sample.withSize(counts.stream().mapToLong(count -> count).sum());
    }

    private static void add(SampleBuilder sample, double value, double count) {
        if (Double.isFinite(value)) {
            sample.add(value, count);
        }
    }

    private static List<TraitNote> notes(List<RowModel.Effect> effects, double[] weights) {
        Map<TraitNote, Double> shares = new LinkedHashMap<>();
        double total = Arrays.stream(weights).sum();
        IntStream.range(0, weights.length).forEach(row -> effects.get(row).shift().notes()
            .forEach(note -> shares.merge(note, weights[row] / total, Double::sum)));
        return shares.keySet().stream().filter(note -> shares.get(note) >= MARKED_SHARE).toList();
    }

    /** The values as they would have been in ordinary rows, without those at the pile. */
    public Sample adjusted() {
        return adjusted;
    }

    /** The covariates that say little of many of its rows. */
    public List<TraitNote> notes() {
        return notes;
    }

    /** For rows like its own. */
    public List<Place> own() {
        return own;
    }

    /** For rows like these. */
    public List<Place> like(Rows others) {
        return places(IntStream.range(0, others.size()).mapToObj(others::traits).map(model::at).toList(),
            others.weights());
    }

    /** For rows with these covariates, and like its own in all others. */
    public List<Place> at(Traits set) {
        if (rows.size() == 0 || model.names().stream().allMatch(set::has)) {
            return List.of(place(model.at(set), 1));
        }
        Rows some = rows.thinned(STANDING);
        return places(IntStream.range(0, some.size()).mapToObj(some::traits).map(set::before).map(model::at).toList(),
            some.weights());
    }

    private List<Place> places(List<RowModel.Effect> effects, double[] weights) {
        return effects.isEmpty() ? List.of(place(model.at(Traits.NONE), 1)) : Place.few(IntStream
            .range(0, weights.length).mapToObj(row -> place(effects.get(row), weights[row])).toList());
    }

    private Place place(RowModel.Effect effect, double weight) {
        Shift shift = effect.shift();
        // The family's own posterior has the doubt about the level that so many ordinary rows would leave.
        double between = model.lineCovariance()[0][0];
        double ordinary = 1 / (1 / between + mix.weight() / (model.spread() * model.spread()));
        return new Place(weight, effect.level() + model.context().of(mix) + Vectors.dot(effect.lines(), line.mean())
            - line.mean()[0], 0, shift.variance(RowModel.LEVEL)
                + Math.max(0, Matrices.quadratic(line.covariance(), effect.lines()) - ordinary)
                + model.context().unsure(mix.weight()) * Math.pow(ordinary / between, 2),
            effect.stretch(), shift.variance(RowModel.SPREAD),
            model.hasPile() ? pile.plus(shift.mean(RowModel.PILE), shift.variance(RowModel.PILE)) : pile);
    }
}
