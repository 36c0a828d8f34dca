package org.example.repdens.core.time;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.example.repdens.core.time.Gauges.at;
import static org.example.repdens.core.time.Gauges.gauges;
import static org.example.repdens.core.time.Gauges.mean;
import static org.example.repdens.core.time.Gauges.width;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.example.repdens.core.covariates.TraitNote;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/**
 * Trends, periods and runs, against the laws that the values were drawn from. An error's limit is a little above that
 * of one who knows the model.
 */
public class TimeModelTest {
    @Test
    public void timeThatDoesNothingChangesNothing() {
        Gauges gauges = gauges(100, law -> law.recorded = y -> Observation.of(Math.min(36, Math.rint(y))));
        Fitting plain = Fitting.of(Training.defaults().train(gauges.groups));
        for (int gauge = 0; gauge < gauges.count; gauge++) {
            assertEquals(plain.fit(gauges.groups.get(gauge).sample()).mean(),
                gauges.fits.get(gauge).at(at(2024)).mean(), 1e-12);
        }
        assertWarned(gauges.family.rows().orElseThrow().notes(), "no trend");
    }

    @Test
    public void aTrendGoesOnWithWiderIntervalsAndIsMarkedFarOut() {
        Gauges gauges = gauges(1, law -> {
            law.times = Gauges.years(1965, 2015, 2024);
            law.course = (gauge, year) -> 0.05 * (year - 2024);
        });
        for (double year : new double[] {1970, 2024, 2035}) {
            assertBelow("in " + year, 0.28, gauges.error(year, 0.5));
            assertBetween("in " + year, 0.78, 1, gauges.coverage(year, 0.99));
        }
        FittedDensity fit = gauges.fits.get(0);
        assertBelow("wider", width(fit.at(at(2070))), 1.1 * width(fit.at(at(2024))));
        assertEquals(List.of(), fit.at(at(2035)).traitNotes());
        assertEquals(List.of(new TraitNote(Gauges.TIME, TraitNote.Kind.EXTRAPOLATED)), fit.at(at(2070)).traitNotes());
        assertEquals(fit.at(at(2024)).mean(), fit.asOf(2024, Traits.NONE).mean(), 1e-12);
        assertWarned(gauges.family.rows().orElseThrow().notes(), "rose by", "to 2024");
        FittedDensity unseen = Fitting.of(gauges.family).fit(Sample.of());
        assertEquals(2.5, unseen.at(at(2024)).mean() - unseen.at(at(1974)).mean(), 0.25);
        FittedDensity undated = Fitting.of(gauges.family).fit(Sample.of(29, 30, 31));
        assertEquals(List.of(new TraitNote(Gauges.TIME, TraitNote.Kind.MISSING)), undated.traitNotes());
    }

    @Test
    public void groupsHaveTheirOwnTrendsAndABendIsFollowed() {
        Gauges own = gauges(2, law -> law.course = (gauge, year) -> 0.09 * Math.sin(7 * gauge) * (year - 2010));
        assertBelow("own slopes", 0.45, own.error(2024, 0.5));
        assertBetween("own slopes", 0.78, 1, own.coverage(2030, 0.5));
        Gauges bent = gauges(3, law -> {
            law.times = Gauges.years(1965, 2005, 2024);
            law.course = (gauge, year) -> Math.pow((year - 1980) / 25, 2);
        });
        assertBelow("bend", 0.26, bent.error(2024, 0.5));
    }

    /** Doubt about the level is even on both sides, so it must not stretch a long tail. */
    @Test
    public void farAheadTheEstimateIsStillTheAverageOfWhatMayBeTrue() {
        Gauges gauges = gauges(17, law -> {
            law.course = (gauge, year) -> 0.1 * Math.sin(7 * gauge) * (year - 2010);
            law.noise = score -> Math.exp(0.7 * score);
        });
        FittedDensity fit = gauges.fits.get(0).at(at(2050));
        for (double chance : new double[] {0.03, 0.97}) {
            assertEquals(chance, fit.uncertainty(0.9).members(128).stream()
                .mapToDouble(truth -> truth.below(fit.quantile(chance))).average().orElseThrow(), 0.008);
        }
    }

    @Test
    public void sharedYearsCountOnceAndArePartOfAYearToCome() {
        List<Gauges> tables = LongStream.range(0, 8).mapToObj(seed -> gauges(seed, law -> {
            law.count = 20;
            law.times = Gauges.years(2005, 2005, 2024);
            law.periodSpread = 1.5;
        })).toList();
        // The mean of twenty years is off by the whole spread over √20, however many gauges there are.
        assertClose("width", 2 * 1.645 * Math.sqrt(3.25 / 20), tables.stream()
            .mapToDouble(gauges -> width(gauges.fits.get(0).at(at(2024)))).average().orElseThrow(), 0.15);
        assertClose("spread", Math.sqrt(3.25 * 1.05), tables.stream().mapToDouble(gauges -> gauges.fits.get(0)
            .at(at(2024)).standardDeviation()).average().orElseThrow(), 0.1);
        assertBetween("100-year level", 0.75, 1,
            tables.stream().mapToDouble(gauges -> gauges.coverage(2024, 0.99)).average().orElseThrow());
    }

