package org.example.repdens.core.training;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.training.likelihood.LikelihoodTraining;
import org.junit.Test;

/** Log-normal groups of many levels, and a first choice that is made wrong on purpose. */
public class CheckedTrainingTest {
    private static final Training ONE_COMPONENT = Training.defaults().withMaxComponents(1);
    private static final Training WRONG = ONE_COMPONENT.withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL);

    /** How many groups each training had. */
    private final List<Integer> trainings = new ArrayList<>();

    private CheckedTraining.Result learn(Training set, Training first, int count) {
        Random random = new Random(1);
        List<Group> groups = IntStream.range(0, count).mapToObj(i -> {
            double level = random.nextGaussian(3, 0.7);
            return Group.of("g" + i, DoubleStream.generate(() -> Math.exp(random.nextGaussian(level, 0.05))).limit(30)
                .toArray());
        }).toList();
        return CheckedTraining.learn((training, some, monitor) -> {
            trainings.add(some.size());
            return LikelihoodTraining.learn(trainings.size() == 1 ? first : training, some, monitor);
        }, set, groups, Monitor.SILENT);
    }

    @Test
    public void aChoiceThatFailsLosesToOneThatPasses() {
        CheckedTraining.Result result = learn(ONE_COMPONENT.withAlignment(Alignment.LEVEL), WRONG, 60);
        assertTrue(result.isAlternative() && result.check().passed());
        assertEquals(Scale.LOG, result.family().spec().scale());
    }

    @Test
    public void aLargeTableIsOnlyTrainedAgainForTheChoiceThatPassesItsTrial() {
        CheckedTraining.Result result = learn(ONE_COMPONENT, WRONG, 300);
        assertTrue(result.isAlternative() && result.check().passed());
        assertEquals(300, result.learnt().scores().length);
        assertEquals(trainings.toString(), 2, trainings.stream().filter(groups -> groups == 300).count());
    }

    @Test
    public void whatTheUserHasSetStandsThoughItFails() {
        assertFalse(learn(WRONG, WRONG, 60).check().passed());
        assertEquals(List.of(60), trainings);
    }

    @Test
    public void aChoiceThatPassesIsTrainedOnce() {
        assertFalse(learn(ONE_COMPONENT, ONE_COMPONENT, 60).isAlternative());
        assertEquals(List.of(60), trainings);
    }
}
