package org.example.repdens.core.check;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.junit.Test;

/** Whatever the table and its times, nothing throws, and results at the latest time are finite and near the values. */
public class AnyTimesTest {
    private static final int TABLES = Integer.getInteger("repdens.tables", 12);
    private static final long FIRST_SEED = Long.getLong("repdens.seed", 1);
    private static final int END = 1000;

    /** At random, on a few days, on one day for each group, rising with the values, or often missing. */
    private static double[] times(int kind, List<Observation> values, Random random) {
        double day = random.nextInt(END);
        double[] sorted = values.stream().mapToDouble(Observation::value).sorted().toArray();
        return values.stream().mapToDouble(one -> switch (kind) {
            case 0 -> END * random.nextDouble();
            case 1 -> END - 365 * random.nextInt(3);
            case 2 -> day;
            case 3 -> END * (Arrays.binarySearch(sorted, one.value()) + random.nextDouble()) / sorted.length;
            default -> random.nextBoolean() ? Double.NaN : random.nextInt(END);
        }).toArray();
    }

    @Test
    public void nothingThrowsAndNoResultRunsAway() {
        List<String> faults = new ArrayList<>();
        int trained = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed++) {
            DrawnTable table = DrawnTable.of(seed);
            String name = "seed " + seed + " " + table.kind() + ": ";
            try {
                run(table, (int) (seed % 5), new Random(seed), fault -> faults.add(name + fault));
                trained++;
            } catch (InputException e) {
                System.out.println(name + e.getMessage());
            } catch (RuntimeException e) {
                faults.add(name + e + " at " + Stream.of(e.getStackTrace()).limit(4).toList());
            }
        }
        faults.forEach(System.out::println);
        assertEquals(List.of(), faults);
        assertBetween("trained", 0.7 * TABLES, TABLES, trained);
    }

    private static void run(DrawnTable table, int kind, Random random, Consumer<String> faults) {
        List<Group> groups = table.groups().entrySet().stream().map(group -> new Group(GroupKey.of(group.getKey()),
            Rows.of(group.getValue(), Arrays.stream(times(kind, group.getValue(), random)).mapToObj(time -> Traits
                .of(List.of("day"), new double[] {time}, new String[1])).toList()).sample())).toList();
        DensityFamily family = Tables.stored(table.training().withMethod(TrainingMethod.LIKELIHOOD).withTime("day")
            .withClock(Clock.TIMES).train(groups));
        double largest = table.groups().values().stream().flatMap(List::stream)
            .mapToDouble(one -> Math.abs(one.value())).max().orElseThrow();
        // Where the values rise a thousandfold with time, a group that was high early is rightly far above all now.
        double limit = (kind == 3 ? 1e6 : 100) * largest;
        Fitter fitter = Fitting.of(family).newFitter();
        groups.stream().limit(12).map(group -> {
            FittedDensity fit = fitter.fit(group.sample()).asOf(END, Traits.NONE);
            Interval limits = fit.uncertainty(0.9).quantile(0.5);
            return Math.abs(fit.quantile(0.5)) <= limit && limits.lower() <= limits.upper()
                && fit.quantile(0.1) <= fit.quantile(0.9) ? "" : group.key().label() + " has " + fit.quantile(0.5);
        }).filter(fault -> !fault.isEmpty()).findFirst().ifPresent(faults);
    }
}
