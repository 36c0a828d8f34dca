package org.example.repdens.core.rows;

import static org.example.repdens.core.rows.Orders.GROUPS;
import static org.example.repdens.core.rows.Orders.TRAINING;
import static org.example.repdens.core.rows.Orders.assertNear;
import static org.example.repdens.core.rows.Orders.row;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Covariates that vary within groups, against the laws that the rows were drawn from. */
public class RowModelTest {
    private static final Traits AIR = row("air", 30);
    private static final Traits SEA = row("sea", 200);

    private static List<FittedDensity> fits(MemoryTable table, Training training) {
        DensityFamily family = Orders.train(training, table);
        assertTrue(family.checkSummary(), !family.failedCheck());
        Orders.Fitted fitted = Orders.fit(family, table, FitOptions.defaults());
        assertBetween("ok", 0.9 * GROUPS, GROUPS, fitted.summary().column("status").stream().filter("ok"::equals)
            .count());
        return IntStream.range(0, GROUPS).mapToObj(fitted::group).toList();
    }

    private static void assertChances(Orders orders, List<FittedDensity> fits, Traits row, double cell, double edge,
        double share) {
        assertNear("above " + cell, group -> share * orders.above(group, row, edge),
            group -> fits.get(group).at(row).survivalProbability(cell),
            group -> fits.get(group).at(row).uncertainty(0.9).survivalProbability(cell), 0.08);
    }

    @Test
    public void eachRowHasItsOwnLevelAndSpread() {
        Orders orders = new Orders(1, (days, row) -> days.toString());
        List<FittedDensity> fits = fits(orders.table, TRAINING);
        assertEquals(0, fits.get(0).family().rows().orElseThrow().slopes().length);
        for (Traits row : List.of(AIR, SEA)) {
            for (double p : new double[] {0.1, 0.5, 0.9}) {
                assertNear(row + " " + p, group -> orders.quantile(group, row, p),
                    group -> fits.get(group).at(row).quantile(p),
                    group -> fits.get(group).at(row).uncertainty(0.9).quantile(p), 0.07);
            }
            assertNear("mean", group -> orders.mean(group, row), group -> fits.get(group).at(row).mean(),
                group -> fits.get(group).at(row).uncertainty(0.9).mean(), 0.06);
        }
        ToDoubleBiFunction<Integer,
            ToDoubleFunction<Traits>> overOwn = (group, figure) -> orders.rows.get(group).stream()
            .mapToDouble(figure).average().orElseThrow();
        assertNear("own rows", group -> overOwn.applyAsDouble(group, row -> orders.above(group, row, 15)),
            group -> fits.get(group).survivalProbability(15),
            group -> fits.get(group).uncertainty(0.9).survivalProbability(15), 0.04);
        assertNear("their mean", group -> overOwn.applyAsDouble(group, row -> orders.mean(group, row)),
            group -> fits.get(group).mean(), group -> fits.get(group).uncertainty(0.9).mean(), 0.03);
        Traits sea = new Traits(Map.of(), Map.of("mode", "sea"));
        assertNear("own quantities", group -> overOwn.applyAsDouble(group, row -> orders.mean(group, sea.before(row))),
            group -> fits.get(group).at(sea).mean(), group -> fits.get(group).at(sea).uncertainty(0.9).mean(), 0.05);
    }

    @Test
    public void wholeNumbersStayWhole() {
        Orders orders = new Orders(2, (days, row) -> String.valueOf(Math.max(1, Math.round(days / 8))));
        List<FittedDensity> fits = fits(orders.table, TRAINING);
        assertChances(orders, fits, AIR, 1, 12, 1);
        assertChances(orders, fits, SEA, 6, 52, 1);
        assertEquals(0, fits.get(0).at(SEA).quantile(0.7) % 1, 0);
        assertEquals(1, IntStream.range(0, 400).mapToDouble(fits.get(0)::probability).sum(), 1e-4);
    }

    @Test
    public void censoredValuesAndACap() {
        Orders censored = new Orders(3, (days, row) -> days > 60 ? ">60" : days < 9 ? "<9" : days.toString());
        assertChances(censored, fits(censored.table, TRAINING), SEA, 50, 50, 1);
        Orders capped = new Orders(3, (days, row) -> String.valueOf(Math.min(60, days)));
        List<FittedDensity> fits = fits(capped.table, TRAINING);
        assertChances(capped, fits, SEA, 59.99, 59.99, 1);
        assertEquals(60, fits.get(0).at(SEA).quantile(0.999), 0);
    }

