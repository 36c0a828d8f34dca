package org.example.repdens.core.training;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.text.Words;

/**
 * Learns a family from many groups. Immutable: each {@code with} method checks its setting and gives a new object.
 *
 * <pre>DensityFamily family = Training.defaults().withScale(Scale.LOG).train(stations);</pre>
 */
public final class Training {
    private final Settings settings;

    /** Changed only before a new {@code Training} takes it. */
    private static final class Settings {
        private TrainingMethod method = TrainingMethod.LIKELIHOOD;
        private Optional<Scale> scale = Optional.empty();
        private Optional<Alignment> alignment = Optional.empty();
        private List<String> covariates = List.of();
        private List<String> coordinates = List.of();
        private List<Double> missingCodes = List.of();
        private Qualifiers qualifiers = Qualifiers.NONE;
        private Optional<String> time = Optional.empty();
        private Clock clock = Clock.NUMBERS;
        private DateOrder dateOrder = DateOrder.AUTOMATIC;
        private OptionalDouble lower = OptionalDouble.empty();
        private OptionalDouble upper = OptionalDouble.empty();
        private OptionalDouble bandwidth = OptionalDouble.empty();
        private int gridSize = 512;
        private int minSize = 30;
        private int maxComponents = 20;
        private List<String> groupColumns = List.of("group");
        private String valueColumn = "value";
    }

    private Training(Settings settings) {
        this.settings = settings;
    }

    public static Training defaults() {
        return new Training(new Settings());
    }

