package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.covariates.Design;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Law;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.model.Score;
import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.numeric.Sorting;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Recordings;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.rows.WorkingScale;
import org.example.repdens.core.training.Training;

/** Learns the default model from groups of any size; see docs/method.md. */
public final class LikelihoodTraining {
    private static final int MOST_ROUNDS = 150;
    /** Training has settled when a round gains less than this, in nats for each group. */
    private static final double TOLERANCE = 2.5e-3;
    /** With more groups than this, the early rounds take a selection, and the outline does too. */
    private static final int MANY_GROUPS = 1500;
    /** Of the progress bar; a second attempt is rare. */
    private static final double FIRST_ATTEMPT = 0.95;
    /** A typical group's spread over that of all values, below which the race is run without the common frame. */
    private static final double NARROWEST = 0.1;
    private static final double OUTLINE_VALUES = 200_000;
    private static final Comparator<Sample> LARGEST_FIRST = Comparator.<Sample>comparingLong(sample -> -sample.size())
        .thenComparingDouble(sample -> sample.distinct() == 0 ? 0 : sample.mean())
        .thenComparing(Sample::values, Arrays::compare).thenComparing(Sample::counts, Arrays::compare)
        .thenComparing(sample -> sample.censoredBelow().values(), Arrays::compare)
        .thenComparing(sample -> sample.censoredAbove().values(), Arrays::compare)
        .thenComparing(Sample::ranges, Ranges.BY_CONTENT);

    private final Training training;
    private final List<Group> groups;
    private final Recording recording;
    private final List<Sample> samples;
    /** Present where the values are those of ordinary rows, on a scale that is settled. */
    private final Optional<WorkingScale> axis;

    /**
     * What was learnt.
     *
     * @param rows present with a time, or covariates that vary within groups; the population is then that of ordinary
     * rows
     * @param total the covariance of θ among all groups, whatever their covariates
     * @param scores each group's most probable θ, in the order in which they were given
     * @param objectives of the last stage: at its start, and after each round
     * @param settled false if training stopped with much still to gain
     */
    public record Result(Population population, Optional<RowModel> rows, double[][] total, double[][] scores,
        List<Double> objectives, List<String> warnings, boolean settled) {
        Result with(RowModel model) {
            return new Result(population, Optional.of(model), total, scores, objectives, warnings, settled);
        }

        Result after(List<String> earlier) {
            return new Result(population, rows, total, scores, objectives,
                Stream.of(earlier, warnings).flatMap(List::stream).toList(), settled);
        }
    }

    private LikelihoodTraining(Training training, List<Group> groups, Optional<WorkingScale> axis) {
        this.axis = axis;
        this.training = training;
        this.groups = groups;
        samples = groups.stream().map(Group::sample).toList();
        recording = axis.map(WorkingScale::adjusted).orElseGet(() -> Recordings.find(samples, selection(MANY_GROUPS),
            training.lower().orElse(Double.NEGATIVE_INFINITY), training.upper().orElse(Double.POSITIVE_INFINITY)));
    }

    /** Each group has values, and they lie within the bounds that are set. */
    public static Result learn(Training training, List<Group> groups, Monitor monitor) {
        return learn(training, groups, Optional.empty(), monitor);
    }

    static Result learn(Training training, List<Group> groups, Optional<WorkingScale> axis, Monitor monitor) {
        if (groups.stream().allMatch(group -> group.sample().size() < 2)) {
            throw new InputException("Every group has only one value, so the spread within groups cannot be told from "
                + "that between them. Check the group column: it should repeat, not number the rows.");
        }
        // Ordered by their content, so that their names and the order of the rows make no difference.
        int[] order = IntStream.range(0, groups.size()).boxed()
            .sorted(Sorting.cancellable(Comparator.comparing(i -> groups.get(i).sample(), LARGEST_FIRST), monitor))
            .mapToInt(i -> i).toArray();
        Result result = new LikelihoodTraining(training, Arrays.stream(order).mapToObj(groups::get).toList(), axis)
            .run(monitor);
        double[][] scores = new double[order.length][];
        IntStream.range(0, order.length).forEach(i -> scores[order[i]] = result.scores[i]);
        return new Result(result.population, result.rows, result.total, scores, result.objectives, result.warnings,
            result.settled);
    }

    /** How training in one frame ended. */
    private record Attempt(Rounds rounds, Cohort cohort, Shifts shifts, boolean isFallback) {
        int placement() {
            return rounds.best().parameters().basis().frame().placement();
        }
    }

