package org.example.repdens.core.training.shape;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The rule for an eigenfunction's sign. */
public class OrientationTest {
    private static final Grid GRID = Grid.even(-1, 1, 101);

    @Test
    public void aFunctionRisesOnTheWholeOrElseIsHighAtBothEnds() {
        List<DoubleUnaryOperator> upright = List.of(x -> x, x -> x * x - 1.0 / 3, x -> Math.sin(Math.PI * x),
            x -> -Math.cos(Math.PI * x));
        for (DoubleUnaryOperator function : upright) {
            for (double factor : new double[] {1, -1, 1e-30, -1e30}) {
                assertEquals((int) Math.signum(factor), Orientation.sign(
                    Arrays.stream(GRID.points()).map(function).map(y -> factor * y).toArray(), GRID.weights()));
            }
        }
    }

    @Test
    public void trainedComponentsFollowTheRule() {
        DensityFamily family = WorkedExample.FAMILY;
        for (Component component : family.shapes().components()) {
            assertBelow("slope", family.grid().integrate(Vectors.product(component.function(), family.points())), 0);
        }
        DensityFamily byLikelihood = Training.defaults().train(World.NORMAL.groups(30, 10, 10, 1));
        assertBelow("mean", byLikelihood.density(1).mean(), byLikelihood.density(-1).mean());
    }
}
