package org.example.repdens.core.view;

import java.util.stream.IntStream;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;

/** A family's modes of variation: the densities along one component, the others being zero. */
final class Modes {
    /** Where along a component the curves are drawn, in standard deviations of the groups' scores. */
    static final double[] STEPS = {-2, -1.5, -1, -0.5, 0.5, 1, 1.5, 2};
    private static final int LEADING = 4;

    private Modes() {
    }

    static int leading(DensityFamily family) {
        return Math.min(LEADING, family.size());
    }

    static Density at(DensityFamily family, int component, double deviations) {
        double[] parameters = new double[component + 1];
        parameters[component] = deviations * Math.sqrt(family.component(component).eigenvalue());
        return family.density(parameters);
    }

    /** Holds the population's density and the leading modes' ordinary members. */
    static Window window(DensityFamily family) {
        return IntStream.range(0, leading(family)).boxed()
            .map(k -> Window.of(at(family, k, -1)).with(Window.of(at(family, k, 1))))
            .reduce(Window.of(family.density()), Window::with).padded(family.grid());
    }
}
