package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Traits;

/** The smooth effect of place: a plane, and broad and fine bends, each shrunk by its own evidence. */
final class Surface implements Term {
    private static final int[] BAND_ENDS = {20, 100};
    private static final int MAX_PLACES = 2000;
    /** Coordinates whose spreads differ by more than this factor cannot be in one unit. */
    private static final double MOST_ELONGATED = 30;

    private final TermSummary summary;
    private final Axis east;
    private final Axis north;
    private final Bends bends;
    /** The distance from the knots within which a place is among training's. */
    private final double reach;
    private final double[] middle;
    private final double[][] places;

    private Surface(List<String> names, Axis east, Axis north, Bends bends, double reach, double[] middle,
        double[][] places) {
        summary = new TermSummary(TermSummary.Kind.PLACE, names, List.of(), false, List.of());
        this.east = east;
        this.north = north;
        this.bends = bends;
        this.reach = reach;
        this.middle = middle;
        this.places = places;
    }

    /** @param known the places, not all the same */
    static Surface of(List<String> names, List<double[]> known) {
        double[][] places = known.stream().sorted(Arrays::compare).toArray(double[][]::new);
        Axis first = axis(places, 0);
        Axis second = axis(places, 1);
        double least = Math.min(first.spread(), second.spread());
        double common = Math.hypot(first.spread(), second.spread()) / Math.sqrt(2);
        boolean oneUnit = least * MOST_ELONGATED > common || first.low() == first.high()
            || second.low() == second.high();
        Axis east = oneUnit ? first.withSpread(common) : first;
        Axis north = oneUnit ? second.withSpread(common) : second;
        double[][] points = Arrays.stream(places)
            .map(place -> new double[] {east.position(place[0]), north.position(place[1])}).toArray(double[][]::new);
        Bends bends = Bends.of(points, Bends.MAX_KNOTS, BAND_ENDS);
        // With few places each is a knot; so many knots, spread over a square, leave gaps of the second size.
        double reach = Math.max(Arrays.stream(points).mapToDouble(bends::distanceToKnots).max().orElseThrow(),
            2.5 / Math.sqrt(bends.knotCount()));
        return new Surface(names, east, north, bends, reach, places[Spacing.nearest(points, new double[2])],
            places.length <= MAX_PLACES ? places : new double[0][]);
    }

    private static Axis axis(double[][] places, int coordinate) {
        double[] values = Arrays.stream(places).mapToDouble(place -> place[coordinate]).sorted().toArray();
        double least = values[0];
        double greatest = values[values.length - 1];
        return Axis.of(least < greatest ? Warp.straight(least, greatest) : new Warp(Warp.Form.STRAIGHT, least, 1),
            values);
    }

    @Override
    public TermSummary summary() {
        return summary;
    }

    @Override
    public boolean isKnown(Traits traits) {
        return Term.hasNumber(traits, summary.columns().get(0)) & Term.hasNumber(traits, summary.columns().get(1));
    }

    @Override
    public int[] blocks() {
        return IntStream.concat(IntStream.of(2), bends.bands()).toArray();
    }

    @Override
    public int predictors() {
        return 2;
    }

    @Override
    public void fill(Traits traits, double[] row, int offset) {
        double[] point = point(traits);
        System.arraycopy(point, 0, row, offset, 2);
        bends.fill(point, row, offset + 2);
    }

    @Override
    public double remoteness(Traits traits) {
        double[] shortfalls = shortfalls(traits);
        return Math.max(0, bends.distanceToKnots(point(traits)) - reach) + Math.hypot(shortfalls[0], shortfalls[1]);
    }

    @Override
    public double[] shortfalls(Traits traits) {
        return new double[] {east.shortfall(coordinate(traits, 0)), north.shortfall(coordinate(traits, 1))};
    }

    private double[] point(Traits traits) {
        return new double[] {east.position(coordinate(traits, 0)), north.position(coordinate(traits, 1))};
    }

    private double coordinate(Traits traits, int which) {
        return traits.numbers().get(summary.columns().get(which));
    }

    @Override
    public Traits typical() {
        return new Traits(Map.of(summary.columns().get(0), middle[0], summary.columns().get(1), middle[1]), Map.of());
    }

    List<double[]> places() {
        return List.of(Symmetric.copy(places));
    }

    @Override
    public void write(FieldSink sink) {
        summary.columns().forEach(sink::text);
        east.write(sink);
        north.write(sink);
        bends.write(sink);
        sink.key("places").numbers(reach).numbers(middle).whole(places.length);
        Fields.writeRows(sink, places);
    }

    static Surface read(FieldSource source) {
        return new Surface(List.of(source.text(), source.text()), Axis.read(source), Axis.read(source),
            Bends.read(source, 2), Fields.readPositive(source.key("places"), 1)[0], source.numbers(2),
            Fields.readRows(source, source.whole(0, MAX_PLACES), 2));
    }
}