    private Training with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.method = method();
        copy.scale = settings.scale;
        copy.alignment = alignment();
        copy.covariates = covariates();
        copy.coordinates = coordinates();
        copy.missingCodes = missingCodes();
        copy.qualifiers = settings.qualifiers;
        copy.time = time();
        copy.clock = clock();
        copy.dateOrder = dateOrder();
        copy.lower = lower();
        copy.upper = upper();
        copy.bandwidth = bandwidth();
        copy.gridSize = gridSize();
        copy.minSize = minSize();
        copy.maxComponents = maxComponents();
        copy.groupColumns = settings.groupColumns;
        copy.valueColumn = settings.valueColumn;
        change.accept(copy);
        Training changed = new Training(copy);
        changed.checkBounds();
        return changed;
    }

    private void checkBounds() {
        // Zero and less are no bound on a logarithm; only training by likelihood does without one.
        boolean needsLower = method() != TrainingMethod.LIKELIHOOD;
        if (scale() == Scale.LOG && (needsLower && lower().orElse(1) <= 0 || upper().orElse(1) <= 0)) {
            throw new InputException("On the log scale the lower and upper bound must be above zero, not "
                + Words.exact(Math.min(lower().orElse(1), upper().orElse(1))) + ".");
        }
        if (lower().isPresent() && upper().isPresent()) {
            Objects.requireNonNull(new Range(lower().getAsDouble(), upper().getAsDouble(), Scale.LINEAR));
        }
    }

    public Training withMethod(TrainingMethod method) {
        return with(copy -> copy.method = Objects.requireNonNull(method, "method"));
    }

    public Training withScale(Scale scale) {
        return with(copy -> copy.scale = Optional.of(scale));
    }

    /** The default: training by likelihood takes the scale that predicts best, and the paper's the linear one. */
    public Training withAutomaticScale() {
        return with(copy -> copy.scale = Optional.empty());
    }

    /** For training by likelihood, which otherwise takes the alignment that predicts best. */
    public Training withAlignment(Alignment alignment) {
        return with(copy -> copy.alignment = Optional.of(alignment));
    }

    /** Which of the groups' traits training by likelihood uses, as numbers or as categories. */
    public Training withCovariates(List<String> names) {
        return with(copy -> copy.covariates = List.copyOf(names));
    }

    /** The two numeric traits that say where a group lies, such as east and north. */
    public Training withCoordinates(String first, String second) {
        return with(copy -> copy.coordinates = List.of(first, second));
    }

    /** The covariate of the rows that says when each value occurred. Only training by likelihood takes one. */
    public Training withTime(String name) {
        return with(copy -> copy.time = Optional.of(name));
    }

    public Training withoutTime() {
        return with(copy -> copy.time = Optional.empty());
    }

    /** What the times are; plain numbers unless it is set. The steps set it once they have read the column. */
    public Training withClock(Clock clock) {
        return with(copy -> copy.clock = Objects.requireNonNull(clock, "clock"));
    }

    /** For the steps, which read dates from text. */
    public Training withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = Objects.requireNonNull(order, "order"));
    }

    /** Cells of a table that stand for "no value", whatever their case. The family remembers them. */
    public Training withMissingWords(List<String> words) {
        return withQualifiers(settings.qualifiers.withMissingWords(words));
    }

    /** How the steps have read the table, for the family to remember. */
    public Training withQualifiers(Qualifiers read) {
        return with(copy -> copy.qualifiers = Objects.requireNonNull(read, "read"));
    }

    /** With neither covariates nor coordinates. */
    public Training withoutCovariates() {
        return withCovariates(List.of()).with(copy -> copy.coordinates = List.of());
    }

    /** Values that stand for "no value". Training leaves them out, and so does each fit in the family. */
    public Training withMissingCodes(List<Double> codes) {
        codes.forEach(code -> require(Double.isFinite(code), "A code for \"missing\" must be a finite number", code));
        return with(copy -> copy.missingCodes = codes.stream().map(code -> code + 0.0).distinct().sorted().toList());
    }

    /** The lowest possible value, in the user's unit. Training leaves out values below it. */
    public Training withLower(double lower) {
        require(Double.isFinite(lower), "The lower bound must be a finite number", lower);
        return with(copy -> copy.lower = OptionalDouble.of(lower));
    }

    /** The highest possible value, in the user's unit. Training leaves out values above it. */
    public Training withUpper(double upper) {
        require(Double.isFinite(upper), "The upper bound must be a finite number", upper);
        return with(copy -> copy.upper = OptionalDouble.of(upper));
    }

    /** For kernel density pilots, on the working scale. */
    public Training withBandwidth(double bandwidth) {
        require(bandwidth > 0 && Double.isFinite(bandwidth), "The bandwidth must be above zero", bandwidth);
        return with(copy -> copy.bandwidth = OptionalDouble.of(bandwidth));
    }

    public Training withGridSize(int points) {
        require(points >= DensityFamily.MIN_GRID_SIZE && points <= DensityFamily.MAX_GRID_SIZE, "The grid must have "
            + DensityFamily.MIN_GRID_SIZE + " to " + DensityFamily.MAX_GRID_SIZE + " points", points);
        return with(copy -> copy.gridSize = points);
    }

    /** The fewest values that a group needs for a pilot density. Likelihood training uses every group. */
    public Training withMinSize(int values) {
        require(values >= 1, "The minimum group size must be at least 1", values);
        return with(copy -> copy.minSize = values);
    }

    public Training withMaxComponents(int components) {
        require(components >= 1 && components <= DensityFamily.MAX_COMPONENTS,
            "The maximum number of components must be from 1 to " + DensityFamily.MAX_COMPONENTS, components);
        return with(copy -> copy.maxComponents = components);
    }

    /** The names that the family remembers, to label its pictures and to find columns when fitting. */
    public Training withColumnNames(List<String> groupColumns, String valueColumn) {
        return with(copy -> {
            copy.groupColumns = List.copyOf(groupColumns);
            copy.valueColumn = Objects.requireNonNull(valueColumn, "valueColumn");
        });
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new InputException(rule + ", not " + Words.exact(value) + ".");
        }
    }

    public TrainingMethod method() {
        return settings.method;
    }

    /** Linear while it is automatic. */
    public Scale scale() {
        return settings.scale.orElse(Scale.LINEAR);
    }

    /** Whether the data decide the scale. */
    public boolean choosesScale() {
        return settings.scale.isEmpty() && method() == TrainingMethod.LIKELIHOOD;
    }

    /** Empty if the data decide. */
    public Optional<Alignment> alignment() {
        return settings.alignment;
    }

    public List<String> covariates() {
        return settings.covariates;
    }

    /** Two names, or none. */
    public List<String> coordinates() {
        return settings.coordinates;
    }

    public Optional<String> time() {
        return settings.time;
    }

    public Clock clock() {
        return settings.clock;
    }

    public DateOrder dateOrder() {
        return settings.dateOrder;
    }

    public List<Double> missingCodes() {
        return settings.missingCodes;
    }

    public OptionalDouble lower() {
        return settings.lower;
    }

    public OptionalDouble upper() {
        return settings.upper;
    }

    public OptionalDouble bandwidth() {
        return settings.bandwidth;
    }

    public int gridSize() {
        return settings.gridSize;
    }

    public int minSize() {
        return settings.minSize;
    }

    public int maxComponents() {
        return settings.maxComponents;
    }

    /** That of the family which these settings will give. */
    public FamilySpec spec() {
        return new FamilySpec(method(), scale(), maxComponents(), settings.groupColumns, settings.valueColumn,
            covariates(), coordinates(), missingCodes(),
            time().map(name -> new TimeColumn(name, clock(), dateOrder())), settings.qualifiers);
    }

    /** From one array of values per group. */
    public DensityFamily train(double[]... groups) {
        return train(IntStream.range(0, groups.length).mapToObj(i -> Group.of(Integer.toString(i + 1), groups[i]))
            .toList());
    }

    public DensityFamily train(List<Group> groups) {
        return run(groups, Monitor.SILENT).family();
    }

    /** As {@link #train(List)}, with progress, cancelling, warnings and each group's scores. */
    public TrainingResult run(List<Group> groups, Monitor monitor) {
        if (method() == TrainingMethod.GIVEN) {
            throw new InputException("Training from given densities needs densities, not values. Choose one of "
                + Arrays.stream(TrainingMethod.values()).filter(other -> other != method()).toList() + ".");
        }
        requireTimeIsTaken();
        return new SampleTraining(this, groups).run(monitor);
    }

    /** From completely known densities, whatever the method is set to. */
    public TrainingResult runOnDensities(List<GivenDensity> densities, Monitor monitor) {
        Training given = withMethod(TrainingMethod.GIVEN);
        given.requireTimeIsTaken();
        return DensityTraining.run(given, densities, monitor);
    }

    /** Refuses a time column where the method cannot take one. */
    public void requireTimeIsTaken() {
        if (time().isPresent() && method() != TrainingMethod.LIKELIHOOD) {
            throw new InputException("The published method cannot take a time column. Train by likelihood.");
        }
    }

    /**
     * The range that the paper's training gives these groups. Where no bound is set, it reaches a tenth beyond their
     * values on the working scale, but not below zero when no value is negative.
     */
    public Range rangeOf(List<Group> groups) {
        return SampleTraining.range(this, groups);
    }
}
