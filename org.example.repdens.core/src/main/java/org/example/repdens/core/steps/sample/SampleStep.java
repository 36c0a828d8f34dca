package org.example.repdens.core.steps.sample;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.check.Doubt;
import org.example.repdens.core.check.Failure;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Parallel;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.steps.NamedGroups;
import org.example.repdens.core.steps.fit.Estimate;
import org.example.repdens.core.steps.fit.Estimates;
import org.example.repdens.core.steps.fit.Estimates.WithPosterior;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.Words;

/** Fitted densities in; random values for each group out. Immutable; checked once prepared. */
public final class SampleStep {
    public static final int DEFAULT_DRAWS = 1000;
    public static final long DEFAULT_SEED = 1;
    /** The most rows of the result: groups times draws. */
    public static final long MAX_ROWS = 2_000_000_000;

    private static final int GROUPS_PER_TASK = 32;
    private static final int DRAWS_PER_REPORT = 4096;
    /** A smaller share of a group's draws may lie where its family is in doubt: some always reach the far tails. */
    private static final double FEW_DRAWS = 0.01;

    private final FittedSpec fitted;
    private final int draws;
    private final long seed;
    private final OptionalInt scenarioSize;
    private final String name;

    /** A group without an estimate gets no draws, and its cautions say why. */
    private record Source(GroupKey key, Optional<WithPosterior> estimate, String cautions) { }

    private SampleStep(FittedSpec fitted, int draws, long seed, OptionalInt scenarioSize, String name) {
        this.name = name;
        this.scenarioSize = scenarioSize;
        this.fitted = fitted;
        this.draws = draws;
        this.seed = seed;
    }

    /** Each group gets so many draws. They depend on the seed and on the group's name and estimate alone. */
    public static SampleStep prepare(FittedSpec fitted, int draws, long seed) {
        if (draws < 1) {
            throw new InputException("The number of draws must be at least 1, not " + draws + ".");
        }
        return new SampleStep(fitted, draws, seed, OptionalInt.empty(), "value");
    }

    /** Each run of so many draws then comes from one member of the group's posterior, and has a number. */
    public SampleStep inScenariosOf(int size) {
        if (size < 1) {
            throw new InputException("A scenario must have at least 1 value, not " + size + ".");
        }
        if (draws % size != 0) {
            throw new InputException("Scenarios of " + Words.count(size, "value") + " do not fill "
                + Words.count(draws, "draw") + " evenly. Ask for a multiple of " + size + ", such as "
                + (draws / size + 1L) * size + ".");
        }
        return new SampleStep(fitted, draws, seed, OptionalInt.of(size), name);
    }

    /** The draws' column gets the name of the one that was fitted. */
    public SampleStep namedAfterValue() {
        return new SampleStep(fitted, draws, seed, scenarioSize, fitted.valueColumn());
    }

    /** The group columns are text here; an adapter that knows their types can restore them. */
    public Layout layout() {
        return new Layout(fitted.groupColumns().stream().map(Column::text).toList(), scenarioSize.isPresent()
            ? List.of(Column.whole("scenario"), Column.number(name)) : List.of(Column.number(name)));
    }

    /** Says which rows the draws are for, where a group's rows differ in their covariates. */
    public static List<String> notes(FittedDensities densities) {
        return densities.rowsInWords().map(rows -> "Each group's draws are for " + rows + ".").stream().toList();
    }

    /** Rows reach the sink as they are drawn, group after group. Gives the warnings. */
    public List<String> run(FittedDensities densities, RowSink<String> sink, Monitor monitor) {
        List<FittedGroup> groups = densities.groups();
        if ((long) groups.size() * draws > MAX_ROWS) {
            throw new InputException(Words.count(draws, "draw") + " for each of " + Words.count(groups.size(), "group")
                + " would pass the limit of " + Words.count(MAX_ROWS, "row") + ". Ask for fewer draws.");
        }
        if (groups.isEmpty()) {
            return List.of("No group was fitted, so there are no draws.");
        }
        if (scenarioSize.isPresent() && !densities.hasValues()) {
            throw new InputException("Scenarios need the groups' values, which were left out of the fitted densities. "
                + "Let the fit keep the values, or draw without scenarios.");
        }
        Run run = new Run(sink, densities.family().edges(), (long) groups.size() * draws, monitor);
        Parallel.stream(groups.size(), GROUPS_PER_TASK, monitor, (from, to) -> {
            Estimates estimates = densities.newEstimates();
            return groups.subList(from, to).stream().map(group -> source(group, estimates, monitor)).toList();
        }, sources -> sources.forEach(run::draw));
        monitor.report(1, "Drawing");
        return run.warnings();
    }

