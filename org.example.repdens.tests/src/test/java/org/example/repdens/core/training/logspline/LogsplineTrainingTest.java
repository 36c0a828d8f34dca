package org.example.repdens.core.training.logspline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingGroup;
import org.example.repdens.core.training.TrainingGroup.Use;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

public class LogsplineTrainingTest {
    private static final Training BY_LOGSPLINE =
        Training.defaults().withMethod(TrainingMethod.LOGSPLINE).withLower(0).withUpper(1);

    private static Stream<Group> smooth(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count).mapToObj(g ->
            Group.of("smooth" + g, random.doubles(60).map(x -> Math.pow(x, 0.6 + 0.1 * g)).toArray()));
    }

    /** Three distinct values are too few for a spline. */
    private static Stream<Group> tied(int count) {
        return IntStream.range(0, count).mapToObj(g ->
            Group.of("tied" + g, IntStream.range(0, 40).mapToDouble(i -> 0.3 + 0.05 * g + 0.1 * (i % 3)).toArray()));
    }

    @Test
    public void groupsWithoutALogsplineAreUsedAndCounted() {
        List<Group> groups = Stream.of(Stream.of(Group.of("small", 0.5)), tied(2), smooth(4)).flatMap(some -> some)
            .toList();
        TrainingResult result = BY_LOGSPLINE.run(groups, Monitor.SILENT);
        assertEquals(List.of(Use.TOO_SMALL, Use.USED_WITH_KDE, Use.USED_WITH_KDE, Use.USED, Use.USED, Use.USED,
            Use.USED), result.groups().stream().map(TrainingGroup::use).toList());
        assertTrue(result.warnings().toString(), result.warnings().stream().anyMatch(warning ->
            warning.contains("No logspline could be fitted to 2 groups") && warning.contains("\"tied1\"")));
    }

    @Test
    public void withNoLogsplineAtAllTheFamilyIsTheKdes() {
        List<Group> groups = tied(5).toList();
        assertEquals(Fitting.of(BY_LOGSPLINE.withMethod(TrainingMethod.KDE).train(groups)).fit(0.4, 0.5).quantile(0.9),
            Fitting.of(BY_LOGSPLINE.train(groups)).fit(0.4, 0.5).quantile(0.9), 1e-12);
    }

    @Test
    public void ordinaryGroupsGiveNoWarning() {
        assertEquals(List.of(), BY_LOGSPLINE.run(smooth(8).toList(), Monitor.SILENT).warnings());
    }
}
