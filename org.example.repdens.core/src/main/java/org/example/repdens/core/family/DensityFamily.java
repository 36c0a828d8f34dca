package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.covariates.Effects;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.model.Distribution;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.model.Extent;
import org.example.repdens.core.model.Frame;
import org.example.repdens.core.model.GridFamily;
import org.example.repdens.core.model.Model;
import org.example.repdens.core.model.Population;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.rows.RowFamily;
import org.example.repdens.core.rows.RowModel;
import org.example.repdens.core.text.Words;

/**
 * The exponential family p(x; θ) = exp(μ(x) + Σ θ_k φ_k(x) − B(θ)) that training has learnt, with the spread of the
 * groups within it. Immutable. Components are numbered from zero. In a {@linkplain #isPredictive() predictive} family
 * the first components may shift and stretch x instead, the shapes are those of the typical group, and the range only
 * says where the training values lay.
 */
public final class DensityFamily {
    public static final int MAX_COMPONENTS = 40;
    public static final int MIN_GRID_SIZE = 16;
    public static final int MAX_GRID_SIZE = 8193;

    private final FamilySpec spec;
    private final Range range;
    private final Shapes shapes;
    private final List<MomentPrior> momentPriors;
    private final Provenance provenance;
    private final GridFamily tables;
    private final Model model;
    private final Recording recording;
    private final Optional<Population> population;
    private final Optional<RowModel> rows;
    private final Optional<FamilyCheck> check;

    private DensityFamily(FamilySpec spec, Range range, Shapes shapes, List<MomentPrior> momentPriors,
        Provenance provenance, Optional<Population> population, Optional<RowModel> rows, Optional<FamilyCheck> check) {
        int size = shapes.components().size();
        if (size > spec.maxComponents() || momentPriors.size() != size
            || IntStream.range(0, size).anyMatch(k -> momentPriors.get(k).size() != k + 1)
            || provenance.scores().stream().anyMatch(group -> group.scores().length != size)) {
            throw new InputException("The parts of the family differ in their number of components.");
        }
        this.spec = spec;
        this.range = range;
        this.shapes = shapes;
        this.momentPriors = List.copyOf(momentPriors);
        this.provenance = provenance;
        this.population = population;
        this.rows = rows;
        this.check = check;
        tables = new GridFamily(range, grid(), Arrays.stream(grid().points()).map(range::toUser).toArray(),
            grid().weights(), shapes.mean(),
            shapes.components().stream().map(Component::sharedFunction).toArray(double[][]::new));
        model = population.isEmpty() ? tables
            : rows.filter(RowModel::moves).isPresent() ? new RowFamily(population.get(), rows.get()) : population.get();
        recording = model.recording();
    }

    /** A bounded family. There is one moment prior for each number of components, from one up. */
    public static DensityFamily of(FamilySpec spec, Range range, Shapes shapes, List<MomentPrior> momentPriors,
        Provenance provenance) {
        Grid grid = shapes.grid();
        double slack = 1e-9 * grid.length() + 4 * Math.ulp(Math.max(-grid.lower(), grid.upper()));
        if (spec.scale() != range.scale() || Math.abs(range.toWorking(range.lower()) - grid.lower()) > slack
            || Math.abs(range.toWorking(range.upper()) - grid.upper()) > slack) {
            throw new InputException("The family's grid does not span its range.");
        }
        return new DensityFamily(spec, range, shapes, momentPriors, provenance, Optional.empty(), Optional.empty(),
            Optional.empty());
    }

    /** A predictive family; for the core's own training and reading. */
    public static DensityFamily of(FamilySpec spec, Population population, List<Extent> extents,
        List<MomentPrior> momentPriors, Provenance provenance) {
        TypicalShapes typical = TypicalShapes.of(population, extents);
        return new DensityFamily(spec, typical.range(), typical.shapes(), momentPriors, provenance,
            Optional.of(population), Optional.empty(), Optional.empty());
    }

    /** With its population as that of ordinary rows, if there is a model of the others. Not part of the API. */
    public DensityFamily withRows(Optional<RowModel> others) {
        return others.isEmpty() ? this
            : new DensityFamily(spec, range, shapes, momentPriors, provenance, population, others, check);
    }

    /** Present with a time, or covariates that vary within groups. For the core's own steps; not part of the API. */
    public Optional<RowModel> rows() {
        return rows;
    }

    /** For the core's own training and reading; not part of the API. */
    public DensityFamily checked(Provenance trainedOn, FamilyCheck verdict) {
        return new DensityFamily(spec, range, shapes, momentPriors, trainedOn, population, rows, Optional.of(verdict));
    }

    /** Empty before format 3, and for given densities. For the core's own steps; not part of the API. */
    public Optional<FamilyCheck> check() {
        return check;
    }

    /** Whether training did not settle, or its table belies the family somewhere. */
    public boolean failedCheck() {
        return check.isPresent() && !check.get().passed();
    }

    /** One readable sentence on how the family fared against its training table. */
    public String checkSummary() {
        return check.map(FamilyCheck::sentence).orElse(FamilyCheck.ABSENT);
    }

    public FamilySpec spec() {
        return spec;
    }

