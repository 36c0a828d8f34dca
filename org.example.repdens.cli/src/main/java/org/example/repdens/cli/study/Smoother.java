package org.example.repdens.cli.study;

import java.util.Optional;
import java.util.function.BiFunction;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.training.logspline.Logspline;

/** The paper's rivals that smooth one group's values, and have no estimate for some groups. */
enum Smoother {
    LOGSPLINE(Logspline::logDensity), LOCFIT(LocalLikelihood::logDensity);

    private final BiFunction<Sample, Grid, Optional<double[]>> estimate;

    Smoother(BiFunction<Sample, Grid, Optional<double[]>> estimate) {
        this.estimate = estimate;
    }

    Optional<double[]> logDensity(Sample sample, Grid grid) {
        return estimate.apply(sample, grid);
    }
}