    private Result run(Monitor monitor) {
        if (training.time().isPresent() || !RowStage.varying(training, groups).isEmpty()) {
            return RowStage.learn(training, groups, recording,
                scales(affordable().stream().map(recording::roughlyHidden).toList()), monitor);
        }
        Design design = Design.of(groups.stream().map(Group::traits).toList(), training.covariates(),
            training.coordinates());
        Attempt attempt = soundest(outlines(monitor), design, monitor);
        List<String> warnings = new ArrayList<>(design.warnings());
        warnings.addAll(Diagnosis.warnings(attempt.rounds, attempt.cohort, !training.spec().traits().isEmpty()));
        if (attempt.isFallback) {
            warnings.add("Training did not settle with the alignment that first seemed best, and took a simpler one. "
                + "Sharp edges in the values cause this: if they have natural bounds, set them.");
        }
        monitor.report(1, "Learning the shapes");
        monitor.checkCancelled();
        return finish(attempt.rounds, attempt.cohort, attempt.shifts, warnings);
    }

    /** The evidence of an alignment that does not settle means nothing, so the simpler ones are tried instead. */
    private Attempt soundest(List<Outline> outlines, Design design, Monitor monitor) {
        Attempt attempt = attempt(outlines, design, monitor.part(0, FIRST_ATTEMPT));
        List<Outline> others = outlines.stream().filter(outline -> outline.frame().placement() < attempt.placement())
            .toList();
        if (Diagnosis.isSound(attempt.rounds, attempt.cohort) || others.isEmpty()) {
            return attempt;
        }
        Attempt next = soundest(others, design, monitor.part(FIRST_ATTEMPT, 1));
        return Diagnosis.isSound(next.rounds, next.cohort) ? new Attempt(next.rounds, next.cohort, next.shifts, true)
            : attempt;
    }

    private Attempt attempt(List<Outline> outlines, Design design, Monitor monitor) {
        Parameters parameters = Choice.best(outlines, selection(Choice.groupsNeeded(samples)), samples.size(),
            monitor.part(0, 0.3)).rounds().best().parameters();
        Basis basis = parameters.basis();
        if (samples.size() > MANY_GROUPS) {
            Rounds early = new Rounds(parameters, new Cohort(selection(MANY_GROUPS), basis.frame(), monitor),
                Shifts.none(basis), monitor);
            climb(early, TOLERANCE * MANY_GROUPS, monitor.part(0.3, 0.4));
            parameters = early.best().parameters();
        }
        Shifts shifts = design.isEmpty() ? Shifts.none(basis) : Shifts.of(design, parameters, training.maxComponents());
        Cohort cohort = new Cohort(samples, basis.frame(), monitor);
        Rounds rounds = new Rounds(parameters, cohort, shifts, monitor);
        climb(rounds, TOLERANCE * samples.size(), monitor.part(0.4, 1));
        return new Attempt(rounds, cohort, shifts, false);
    }

    private List<Transform> scales(List<Sample> hidden) {
        if (axis.isPresent() || !training.choosesScale()) {
            return List.of(axis.map(WorkingScale::transform).orElse(new Transform(training.scale(), 0)));
        }
        return Stream.concat(Stream.of(Transform.LINEAR), recording.lowest() >= 0 ? Stream.of(Transform.LOG)
            : Knee.find(hidden, recording.steps().size()).stream()).toList();
    }

    private List<Outline> outlines(Monitor monitor) {
        int piles = recording.pile().isPresent() ? 1 : 0;
        int[] placements = Arrays.stream(Alignment.values())
            .filter(alignment -> training.alignment().orElse(alignment) == alignment).mapToInt(Alignment::ordinal)
            .filter(placement -> Math.max(1, placement) + piles <= training.maxComponents()).toArray();
        if (placements.length == 0) {
            throw new InputException("The level, the spread and the chance of a zero each take one component, and "
                + training.maxComponents() + " is too few. Raise the maximum number of components.");
        }
        List<Sample> selection = affordable();
        List<Sample> hidden = selection.stream().map(recording::roughlyHidden).toList();
        List<Transform> scales = scales(hidden);
        List<Outline> outlines = Parallel.map(scales.size(), monitor, i -> Outline.of(selection, hidden, recording,
            scales.get(i), placements)).stream().flatMap(List::stream).toList();
        if (outlines.isEmpty()) {
            throw new InputException("The values do not vary within any group, so the groups have no spread to align "
                + "them by. Check the group and value columns.");
        }
        // Groups too narrow for the quadrature of a common frame are far better off aligned.
        List<Outline> resolved = outlines.stream().filter(outline -> outline.frame().spread() > NARROWEST).toList();
        return resolved.isEmpty() ? outlines : resolved;
    }

