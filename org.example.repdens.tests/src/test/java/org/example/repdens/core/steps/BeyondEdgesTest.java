package org.example.repdens.core.steps;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.model.Edges;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.sample.SampleStep;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** Percentages that crowd at 100, where no bound was set: every step says what lies beyond. */
public class BeyondEdgesTest {
    private static final World SHORTFALLS = random -> new ExponentialDistribution(null, random.nextDouble(2, 8), 1e-9);
    private static final List<Group> PERCENTAGES = Families.mapped(SHORTFALLS.groups(80, 20, 80, 1), y -> 100 - y);
    private static final double GREATEST = PERCENTAGES.stream().mapToDouble(group -> group.sample().max()).max()
        .orElseThrow();
    private static final TrainingResult TRAINED = train(Training.defaults(), PERCENTAGES);

    private static TrainingResult train(Training training, List<Group> groups) {
        return training.run(groups, Monitor.SILENT);
    }

    private static Fitted fit(DensityFamily family, FitOptions options) {
        return Rivers.fit(family, Rivers.add(Rivers.table(), "a", null, 93, 96, 98.5, 99.4), options);
    }

    @Test
    public void trainingNamesTheEdgeAndTheFileKeepsIt() throws IOException {
        assertWarned(TRAINED.warnings(), "end sharply near 99.9", "highest possible value");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        FamilyFormat.write(TRAINED.family(), file);
        assertEquals(new Edges(Double.NEGATIVE_INFINITY, GREATEST),
            FamilyFormat.read(new ByteArrayInputStream(file.toByteArray())).edges());
    }

    @Test
    public void peaksOverACommonThresholdHaveALowerEdge() {
        World peaks = random -> new ParetoDistribution(null, 50, random.nextDouble(2, 4));
        TrainingResult result = train(Training.defaults(), peaks.groups(80, 20, 80, 2));
        assertWarned(result.warnings(), "end sharply near 50", "lowest possible value");
        assertEquals(Double.POSITIVE_INFINITY, result.family().edges().upper(), 0);
    }

    @Test
    public void openTailsHaveNoEdgeHoweverManyTheValues() {
        for (World world : List.of(World.NORMAL, World.SKEWED, SHORTFALLS)) {
            assertEquals(Edges.NONE, Training.defaults().train(world.groups(60, 5, 40, 3)).edges());
            assertEquals(Edges.NONE, Training.defaults().train(world.groups(30, 4000, 5000, 4)).edges());
        }
    }

    @Test
    public void eitherAdviceEndsTheWarning() {
        TrainingResult bounded = train(Training.defaults().withUpper(100), PERCENTAGES);
        assertEquals(List.of(), bounded.warnings());
        Fitted fitted = fit(bounded.family(), FitOptions.defaults().withQuantiles(List.of(0.999)));
        assertBelow("quantile", 100, fitted.summary().numbers("q0.999")[0]);
        assertEquals("ok", fitted.summary().status(0));

        List<Group> whole = World.NORMAL.groups(80, 20, 80, 5);
        DensityFamily capped = Training.defaults().train(Families.mapped(whole, y -> Math.min(1.5, y)));
        assertEquals(Edges.NONE, capped.edges());
        assertEquals(1.5, capped.highestPossible(), 0);
        assertEquals(Edges.NONE, Training.defaults().train(whole.stream().map(group -> new Group(group.key(),
            Sample.from(Arrays.stream(group.sample().values())
                .mapToObj(y -> y > 1.5 ? Observation.above(1.5) : Observation.of(y)).toList()))).toList()).edges());
    }

    @Test
    public void theFitNamesJustTheResultsBeyondIt() {
        FitOptions within = FitOptions.defaults().withQuantiles(List.of(0.5)).withThresholds(List.of(95.0));
        assertEquals("ok", fit(TRAINED.family(), within).summary().status(0));

        Fitted fitted = fit(TRAINED.family(), within.withQuantiles(List.of(0.5, 0.999))
            .withReturnPeriods(List.of(2.0, 1000.0)).withThresholds(List.of(95.0, GREATEST)));
        assertBelow("100%", fitted.summary().numbers("rl1000")[0], 100);
        assertMentions(fitted.summary().status(0), Edges.BEYOND + ": q0.999, rl1000, above" + GREATEST);
        assertWarned(fitted.warnings(), "1 group", "with a bound");
    }

    @Test
    public void thePredictorAndTheSamplerCountTheValuesBeyondIt() {
        FittedDensities fitted = fit(TRAINED.family(), FitOptions.defaults()).densities();
        MemoryTable rows = Rivers.add(Rivers.table(), "a", null, 95, 100.2);
        PredictStep step = PredictStep.prepare(fitted.spec(), Rivers.columns(), rows.columns());
        Written predicted = new Written(step.layout());
        assertWarned(step.run(fitted, rows, predicted, Monitor.SILENT), "1 value", "edge");
        assertEquals("ok", predicted.status(0));
        assertMentions(predicted.status(1), "edge");

        List<Double> draws = new ArrayList<>();
        List<String> warnings = SampleStep.prepare(fitted.spec(), 2000, 1)
            .run(fitted, (kept, added) -> draws.add(((Value.Real) added.get(0)).number()), Monitor.SILENT);
        assertWarned(warnings, "Drew " + draws.stream().filter(y -> y > GREATEST).count() + " values", "edge");
    }
}
