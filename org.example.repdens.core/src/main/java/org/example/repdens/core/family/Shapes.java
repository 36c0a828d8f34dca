package org.example.repdens.core.family;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Grid;

/** The mean log density μ and the components, tabulated on a grid of the working scale. Immutable. */
public final class Shapes {
    private final Grid grid;
    private final double[] mean;
    private final List<Component> components;
    private final double totalVariance;

    private Shapes(Grid grid, double[] mean, List<Component> components, double totalVariance) {
        this.grid = grid;
        this.mean = mean.clone();
        this.components = List.copyOf(components);
        this.totalVariance = totalVariance;
    }

    /** The total variance is the sum of all eigenvalues, those of components that were not kept included. */
    public static Shapes of(Grid grid, double[] mean, List<Component> components, double totalVariance) {
        if (components.isEmpty() || mean.length != grid.size() || !Arrays.stream(mean).allMatch(Double::isFinite)
            || components.stream().anyMatch(component -> component.sharedFunction().length != grid.size())) {
            throw new InputException("A family needs a finite mean and at least one component, all on its grid.");
        }
        if (!(totalVariance > 0 && Double.isFinite(totalVariance))) {
            throw new InputException("The total variance must be above zero, not " + totalVariance + ".");
        }
        return new Shapes(grid, mean, components, totalVariance);
    }

    public Grid grid() {
        return grid;
    }

    /** μ at the grid's points. */
    public double[] mean() {
        return mean.clone();
    }

    /** Level, spread and zeros if the family has them; then the shapes, largest eigenvalue first. */
    public List<Component> components() {
        return components;
    }

    public double totalVariance() {
        return totalVariance;
    }

    /** The component's share of the total variance. */
    public double share(int component) {
        return components.get(component).eigenvalue() / totalVariance;
    }
}