    /** Each outline copies the values several times, so fewer groups are taken where they are large. */
    private List<Sample> affordable() {
        double distinct = samples.stream().mapToInt(one -> one.distinct() + one.ranges().distinct()).average()
            .orElseThrow();
        return selection((int) Math.min(MANY_GROUPS, Math.ceil(OUTLINE_VALUES / distinct)));
    }

    /** Evenly over the sizes. */
    private IntStream chosen(int most) {
        int count = Math.min(most, samples.size());
        return IntStream.range(0, count).map(i -> (int) ((i + 0.5) * samples.size() / count));
    }

    private List<Sample> selection(int most) {
        return chosen(most).mapToObj(samples::get).toList();
    }

    private static void climb(Rounds rounds, double tolerance, Monitor monitor) {
        for (int round = 1; round <= MOST_ROUNDS && rounds.advance(tolerance); round++) {
            monitor.report(round / (round + 10.0), "Learning the shapes, round " + round);
        }
    }

    private Result finish(Rounds rounds, Cohort cohort, Shifts shifts, List<String> warnings) {
        Maximization best = rounds.best();
        Basis basis = best.parameters().basis();
        double[] mean = best.parameters().mean();
        double[][] covariance = best.parameters().covariance();
        // The mean's error has two parts. One lies where the groups vary, and a group's own values correct it.
        double[][] meanCovariance = Matrices.sandwich(basis.toMean(), best.meanCovariance());
        double[][] doubt = Matrices.copy(meanCovariance);
        Matrices.addScaled(doubt, -1.0 / samples.size(), Matrices.sandwich(basis.toMean(), covariance));
        doubt = Matrices.positivePart(doubt, Matrices.diagonalOf(meanCovariance));
        Matrices.addScaled(covariance, 1.0 / samples.size(), Matrices.copy(covariance));
        Matrices.addScaled(covariance, 1, best.factorCovariance());
        for (int k = 0; k < basis.frame().placement(); k++) {
            covariance[k][k] += doubt[k][k];
        }
        double[][] total = shifts.addVariation(covariance);
        Axes axes = Axes.of(basis, total, cohort.largest(), training.maxComponents());
        double[][] toCoefficients = Arrays.copyOfRange(
            Matrices.transpose(Arrays.copyOf(basis.toScore(), basis.firstShape()), Score.SIZE), 2, Score.SIZE);
        DoubleSummaryStatistics seen = samples.stream().map(Sample::located)
            .flatMapToDouble(sample -> Arrays.stream(sample.values()))
            .map(basis.frame()::toX).filter(Double::isFinite).summaryStatistics();
        double[][] scores = IntStream.range(0, samples.size())
            .mapToObj(i -> cohort.start(i, axes, mean).orElse(new double[axes.rows().length])).toArray(double[][]::new);
        int[] chosen = chosen(MANY_GROUPS).toArray();
        Law shapes = axes.finalLaw(mean, covariance);
        List<Smooth> smooth = Arrays.stream(chosen).mapToObj(i -> shapes.smooth(scores[i])).toList();
        Law law = shapes.with(Levels.learn(cohort.ownLevels(chosen), covariance[0][0]).law(),
            recording.repeats().completed(selection(MANY_GROUPS), recording, smooth::get));
        Population population = new Population(law,
            Measured.doubt(law, Matrices.sandwich(toCoefficients, doubt), cohort, smooth, chosen),
            shifts.effects(samples),
            Arrays.stream(shifts.directions()).map(axes::toTheta).toArray(double[][]::new),
            samples.stream().mapToDouble(Sample::size).sum(), seen.getMin(), seen.getMax(),
            training.gridSize(), Edges.NONE);
        Edges edges = axis.isPresent() ? Edges.NONE : EdgeSearch.find(law.frame(), samples, chosen,
            group -> population.member(scores[group]), group -> cohort.observed(group).size());
        warnings.addAll(EdgeSearch.warnings(edges));
        return new Result(population.withEdges(edges), Optional.empty(), Matrices.sandwich(axes.rows(), total), scores,
            rounds.objectives(), warnings, Diagnosis.hasSettled(rounds, cohort));
    }
}
