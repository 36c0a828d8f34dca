package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.model.Doubt;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.LevelLaw;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Splines;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.observation.Recording;

/** The lines of a family file that hold a predictive family's model. */
final class PopulationFormat {
    private PopulationFormat() {
    }

    static void write(Population population, FamilyLineWriter lines) {
        Law law = population.law();
        Frame frame = law.frame();
        RecordingFormat.write(frame.recording(), lines);
        lines.key("frame").whole(frame.placement()).numbers(frame.centre(), frame.unit(), frame.spread(),
            frame.least());
        if (frame.transform().knee() > 0) {
            lines.key("knee").numbers(frame.transform().knee());
        }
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
        LevelLaw levels = law.prior().levels();
        if (!levels.isNormal()) {
            lines.key("levels").whole(levels.shares().length).numbers(levels.shares()).numbers(levels.means())
                .numbers(levels.variances());
        }
        lines.key("doubt").triangle(population.doubt().covariance());
        if (!population.doubt().isUsual()) {
            lines.key("measured").numbers(population.doubt().lowest(), population.doubt().highest());
        }
        lines.key("directions").whole(population.directions().length);
        Arrays.stream(population.directions()).forEach(lines::numbers);
        population.effects().ifPresent(effects -> effects.write(lines));
    }

    static Population read(FamilyLineReader lines, FamilySpec spec) {
        Recording recording = RecordingFormat.read(lines);
        int placement = lines.key("frame").whole(0, 2);
        double[] numbers = lines.numbers(4);
        Frame frame = new Frame(recording, new Transform(spec.scale(), lines.isNext("knee") ? lines.key("knee").number()
            : 0), numbers[0], numbers[1], placement, numbers[2], numbers[3]);
        Splines splines = new Splines(end(lines), end(lines),
            lines.key("size").whole(1, Splines.MOST_CELLS_PER_INTERVAL));
        int points = lines.whole(DensityFamily.MIN_GRID_SIZE, DensityFamily.MAX_GRID_SIZE);
        int size = lines.whole(Math.max(1, frame.lead()), spec.maxComponents());
        double[] seen = lines.key("seen").numbers(3);
        Edges edges = !lines.isNext("edges") ? Edges.NONE
            : new Edges(lines.key("edges").bound(Edges.NONE.lower()), lines.bound(Edges.NONE.upper()));
        Law.Member centre = new Law.Member(lines.key("centre").number(), lines.number(),
            lines.numbers(Splines.COEFFICIENTS));
        double[][] loadings = new double[size - placement][];
        Arrays.setAll(loadings, k -> lines.key("loading").numbers(Splines.COEFFICIENTS));
        Law law = new Law(frame, splines, centre, loadings, lines.key("covariance").symmetric(size), levels(lines));
        double[][] error = lines.key("doubt").symmetric(Splines.COEFFICIENTS);
        Doubt doubt = !lines.isNext("measured") ? Doubt.of(splines, error)
            : new Doubt(splines, error, lines.key("measured").number(), lines.number());
        double[][] directions = new double[lines.key("directions").whole(0, Effects.MAX_RESPONSES)][];
        Arrays.setAll(directions, r -> lines.numbers(size));
        Optional<Effects> effects = directions.length == 0 ? Optional.empty() : Optional.of(Effects.read(lines));
        if (!law.prior().isDefinite() || !(seen[0] > 0)
            || effects.map(Effects::responses).orElse(0) != directions.length) {
            throw new InputException("Its law of the groups is not one that training could have made.");
        }
        return new Population(law, doubt, effects, directions, seen[0], seen[1], seen[2], points, edges);
    }

    private static LevelLaw levels(FamilyLineReader lines) {
        int parts = lines.isNext("levels") ? lines.key("levels").whole(1, LevelLaw.MOST_PARTS) : 0;
        return new LevelLaw(lines.numbers(parts), lines.numbers(parts), lines.numbers(parts));
    }

    private static Splines.End end(FamilyLineReader lines) {
        return new Splines.End(lines.key("end").number(), lines.number(), lines.flag());
    }
}
