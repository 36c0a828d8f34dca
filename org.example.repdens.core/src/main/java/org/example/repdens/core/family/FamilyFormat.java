package org.example.repdens.core.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.model.Extent;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.rows.RowModel;

/** Reads and writes a family as versioned text; see docs/family-format.md. Neither method closes its stream. */
public final class FamilyFormat {
    /** The newest version. A family is written in the oldest that can hold it, so that more releases open it. */
    public static final int VERSION = 3;

    private FamilyFormat() {
    }

    public static void write(DensityFamily family, OutputStream out) throws IOException {
        FamilySpec spec = family.spec();
        boolean plain = version(family) == 1;
        FamilyLineWriter lines = new FamilyLineWriter(version(family));
        lines.key("method").choice(spec.method());
        lines.key("scale").choice(spec.scale());
        lines.key("max-components").whole(spec.maxComponents());
        writeNames(spec.groupColumns(), lines.key("group-columns"));
        lines.key("value-column").text(spec.valueColumn());
        if (!plain) {
            writeNames(spec.covariates(), lines.key("covariates"));
            writeNames(spec.coordinates(), lines.key("coordinates"));
            lines.key("missing").whole(spec.missingCodes().size());
            spec.missingCodes().forEach(lines::numbers);
            spec.time().ifPresent(time -> lines.key("time").text(time.name()).choice(time.clock())
                .choice(time.order()));
            if (!spec.qualifiers().equals(Qualifiers.NONE)) {
                writeNames(spec.qualifiers().texts(), lines.key("qualifiers"));
            }
            lines.key("predictive").flag(family.isPredictive());
        }
        if (family.isPredictive()) {
            writePredictive(family, lines);
        } else {
            writeBounded(family, lines);
        }
        writeProvenance(family.provenance(), spec.coordinates(), lines);
        family.check().ifPresent(check -> CheckFormat.write(check, lines));
        lines.writeTo(out);
    }

    private static int version(DensityFamily family) {
        if (family.check().isPresent()) {
            return VERSION;
        }
        return family.isPredictive() || !family.spec().traits().isEmpty() || !family.spec().missingCodes().isEmpty()
            || !family.spec().qualifiers().equals(Qualifiers.NONE) ? 2 : 1;
    }

    private static void writeNames(List<String> names, FamilyLineWriter lines) {
        lines.whole(names.size());
        names.forEach(lines::text);
    }

    private static void writePredictive(DensityFamily family, FamilyLineWriter lines) {
        PopulationFormat.write(family.population().orElseThrow(), lines);
        family.rows().ifPresent(rows -> RowFormat.write(rows, lines));
        for (int k = 0; k < family.size(); k++) {
            Component component = family.component(k);
            lines.key("component").numbers(component.eigenvalue(), component.lowerLimit(), component.upperLimit());
            writeMoments(family.momentPrior(k + 1), lines);
        }
    }

    private static void writeBounded(DensityFamily family, FamilyLineWriter lines) {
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
    }

    private static void writeProvenance(Provenance provenance, List<String> coordinates, FamilyLineWriter lines) {
        lines.key("trained-on").whole(provenance.groups()).whole(provenance.values())
            .numbers(provenance.bandwidth().orElse(0)).whole(provenance.scores().size());
        for (GroupScores group : provenance.scores()) {
            lines.key("group").text(group.name()).whole(group.size()).numbers(group.scores());
            if (!coordinates.isEmpty()) {
                boolean placed = group.traits().numbers().keySet().containsAll(coordinates);
                lines.flag(placed);
                coordinates.stream().filter(name -> placed).map(group.traits().numbers()::get).forEach(lines::numbers);
            }
        }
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
            if (lines.version() > 2) {
                family = family.checked(family.provenance(), CheckFormat.read(lines));
            }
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
        List<String> groupColumns = parseNames(lines.key("group-columns"));
        String valueColumn = lines.key("value-column").text();
        if (lines.version() == 1) {
            return parseBounded(lines, new FamilySpec(method, scale, maxComponents, groupColumns, valueColumn));
        }
        FamilySpec spec = new FamilySpec(method, scale, maxComponents, groupColumns, valueColumn,
            parseNames(lines.key("covariates")), parseNames(lines.key("coordinates")),
            Arrays.stream(lines.numbers(lines.key("missing").whole(0, Short.MAX_VALUE))).boxed().toList(),
            !lines.isNext("time") ? Optional.empty() : Optional.of(new TimeColumn(lines.key("time").text(),
                lines.choice(Clock.class), lines.choice(DateOrder.class))),
            Qualifiers.of(lines.isNext("qualifiers") ? parseNames(lines.key("qualifiers")) : List.of()));
        return lines.key("predictive").flag() ? parsePredictive(lines, spec) : parseBounded(lines, spec);
    }

