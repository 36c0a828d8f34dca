package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Recording;
import org.example.repdens.core.model.Splines;

/** The lines of a family file that hold a predictive family's model. */
final class PopulationFormat {
    private PopulationFormat() {
    }

    static void write(Population population, FamilyLineWriter lines) {
        Law law = population.law();
        Frame frame = law.frame();
        Recording recording = frame.recording();
        lines.key("lowest").bound(recording.lowest());
        lines.key("highest").bound(recording.highest());
        lines.key("rounding").numbers(recording.resolution(), recording.origin()).flag(recording.coarse());
        lines.key("zeros").flag(recording.zeros());
        lines.key("frame").whole(frame.placement()).numbers(frame.centre(), frame.unit(), frame.spread(),
            frame.least());
        for (Splines.End end : List.of(law.splines().lower(), law.splines().upper())) {
            lines.key("end").numbers(end.t(), end.rate()).flag(end.closed());
        }
        lines.key("size").whole(law.splines().cellsPerInterval()).whole(population.points()).whole(law.size());
        lines.key("seen").numbers(population.values(), population.lowest(), population.highest());
        if (!population.edges().equals(Edges.NONE)) {
            lines.key("edges").bound(population.edges().lower()).bound(population.edges().upper());
        }
        lines.key("centre").numbers(law.centre().level(), law.centre().logSpread())
            .numbers(law.centre().coefficients());
        for (double[] loading : law.loadings()) {
            lines.key("loading").numbers(loading);
        }
        lines.key("covariance").triangle(law.prior().covariance());
        lines.key("doubt").triangle(population.doubt());
        lines.key("directions").whole(population.directions().length);
        Arrays.stream(population.directions()).forEach(lines::numbers);
        population.effects().ifPresent(effects -> effects.write(lines));
    }

    static Population read(FamilyLineReader lines, FamilySpec spec) {
        Recording recording = new Recording(lines.key("lowest").bound(Double.NEGATIVE_INFINITY),
            lines.key("highest").bound(Double.POSITIVE_INFINITY), lines.key("rounding").number(), lines.number(),
            lines.flag(), lines.key("zeros").flag());
        int placement = lines.key("frame").whole(0, 2);
        Frame frame = new Frame(recording, spec.scale(), lines.number(), lines.number(), placement, lines.number(),
            lines.number());
        Splines splines = new Splines(end(lines), end(lines),
            lines.key("size").whole(1, Splines.MOST_CELLS_PER_INTERVAL));
        int points = lines.whole(DensityFamily.MIN_GRID_SIZE, DensityFamily.MAX_GRID_SIZE);
        int size = lines.whole(Math.max(1, placement + (recording.zeros() ? 1 : 0)), spec.maxComponents());
        double[] seen = lines.key("seen").numbers(3);
        Edges edges = !lines.isNext("edges") ? Edges.NONE
            : new Edges(lines.key("edges").bound(Edges.NONE.lower()), lines.bound(Edges.NONE.upper()));
        Law.Member centre = new Law.Member(lines.key("centre").number(), lines.number(),
            lines.numbers(Splines.COEFFICIENTS));
        double[][] loadings = new double[size - placement][];
        Arrays.setAll(loadings, k -> lines.key("loading").numbers(Splines.COEFFICIENTS));
        Law law = new Law(frame, splines, centre, loadings, lines.key("covariance").symmetric(size));
        double[][] doubt = lines.key("doubt").symmetric(Splines.COEFFICIENTS);
        double[][] directions = new double[lines.key("directions").whole(0, Effects.MAX_RESPONSES)][];
        Arrays.setAll(directions, r -> lines.numbers(size));
        Optional<Effects> effects = directions.length == 0 ? Optional.empty() : Optional.of(Effects.read(lines));
        if (!law.prior().isDefinite() || !(seen[0] > 0)
            || effects.map(Effects::responses).orElse(0) != directions.length) {
            throw new InputException("Its law of the groups is not one that training could have made.");
        }
        return new Population(law, doubt, effects, directions, seen[0], seen[1], seen[2], points, edges);
    }

    private static Splines.End end(FamilyLineReader lines) {
        return new Splines.End(lines.key("end").number(), lines.number(), lines.flag());
    }
}
