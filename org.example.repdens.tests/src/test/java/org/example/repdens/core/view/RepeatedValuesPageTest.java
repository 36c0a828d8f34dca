package org.example.repdens.core.view;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.view.chart.Style;
import org.junit.ClassRule;
import org.junit.Test;

/** Where values repeat, what a page says of a level is still true. */
public class RepeatedValuesPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final FitOptions OPTIONS = FitOptions.defaults().withReturnPeriods(List.of(30.0));
    private static final DensityFamily STARS = train((level, noise) -> Math.max(1,
        Math.min(5, Math.rint(4 + level + noise))));

    /** Each value comes from its group's level and its own noise, which are standard normal. */
    private static DensityFamily train(DoubleBinaryOperator value) {
        Random random = new Random(5);
        return Training.defaults().withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL)
            .train(DoubleStream.generate(random::nextGaussian).limit(30).boxed().toList().stream()
                .map(level -> DoubleStream.generate(() -> value.applyAsDouble(level, random.nextGaussian())).limit(40)
                    .toArray()).toArray(double[][]::new));
    }

    private static Group constant(String name, double value) {
        return Group.of(name, DoubleStream.generate(() -> value).limit(60).toArray());
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static void open(DensityFamily family, String fragment, Group... groups) {
        BROWSER.open(Page.of(Examples.fit(family, OPTIONS, List.of(groups))).html(), fragment).assertSound();
    }

    @Test
    public void aDryStationHasNothingBelowZeroAndItsBarHasAnAxis() {
        DensityFamily rain = train((level, noise) -> level + noise < 0 ? 0 : Math.exp(noise / 2 + 1));
        open(rain, "#group=dry", constant("dry", 0));
        String zeros = percent(Fitting.of(rain).fit(constant("dry", 0).sample()).probability(0)) + " are 0";
        assertTrue(BROWSER.text("#figures"),
            BROWSER.texts("#figures th").contains("90% level\n" + zeros + ", none below"));
        assertTrue(BROWSER.texts("#density .label").contains(zeros));
        assertEquals(List.of("value", "Bars: share of values", "Density"), BROWSER.texts("#density .axis-title"));
    }

    @Test
    public void aFiveStarProductHasEachRatingsShareAndNothingAboveFive() {
        open(STARS, "#group=top", constant("top", 5));
        FittedDensity fit = Fitting.of(STARS).fit(constant("top", 5).sample());
        assertEquals(List.of("Share at 1", "Share at 2", "Share at 3", "Share at 4", "Share at 5"),
            BROWSER.texts("#figures tbody th").subList(0, 5));
        assertEquals(percent(fit.probability(5)), BROWSER.text("#figures tr:nth-child(5) td span"));
        assertEquals("1-in-30 high\n" + percent(fit.probability(5)) + " are 5, none above",
            BROWSER.text("#figures tbody tr:last-child th"));
    }

    @Test
    public void aSharedTimeoutHasItsNameAndItsShareEvenFarOutOfView() {
        DensityFamily waits = train((level, noise) -> level + noise > 1 ? 3000 : Math.exp(noise / 2 + 3));
        List<String> names = IntStream.range(0, waits.size()).mapToObj(k -> Modes.name(waits, k)).toList();
        assertTrue(names.toString(), names.contains("Pile at 3000") && !names.contains("Zeros"));
        open(waits, "#group=g", Group.of("g", 18, 25, 3000));
        assertMentions(BROWSER.text("#density"),
            percent(Fitting.of(waits).fit(18, 25, 3000).probability(3000)) + " are 3000 →");
    }

    @Test
    public void noBandOfSharesPassesOne() {
        List<Group> groups = IntStream.of(2, 5, 12, 60)
            .mapToObj(size -> Group.of("g" + size, DoubleStream.generate(() -> 5).limit(size).toArray())).toList();
        // Without the values, the band is interpolated.
        double top = Stream.of(true, false).map(kept -> Examples.fit(STARS, OPTIONS.withValuesKept(kept), groups))
            .flatMap(fitted -> IntStream.range(0, groups.size()).mapToObj(i -> ShownGroup.of(fitted, i)))
            .flatMap(group -> GroupDensity.of(group).layers().stream()).filter(layer -> layer.style() == Style.BAND)
            .flatMapToDouble(layer -> DoubleStream.of(layer.ys())).max().orElseThrow();
        assertBetween("top of the band", 0.99, 1, top);
    }

    @Test
    public void aTieIsNotHigher() {
        open(STARS, "#compare=a&compare=b", constant("a", 5), constant("b", 5));
        assertMentions(BROWSER.text("#chances"), "with a chance of under 1%, and the same with over 99%");
    }

    /** Their possible values are the same ones, so one by one neither would ever be higher. */
    @Test
    public void eachOfTwoEqualGroupsIsAsLikelyToBeHigher() {
        open(Examples.ALIGNED, "#compare=a&compare=b", Group.of("a", 20, 25), Group.of("b", 20, 25));
        assertEquals("a's 1-in-30 high is higher than b's with a chance of 50%.", BROWSER.text("#chances"));
    }
}