    @Test
    public void theChanceOfAZeroFollowsTheRow() {
        Random random = new Random(4);
        Orders orders = new Orders(4,
            (days, row) -> random.nextDouble() < (row.texts().containsValue("air") ? 0.6 : 0.2)
            ? "0" : days.toString());
        List<FittedDensity> fits = fits(orders.table, TRAINING);
        assertEquals(0.6, fits.stream().mapToDouble(fit -> fit.at(AIR).probability(0)).average().orElseThrow(), 0.05);
        assertChances(orders, fits, SEA, 30, 30, 0.8);
    }

    @Test
    public void groupsGetTheirOwnSlopesWhereTheyDiffer() {
        Random random = new Random(5);
        double[][] lines = Stream.generate(() -> new double[] {random.nextGaussian(-5, 5), random.nextGaussian(0, 1)})
            .limit(GROUPS).toArray(double[][]::new);
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.number("load"));
        for (int group = 0; group < GROUPS; group++) {
            for (double load : random.doubles(12, 0, 10).toArray()) {
                table.add(Orders.name(group), random.nextGaussian(lines[group][0] + lines[group][1] * load, 2), load);
            }
        }
        List<FittedDensity> fits = fits(table, Training.defaults().withCovariates(List.of("load")));
        assertArrayEquals(new int[] {0}, fits.get(0).family().rows().orElseThrow().slopes());
        Traits full = new Traits(Map.of("load", 10.0), Map.of());
        // On the scale of a factor, a difference of one is then about one in a hundred.
        assertNear("q0.9", group -> 100 + lines[group][0] + 10 * lines[group][1] + 2 * 1.2816,
            group -> 100 + fits.get(group).at(full).quantile(0.9), group -> {
                Interval limits = fits.get(group).at(full).uncertainty(0.9).quantile(0.9);
                return new Interval(100 + limits.lower(), 100 + limits.upper());
            }, 0.007);
    }

    @Test
    public void aGroupsMixOfRowsIsNoEffectOfTheRows() {
        Random random = new Random(6);
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.number("size"));
        for (int group = 0; group < GROUPS; group++) {
            double usual = random.nextGaussian();
            double level = 2 * usual + random.nextGaussian(0, 0.3);
            for (int row = 0; row < 6; row++) {
                double size = usual + random.nextGaussian();
                table.add(Orders.name(group), random.nextGaussian(level + size, 1), size);
            }
        }
        FittedDensity fit = fits(table, Training.defaults().withCovariates(List.of("size"))).get(0);
        DoubleUnaryOperator median = size -> fit.at(new Traits(Map.of("size", size), Map.of())).quantile(0.5);
        assertEquals(1, (median.applyAsDouble(1) - median.applyAsDouble(-1)) / 2, 0.1);
    }

    @Test
    public void fromJavaWithACovariateOfTheGroupsToo() {
        Random random = new Random(8);
        List<Group> groups = random.doubles(60, 0, 10).mapToObj(height -> {
            List<Traits> rows = random.ints(8, 0, 2)
                .mapToObj(night -> new Traits(Map.of("night", 1.0 * night), Map.of()))
                .toList();
            return new Group(GroupKey.of("at " + height), Rows.of(rows.stream().map(row -> Observation.of(random
                .nextGaussian(10 - height - 4 * row.numbers().get("night"), 1))).toList(), rows).sample(),
                new Traits(Map.of("height", height), Map.of()));
        }).toList();
        FittedDensity unseen = Fitting.of(Training.defaults().withCovariates(List.of("height", "night")).train(groups))
            .fit(Sample.of(), new Traits(Map.of("height", 7.0), Map.of()))
            .at(new Traits(Map.of("night", 1.0), Map.of()));
        assertEquals(-1, unseen.quantile(0.5), 0.3);
        assertEquals(1, unseen.standardDeviation(), 0.2);
    }

    @Test
    public void anEdgeOfTheTablesOwnValuesIsFound() {
        Orders orders = new Orders(9, (days, row) -> String.valueOf(days < 40 ? days : 40 - 40 / days));
        assertEquals(40, Orders.train(TRAINING, orders.table).edges().upper(), 0.3);
    }

    @Test
    public void uselessCovariatesChangeNextToNothing() {
        Random random = new Random(7);
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.text("mode"),
            Column.number("quantity"));
        for (int group = 0; group < GROUPS; group++) {
            double level = random.nextGaussian(3, 0.5);
            for (int row = 0; row < 10; row++) {
                table.add(Orders.name(group), Math.exp(random.nextGaussian(level, 0.5)), "m" + random.nextInt(6),
                    random.nextDouble());
            }
        }
        List<FittedDensity> plain = fits(table, Training.defaults());
        List<FittedDensity> with = fits(table, TRAINING);
        // The estimates themselves are off by about 0.15.
        assertBelow("change", 0.03, IntStream.range(0, GROUPS).mapToDouble(group -> Math.abs(Math.log(
            with.get(group).at(row("m1", 0.9)).quantile(0.9) / plain.get(group).quantile(0.9)))).average()
            .orElseThrow());
    }
}