    public Range range() {
        return range;
    }

    public Shapes shapes() {
        return shapes;
    }

    /** On the working scale. */
    public Grid grid() {
        return shapes.grid();
    }

    /** The grid's points in the user's unit. */
    public double[] points() {
        return tables.points().clone();
    }

    double point(int index) {
        return tables.points()[index];
    }

    /** For the core's own fitting; not part of the API. */
    public GridFamily tables() {
        return tables;
    }

    /** Present in a predictive family. For the core's own fitting; not part of the API. */
    public Optional<Population> population() {
        return population;
    }

    /** For the core's own steps; not part of the API. */
    public Edges edges() {
        return model.edges();
    }

    /** The number of components. */
    public int size() {
        return shapes.components().size();
    }

    public Component component(int index) {
        return shapes.components().get(index);
    }

    /** For a fit with the first {@code size} components. */
    public MomentPrior momentPrior(int size) {
        return momentPriors.get(size - 1);
    }

    public Provenance provenance() {
        return provenance;
    }

    /** The member with these natural parameters, the others being zero. With none, the typical group's. */
    public Density density(double... naturalParameters) {
        return new Density(this, naturalParameters);
    }

    /** The member that is typical of groups with these traits; not the estimate for such a group, which is wider. */
    public Density density(Traits traits) {
        return effects().map(known -> density(population.orElseThrow().prior(known.at(traits)).centre()))
            .orElseGet(this::density);
    }

    Distribution member(double[] parameters) {
        checkParameters(parameters);
        return model.member(parameters);
    }

    /** The moment coordinates ξ = E φ of the member with these natural parameters, as many as there are of those. */
    public double[] momentCoordinates(double... naturalParameters) {
        checkParameters(naturalParameters);
        return model.coordinates(naturalParameters);
    }

    private void checkParameters(double[] parameters) {
        boolean valid = parameters.length <= size();
        for (double parameter : parameters) {
            valid &= Double.isFinite(parameter);
        }
        if (!valid) {
            throw new InputException("This family takes up to " + Words.count(size(), "finite parameter") + ", not "
                + Arrays.toString(parameters) + ".");
        }
    }

    /** One readable sentence. */
    @Override
    public String toString() {
        return "Family for " + Words.quoted(spec.valueColumn()) + (population.isEmpty() ? " from " + range + " with "
            : " on the " + spec.scale().name().toLowerCase(Locale.ROOT) + " scale, " + alignment().description()
                + ", with ")
            + Words.count(size(), "component") + ", trained by " + spec.method().description() + " ("
            + Words.count(provenance.groups(), "group") + ", "
            + Words.count(provenance.values(), spec.method() == TrainingMethod.GIVEN ? "point" : "value") + ").";
    }

    /** Whether it has open tails and a law for new groups, as after training by likelihood in format 2. */
    public boolean isPredictive() {
        return population.isPresent();
    }

    private Optional<Frame> frame() {
        return population.map(known -> known.law().frame());
    }

    /** For the core's own steps; not part of the API. */
    public Model model() {
        return model;
    }

    /** For the core's own steps; not part of the API. */
    public Recording recording() {
        return recording;
    }

    public Alignment alignment() {
        return Alignment.values()[frame().map(Frame::placement).orElse(0)];
    }

    public Role role(int component) {
        int placement = alignment().ordinal();
        if (component < placement) {
            return component == 0 ? Role.LEVEL : Role.SPREAD;
        }
        return component < frame().map(Frame::lead).orElse(0) ? Role.ZEROS : Role.SHAPE;
    }

    /** No density has mass below this; minus infinity for an open tail. */
    public double lowestPossible() {
        return recording().lowest();
    }

    /** No density has mass above this; infinity for an open tail. */
    public double highestPossible() {
        return recording().highest();
    }

    /** Whether a fit takes the value as it is. */
    public boolean allows(double value) {
        return model.allows(value);
    }

    /** The step between the possible values if they are coarse, such as 1 for nights; else zero. */
    public double step() {
        return recording().step();
    }

    /** Whether zero has a probability of its own. */
    public boolean hasZeros() {
        return recording().isPile(0);
    }

    /** What the covariates do, if training found any to use. Response r moves component r, or nearly so for shapes. */
    public Optional<Effects> effects() {
        return population.flatMap(Population::effects);
    }

    /**
     * For each of the effects' terms, its share of the groups' variation in the components of this role. Empty without
     * effects, or without such a component.
     */
    public double[] covariateShares(Role role) {
        double total = IntStream.range(0, size()).filter(k -> role(k) == role)
            .mapToDouble(k -> component(k).eigenvalue()).sum();
        if (effects().isEmpty() || total == 0) {
            return new double[0];
        }
        Population known = population.orElseThrow();
        Effects effects = effects().orElseThrow();
        double[] shares = new double[effects.terms().size()];
        for (int r = 0; r < Math.min(size(), effects.responses()); r++) {
            if (role(r) == role) {
                double residual = Matrices.quadratic(known.law().prior().covariance(), known.directions()[r]);
                Vectors.addScaled(shares, (residual + effects.variation(r)) / total, effects.shares(r, residual));
            }
        }
        return shares;
    }
}
