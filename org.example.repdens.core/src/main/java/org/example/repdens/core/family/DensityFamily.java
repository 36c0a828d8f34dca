package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.numeric.LogPartition;
import org.example.repdens.core.text.Words;

/**
 * The exponential family p(x; θ) = exp(μ(x) + Σ θ_k φ_k(x) − B(θ)) that training has learnt, with the spread of the
 * groups within it. Immutable. Components are numbered from zero.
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
    private final double[] userPoints;
    private final double[] weights;

    private DensityFamily(FamilySpec spec, Range range, Shapes shapes, List<MomentPrior> momentPriors,
        Provenance provenance) {
        this.spec = spec;
        this.range = range;
        this.shapes = shapes;
        this.momentPriors = List.copyOf(momentPriors);
        this.provenance = provenance;
        userPoints = Arrays.stream(grid().points()).map(range::toUser).toArray();
        weights = grid().weights();
    }

    /** There is one moment prior for each number of components, from one up. */
    public static DensityFamily of(FamilySpec spec, Range range, Shapes shapes, List<MomentPrior> momentPriors,
        Provenance provenance) {
        int size = shapes.components().size();
        if (size > spec.maxComponents() || momentPriors.size() != size
            || IntStream.range(0, size).anyMatch(k -> momentPriors.get(k).size() != k + 1)
            || provenance.scores().stream().anyMatch(group -> group.scores().length != size)) {
            throw new InputException("The parts of the family differ in their number of components.");
        }
        Grid grid = shapes.grid();
        double slack = 1e-9 * grid.length() + 4 * Math.ulp(Math.max(-grid.lower(), grid.upper()));
        if (spec.scale() != range.scale() || Math.abs(range.toWorking(range.lower()) - grid.lower()) > slack
            || Math.abs(range.toWorking(range.upper()) - grid.upper()) > slack) {
            throw new InputException("The family's grid does not span its range.");
        }
        return new DensityFamily(spec, range, shapes, momentPriors, provenance);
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
        return userPoints.clone();
    }

    double[] sharedPoints() {
        return userPoints;
    }

    double[] sharedWeights() {
        return weights;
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

    /** The member with these natural parameters, the others being zero. With none, the population's density. */
    public Density density(double... naturalParameters) {
        return new Density(this, naturalParameters);
    }

    /** The moment coordinates ξ = E φ of the member with these natural parameters, as many as there are of those. */
    public double[] momentCoordinates(double... naturalParameters) {
        checkParameters(naturalParameters);
        LogPartition partition = new LogPartition(shapes.mean(), weights,
            shapes.components().stream().map(Component::sharedFunction).toArray(double[][]::new));
        partition.moveTo(naturalParameters, naturalParameters.length);
        return IntStream.range(0, naturalParameters.length).mapToDouble(partition::expectation).toArray();
    }

    void checkParameters(double[] parameters) {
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
        return "Family for " + Words.quoted(spec.valueColumn()) + " from " + range + " with "
            + Words.count(size(), "component") + ", trained by " + spec.method().description() + " ("
            + Words.count(provenance.groups(), "group") + ", "
            + Words.count(provenance.values(), spec.method() == TrainingMethod.GIVEN ? "point" : "value") + ").";
    }

    /** Whether it has open tails and a law for new groups, as after training by likelihood in format 2. */
    public boolean isPredictive() {
        return false;
    }

    public Alignment alignment() {
        return Alignment.NONE;
    }

    public Role role(int component) {
        return Role.SHAPE;
    }

    /** No density has mass below this; minus infinity for an open tail. */
    public double lowestPossible() {
        return range.lower();
    }

    /** No density has mass above this; infinity for an open tail. */
    public double highestPossible() {
        return range.upper();
    }

    /** Whether a fit takes the value as it is. */
    public boolean allows(double value) {
        return range.contains(value);
    }

    /** The step between the possible values if they are coarse, such as 1 for nights; else zero. */
    public double step() {
        return 0;
    }

    /** Whether zero has a probability of its own. */
    public boolean hasZeros() {
        return false;
    }
}