    private Source source(FittedGroup group, Estimates estimates, Monitor monitor) {
        monitor.checkCancelled();
        try {
            WithPosterior known = scenarioSize.isPresent() ? estimates.withPosterior(group)
                : new WithPosterior(estimates.of(group), List::of);
            return new Source(group.key(), Optional.of(known), known.estimate().cautions());
        } catch (RuntimeException e) {
            return new Source(group.key(), Optional.empty(), "no estimate, and so no draws: " + Failure.reason(e));
        }
    }

    /** A digest, since the simple hash codes of names such as "Aa" and "BB" are equal. */
    private SplittableRandom random(GroupKey key) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
            key.parts().forEach(part -> digest.update((part.length() + ":" + part).getBytes(StandardCharsets.UTF_8)));
            return new SplittableRandom(ByteBuffer.wrap(digest.digest()).getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    private final class Run {
        private final RowSink<String> sink;
        private final Edges edges;
        private final long total;
        private final Monitor monitor;
        private final NamedGroups doubtful = new NamedGroups();
        private String firstCautions;
        private long done;
        private long beyondEdges;

        Run(RowSink<String> sink, Edges edges, long total, Monitor monitor) {
            this.sink = sink;
            this.edges = edges;
            this.total = total;
            this.monitor = monitor;
        }

        void draw(Source source) {
            String cautions = source.estimate.map(estimate -> draw(source.key, estimate)).orElse(source.cautions);
            if (!cautions.isEmpty()) {
                firstCautions = doubtful.count() == 0 ? cautions : firstCautions;
                doubtful.add(source.key);
            }
        }

        /** Gives the cautions. */
        private String draw(GroupKey key, WithPosterior known) {
            Estimate estimate = known.estimate();
            List<Recorded> members;
            try {
                members = known.members().get();
            } catch (RuntimeException e) {
                return "no scenarios, and so no draws: " + Failure.reason(e);
            }
            int size = scenarioSize.orElse(draws);
            DoubleUnaryOperator quantile = estimate.distribution()::quantile;
            SplittableRandom random = random(key);
            String cautions = estimate.cautions();
            int touched = 0;
            for (int i = 0; i < draws; i++) {
                if (done++ % DRAWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.report((double) done / total, "Drawing");
                }
                if (!members.isEmpty() && i % size == 0) {
                    Recorded member = members.get(random.nextInt(members.size()));
                    quantile = probability -> member.quantile(Odds.logOdds(probability));
                }
                // The middle of one of 2^52 cells, so never 0 or 1, whose quantiles may be infinite.
                double uniform = ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
                double value = orNaN(quantile, uniform);
                if (!Double.isFinite(value)) {
                    cautions = "draws were left empty: " + Failure.BROKE_DOWN;
                } else if (cautions.isEmpty()) {
                    Optional<Doubt> doubt = estimate.doubts().at(value,
                        members.isEmpty() ? uniform : estimate.distribution().cumulativeProbability(value));
                    if (doubt.isPresent() && ++touched > FEW_DRAWS * draws) {
                        cautions = doubt.get().words();
                    }
                }
                beyondEdges += edges.isBeyond(value) ? 1 : 0;
                Value cell = Double.isFinite(value) ? Value.of(value) : Value.MISSING;
                sink.add(key.parts(), members.isEmpty() ? List.of(cell) : List.of(Value.of(i / size + 1L), cell));
            }
            return cautions;
        }

        private static double orNaN(DoubleUnaryOperator quantile, double probability) {
            return Failure.orNaN(() -> quantile.applyAsDouble(probability));
        }

        List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (doubtful.count() > 0) {
                warnings.add("Take care with the draws of " + Words.count(doubtful.count(), "group") + ": "
                    + doubtful.names() + ". The first has the status: " + firstCautions
                    + (firstCautions.endsWith(".") ? "" : "."));
            }
            if (beyondEdges > 0) {
                warnings.add("Drew " + Words.count(beyondEdges, "value") + " " + Edges.BEYOND + ". " + Edges.ADVICE);
            }
            return warnings;
        }
    }
}