    private static List<String> parseNames(FamilyLineReader lines) {
        return Stream.generate(lines::text).limit(lines.whole(0, Short.MAX_VALUE)).toList();
    }

    private static DensityFamily parsePredictive(FamilyLineReader lines, FamilySpec spec) {
        Population population = PopulationFormat.read(lines, spec);
        Optional<RowModel> rows = RowFormat.read(lines, population.law().frame().transform(), spec.time());
        List<Extent> extents = new ArrayList<>();
        List<MomentPrior> priors = new ArrayList<>();
        for (int k = 1; k <= population.law().size(); k++) {
            extents.add(new Extent(lines.key("component").number(), lines.number(), lines.number()));
            priors.add(parseMoments(lines, k));
        }
        return DensityFamily.of(spec, population, extents, priors, parseProvenance(lines, priors.size(), spec))
            .withRows(rows);
    }

    private static DensityFamily parseBounded(FamilyLineReader lines, FamilySpec spec) {
        Range range = new Range(lines.key("range").number(), lines.number(), spec.scale());
        int points = lines.key("size").whole(2, DensityFamily.MAX_GRID_SIZE);
        int size = lines.whole(1, spec.maxComponents());
        Grid grid = Grid.of(lines.key("grid").numbers(points));
        double[] mean = lines.key("mean").numbers(points);
        double totalVariance = lines.key("total-variance").number();
        List<Component> components = new ArrayList<>();
        List<MomentPrior> priors = new ArrayList<>();
        for (int k = 1; k <= size; k++) {
            double[] spread = lines.key("component").numbers(4);
            components.add(Component.of(lines.key("function").numbers(points), spread[0], spread[1], spread[2],
                spread[3]));
            priors.add(parseMoments(lines, k));
        }
        return DensityFamily.of(spec, range, Shapes.of(grid, mean, components, totalVariance), priors,
            parseProvenance(lines, size, spec));
    }

    private static MomentPrior parseMoments(FamilyLineReader lines, int size) {
        return MomentPrior.of(lines.key("moment-mean").numbers(size), lines.key("moment-between").symmetric(size),
            lines.key("moment-within").symmetric(size));
    }

    private static Provenance parseProvenance(FamilyLineReader lines, int size, FamilySpec spec) {
        long groups = lines.key("trained-on").count();
        long values = lines.count();
        double bandwidth = lines.number();
        List<GroupScores> scores = new ArrayList<>();
        for (int left = lines.whole(0, Provenance.MAX_SCORES); left > 0; left--) {
            GroupScores group = GroupScores.of(lines.key("group").text(), lines.count(), lines.numbers(size));
            Map<String, Double> place = new HashMap<>();
            if (!spec.coordinates().isEmpty() && lines.flag()) {
                spec.coordinates().forEach(name -> place.put(name, lines.number()));
            }
            scores.add(group.withTraits(new Traits(place, Map.of())));
        }
        return new Provenance(groups, values, bandwidth > 0 ? OptionalDouble.of(bandwidth) : OptionalDouble.empty(),
            scores);
    }
}
