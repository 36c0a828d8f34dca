package org.example.repdens.core.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Scale;

/** Reads and writes a family as versioned text; see docs/family-format.md. Neither method closes its stream. */
public final class FamilyFormat {
    /** The version that is written, and the newest that is read. */
    public static final int VERSION = 1;

    private FamilyFormat() {
    }

    public static void write(DensityFamily family, OutputStream out) throws IOException {
        FamilyLineWriter lines = new FamilyLineWriter();
        FamilySpec spec = family.spec();
        lines.key("method").choice(spec.method());
        lines.key("scale").choice(spec.scale());
        lines.key("max-components").whole(spec.maxComponents());
        lines.key("group-columns").whole(spec.groupColumns().size());
        spec.groupColumns().forEach(lines::text);
        lines.key("value-column").text(spec.valueColumn());
        lines.key("range").numbers(family.range().lower(), family.range().upper());
        lines.key("size").whole(family.grid().size()).whole(family.size());
        lines.key("grid").numbers(family.grid().points());
        lines.key("mean").numbers(family.shapes().mean());
        lines.key("total-variance").numbers(family.shapes().totalVariance());
        for (int k = 0; k < family.size(); k++) {
            Component component = family.component(k);
            lines.key("component").numbers(component.eigenvalue(), component.priorVariance(), component.lowerLimit(),
                component.upperLimit());
            lines.key("function").numbers(component.function());
            writeMoments(family.momentPrior(k + 1), lines);
        }
        Provenance provenance = family.provenance();
        lines.key("trained-on").whole(provenance.groups()).whole(provenance.values())
            .numbers(provenance.bandwidth().orElse(0)).whole(provenance.scores().size());
        for (GroupScores group : provenance.scores()) {
            lines.key("group").text(group.name()).whole(group.size()).numbers(group.scores());
        }
        lines.writeTo(out);
    }

    private static void writeMoments(MomentPrior prior, FamilyLineWriter lines) {
        lines.key("moment-mean").numbers(IntStream.range(0, prior.size()).mapToDouble(prior::mean).toArray());
        lines.key("moment-between");
        IntStream.range(0, prior.size())
            .forEach(k -> IntStream.rangeClosed(0, k).forEach(j -> lines.numbers(prior.between(k, j))));
        lines.key("moment-within");
        IntStream.range(0, prior.size())
            .forEach(k -> IntStream.rangeClosed(0, k).forEach(j -> lines.numbers(prior.within(k, j))));
    }

    /** Refuses, with an {@link InputException} that says which, a damaged family, a newer one, or another file. */
    public static DensityFamily read(InputStream in) throws IOException {
        FamilyLineReader lines = FamilyLineReader.open(in);
        try {
            DensityFamily family = parse(lines);
            lines.expectEnd();
            return family;
        } catch (InputException e) {
            throw FamilyLineReader.damaged(e.getMessage());
        }
    }

    private static DensityFamily parse(FamilyLineReader lines) {
        TrainingMethod method = lines.key("method").choice(TrainingMethod.class);
        Scale scale = lines.key("scale").choice(Scale.class);
        int maxComponents = lines.key("max-components").whole(1, DensityFamily.MAX_COMPONENTS);
        List<String> groupColumns = new ArrayList<>();
        for (int left = lines.key("group-columns").whole(0, Short.MAX_VALUE); left > 0; left--) {
            groupColumns.add(lines.text());
        }
        FamilySpec spec = new FamilySpec(method, scale, maxComponents, groupColumns, lines.key("value-column").text());
        Range range = new Range(lines.key("range").number(), lines.number(), scale);
        int points = lines.key("size").whole(2, DensityFamily.MAX_GRID_SIZE);
        int size = lines.whole(1, maxComponents);
        Grid grid = Grid.of(lines.key("grid").numbers(points));
        double[] mean = lines.key("mean").numbers(points);
        double totalVariance = lines.key("total-variance").number();
        List<Component> components = new ArrayList<>();
        List<MomentPrior> priors = new ArrayList<>();
        for (int k = 1; k <= size; k++) {
            double[] spread = lines.key("component").numbers(4);
            components.add(Component.of(lines.key("function").numbers(points), spread[0], spread[1], spread[2],
                spread[3]));
            priors.add(MomentPrior.of(lines.key("moment-mean").numbers(k), triangle(lines.key("moment-between"), k),
                triangle(lines.key("moment-within"), k)));
        }
        return DensityFamily.of(spec, range, Shapes.of(grid, mean, components, totalVariance), priors,
            parseProvenance(lines, size));
    }

    private static double[][] triangle(FamilyLineReader lines, int size) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, k -> lines.numbers(k + 1));
        return rows;
    }

    private static Provenance parseProvenance(FamilyLineReader lines, int size) {
        long groups = lines.key("trained-on").count();
        long values = lines.count();
        double bandwidth = lines.number();
        List<GroupScores> scores = new ArrayList<>();
        for (int left = lines.whole(0, Provenance.MAX_SCORES); left > 0; left--) {
            scores.add(GroupScores.of(lines.key("group").text(), lines.count(), lines.numbers(size)));
        }
        return new Provenance(groups, values, bandwidth > 0 ? OptionalDouble.of(bandwidth) : OptionalDouble.empty(),
            scores);
    }
}
