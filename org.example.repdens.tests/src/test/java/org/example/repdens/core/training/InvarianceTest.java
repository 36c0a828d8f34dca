package org.example.repdens.core.training;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.World;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** What must make no difference to a family. */
@RunWith(Parameterized.class)
public class InvarianceTest {
    private static final Map<Object, DensityFamily> FAMILIES = new HashMap<>();

    private final Training training;
    private final List<Group> groups;
    private final DensityFamily family;

    public InvarianceTest(TrainingMethod method, String name, List<Group> groups) {
        training = Training.defaults().withMethod(method).withScale(Scale.LINEAR).withMinSize(10).withGridSize(128);
        this.groups = groups;
        family = FAMILIES.computeIfAbsent(List.of(method, name), key -> training.train(groups));
    }

    /** Both have negative values, since a range that stops at zero rightly depends on the origin. */
    @Parameters(name = "{0} {1}")
    public static List<Object[]> cases() {
        List<Group> normal = World.NORMAL.groups(70, 5, 30, 1);
        List<Group> tied = Families.mapped(World.SKEWED.groups(40, 5, 60, 2), x -> Math.rint(x) - 5);
        return Stream.of(TrainingMethod.KDE, TrainingMethod.LIKELIHOOD).flatMap(method -> Stream.of(
            new Object[] {method, "normal", normal}, new Object[] {method, "skewed whole numbers", tied})).toList();
    }

    /** The other family was trained on changed values; its answers, changed back, are ours. */
    private void assertSameAnswers(DensityFamily other, DoubleUnaryOperator change, DoubleUnaryOperator back) {
        assertEquals(family.size(), other.size());
        for (Method method : List.of(Method.MLE, Method.MAP, Method.BLUP, Method.AUTOMATIC)) {
            for (Group group : groups.subList(0, 4)) {
                FittedDensity ours = Fitting.of(family).withMethod(method).fit(group.sample());
                FittedDensity theirs = Fitting.of(other).withMethod(method).fit(group.sample().map(change));
                assertEquals(ours.components(), theirs.components());
                assertArrayEquals(method.name(), answers(ours).toArray(), answers(theirs).map(back).toArray(),
                    1e-4 * ours.standardDeviation());
            }
        }
    }

    private static DoubleStream answers(FittedDensity fit) {
        Interval interval = fit.uncertainty(0.9).returnLevel(30);
        return DoubleStream.of(fit.quantile(0.1), fit.quantile(0.5), fit.returnLevel(30), interval.lower(),
            interval.upper());
    }

    private void assertUnchangedBy(DoubleUnaryOperator change, DoubleUnaryOperator back) {
        assertSameAnswers(training.train(Families.mapped(groups, change)), change, back);
    }

    @Test
    public void aTinyUnit() {
        assertUnchangedBy(x -> x * 2.54e-12, x -> x / 2.54e-12);
    }

    @Test
    public void aHugeUnit() {
        assertUnchangedBy(x -> x * 3.6e15, x -> x / 3.6e15);
    }

    @Test
    public void aFarOrigin() {
        assertUnchangedBy(x -> x + 1e7 + 0.3, x -> x - 1e7 - 0.3);
    }

    @Test
    public void theLogScaleOfTheExponentials() {
        assumeTrue("Rounding is found on the linear scale",
            !family.isPredictive() || groups.get(0).sample().min() % 1 != 0);
        DoubleUnaryOperator change = x -> 1000 * Math.exp(x / 10);
        assertSameAnswers(training.withScale(Scale.LOG).train(Families.mapped(groups, change)), change,
            x -> 10 * Math.log(x / 1000));
    }

    @Test
    public void theOrderOfTheGroups() {
        List<Group> shuffled = new ArrayList<>(groups);
        Collections.shuffle(shuffled, new Random(1));
        assertSameAnswers(training.train(shuffled), x -> x, x -> x);
    }

    @Test
    public void theThreadsToTheLastDigit() {
        for (int threads : new int[] {1, 5}) {
            assertEquals(Families.text(family),
                Families.text(training.run(groups, Watcher.onThreads(threads)).family()));
        }
    }

    /** Turkish has a dotless i, and Arabic has other digits. */
    @Test
    public void theLocale() {
        Locale before = Locale.getDefault();
        List<String> expected = List.of(Families.text(family), family.toString());
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            DensityFamily other = training.train(groups);
            assertEquals(expected, List.of(Families.text(other), other.toString()));
        } finally {
            Locale.setDefault(before);
        }
    }
}