    @Test
    public void wetYearsAreTakenOutOfAShortRecord() {
        Gauges gauges = gauges(7, law -> {
            law.times = Gauges.years(1965, 1965, 2024);
            law.periodSpread = 1;
        });
        double[] wettest = gauges.periods.entrySet().stream().sorted(Map.Entry.comparingByValue()).skip(55)
            .mapToDouble(Map.Entry::getKey).sorted().toArray();
        Random random = new Random(8);
        Fitter fitter = Fitting.of(gauges.family).newFitter();
        assertBelow("they are wet", Arrays.stream(wettest).map(gauges.periods::get).average().orElseThrow(), 1.3);
        assertEquals(0, mean(gauges, gauge -> fitter.fit(gauges.sample(gauge, wettest, random)).at(at(2024)).mean()
            - gauges.fits.get(gauge).at(at(2024)).mean()), 0.2);
    }

    @Test
    public void runsCountForLess() {
        Gauges gauges = gauges(9, law -> {
            law.count = 120;
            law.clock = Clock.DATES;
            law.times = Gauges.days(40, 40);
            law.memory = 0.8;
        });
        assertClose("independence", 1 / 8.0, gauges.fits.get(0).independence(), 0.2);
        assertBetween("median", 0.82, 0.97, gauges.coverage(39, 0.5));
        assertBetween("tail", 0.8, 1, gauges.coverage(39, 0.95));
        assertFalse(gauges.family.checkSummary(), gauges.family.failedCheck());
        assertEquals(0, gauges.changed());
    }

    @Test
    public void aValueThatAGroupRepeatsKeepsItsShareBesideATrend() {
        Random random = new Random(15);
        Gauges gauges = new Gauges();
        gauges.times = Gauges.years(1965, 1965, 2024);
        gauges.course = (gauge, year) -> 0.02 * (year - 1995);
        gauges.draw(15);
        // Within a spread of its level, three values in four are written down as the gauge's own round figure.
        gauges.groups = IntStream.range(0, gauges.count).mapToObj(gauge -> {
            Rows rows = gauges.groups.get(gauge).sample().rows().orElseThrow();
            return new Group(gauges.groups.get(gauge).key(), new Rows(rows.names(), rows.entries().stream()
                .map(entry -> Math.abs(entry.observation().value() - gauges.levels[gauge]) > 1
                    || random.nextInt(4) == 0 ? entry
                    : new Rows.Entry(Observation.of(gauges.levels[gauge]), entry.numbers(), entry.texts())).toList())
                .sample());
        }).toList();
        gauges.train();
        assertEquals(0.75 * 0.66, mean(gauges, gauge -> gauges.fits.get(gauge).at(at(1995))
            .probability(gauges.levels[gauge])), 0.06);
        assertBelow("it fades", 0.35, mean(gauges, gauge -> gauges.fits.get(gauge).at(at(2080))
            .probability(gauges.levels[gauge])));
    }

    @Test
    public void censoredValuesDoNotFlattenATrend() {
        Gauges gauges = gauges(11, law -> {
            law.count = 200;
            law.course = (gauge, year) -> 0.08 * (year - 2024);
            law.recorded = y -> y < 27.5 ? Observation.below(27.5) : Observation.of(y);
        });
        FittedDensity fit = gauges.fits.get(0);
        assertClose("rise", 0.08 * 29, fit.at(at(2024)).mean() - fit.at(at(1995)).mean(), 0.07);
    }

    @Test
    public void aGroupThatHasChangedIsFound() {
        Gauges gauges = gauges(12, law -> {
            law.times = Gauges.years(1965, 1965, 2024);
            law.course = (gauge, year) -> gauge == 0 && year >= 2010 ? -3 : 0;
        });
        assertEquals(1, gauges.changed());
        assertMentions(gauges.fits.get(0).change().orElseThrow().text(Clock.YEARS), "about 2010", "lower");
    }

    @Test
    public void neitherTheOriginOfTimeNorStoringChangesAResult() throws IOException {
        Consumer<Gauges> law = gauges -> {
            gauges.count = 15;
            gauges.clock = Clock.NUMBERS;
            gauges.course = (gauge, time) -> 0.1 * (time % 1000) * (1 + 0.5 * Math.sin(gauge));
            gauges.periodSpread = 1;
            gauges.memory = 0.5;
        };
        Gauges early = gauges(13, law.andThen(gauges -> gauges.times = Gauges.years(0, 10, 40)));
        Gauges late = gauges(13, law.andThen(gauges -> gauges.times = Gauges.years(5000, 5010, 5040)));
        double level = early.fits.get(3).at(at(45)).returnLevel(100);
        assertEquals(level, late.fits.get(3).at(at(5045)).returnLevel(100), 1e-6);
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        FamilyFormat.write(early.family, stored);
        FittedDensity again = Fitting.of(FamilyFormat.read(new ByteArrayInputStream(stored.toByteArray())))
            .fit(early.groups.get(3).sample());
        assertEquals(level, again.at(at(45)).returnLevel(100), 1e-9);
        assertEquals(width(early.fits.get(3).at(at(45))), width(again.at(at(45))), 1e-9);
    }

    @Test
    public void oneTimeOrTwoAreEnough() {
        for (int times : new int[] {1, 2}) {
            Gauges gauges = gauges(14, law -> law.times = random -> random.ints(12, 2020, 2020 + times).sorted()
                .asDoubleStream().toArray());
            assertBelow(times + " times", 0.36, gauges.error(2020, 0.5));
        }
    }
}
