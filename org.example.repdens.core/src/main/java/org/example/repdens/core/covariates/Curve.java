package org.example.repdens.core.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Traits;

/**
 * A number's smooth effect: a line on its warped scale, and bends about that. If the scale is bent there is also a
 * line in the number itself, since an index that is piled near one may well act in proportion.
 */
final class Curve implements Term {
    static final int MAX_WIDTH = 10;
    private static final int KNOTS = 20;
    private static final int QUANTILES = 21;

    private final TermSummary summary;
    private final String name;
    /** The first is the warped one. */
    private final List<Axis> lines;
    private final Bends bends;

    private Curve(String name, double[] quantiles, List<Axis> lines, Bends bends) {
        summary = new TermSummary(TermSummary.Kind.NUMBER, List.of(name), Arrays.stream(quantiles).boxed().toList(),
            lines.get(0).warp().form() == Warp.Form.LOGARITHM, List.of());
        this.name = name;
        this.lines = List.copyOf(lines);
        this.bends = bends;
    }

    /** @param sorted the known values, not all the same */
    static Curve of(String name, double[] sorted, int width) {
        Warp warp = Warp.of(IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i]).toArray());
        Axis axis = Axis.of(warp, sorted);
        List<Axis> lines = warp.form() == Warp.Form.STRAIGHT ? List.of(axis)
            : List.of(axis, Axis.of(Warp.straight(sorted[0], sorted[sorted.length - 1]), sorted));
        double[][] points = Arrays.stream(sorted).mapToObj(value -> new double[] {axis.position(value)})
            .toArray(double[][]::new);
        return new Curve(name, Spacing.steps(sorted.length, QUANTILES).mapToDouble(i -> sorted[i]).toArray(), lines,
            Bends.of(points, KNOTS, width - lines.size()));
    }

    @Override
    public TermSummary summary() {
        return summary;
    }

    @Override
    public boolean isKnown(Traits traits) {
        return Term.hasNumber(traits, name);
    }

    @Override
    public int[] blocks() {
        return IntStream.concat(lines.stream().mapToInt(line -> 1), bends.bands()).toArray();
    }

    @Override
    public int predictors() {
        return 1;
    }

    @Override
    public void fill(Traits traits, double[] row, int offset) {
        double value = traits.numbers().get(name);
        for (int j = 0; j < lines.size(); j++) {
            row[offset + j] = lines.get(j).position(value);
        }
        bends.fill(new double[] {row[offset]}, row, offset + lines.size());
    }

    /** Its first column. */
    double line(Traits traits) {
        return lines.get(0).position(traits.numbers().get(name));
    }

    @Override
    public double remoteness(Traits traits) {
        return lines.get(0).excess(traits.numbers().get(name));
    }

    @Override
    public double[] shortfalls(Traits traits) {
        double[] shortfalls = new double[lines.size()];
        Arrays.setAll(shortfalls, j -> lines.get(j).shortfall(traits.numbers().get(name)));
        return shortfalls;
    }

    @Override
    public Traits typical() {
        return new Traits(Map.of(name, summary.quantile(0.5)), Map.of());
    }

    @Override
    public void write(FieldSink sink) {
        sink.text(name).whole(lines.size());
        lines.forEach(line -> line.write(sink));
        summary.quantiles().forEach(sink::numbers);
        bends.write(sink);
    }

    static Curve read(FieldSource source) {
        String name = source.text();
        List<Axis> lines = new ArrayList<>();
        for (int left = source.whole(1, 2); left > 0; left--) {
            lines.add(Axis.read(source));
        }
        double[] quantiles = source.numbers(QUANTILES);
        Fields.require(IntStream.range(1, QUANTILES).allMatch(k -> quantiles[k - 1] <= quantiles[k]),
            "quantiles that fall");
        return new Curve(name, quantiles, lines, Bends.read(source, 1));
    }
}
