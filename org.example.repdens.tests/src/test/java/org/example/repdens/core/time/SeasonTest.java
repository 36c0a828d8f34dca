package org.example.repdens.core.time;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.time.Gauges.at;
import static org.example.repdens.core.time.Gauges.gauges;
import static org.example.repdens.core.time.Gauges.mean;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.numeric.Odds;
import org.junit.Test;

/** The year, the week and the day, against the laws that the values were drawn from. */
public class SeasonTest {
    private static final double YEAR = Clock.DAYS_PER_YEAR;

    @Test
    public void seasonsMoveLevelAndSpread() {
        Gauges gauges = gauges(4, law -> {
            law.clock = Clock.DATES;
            law.times = Gauges.days(50, 1461);
            law.course = (gauge, day) -> 2 * Math.cos(2 * Math.PI * day / YEAR) + (day % 7 == 2 ? 1.5 : 0);
            law.spread = (gauge, day) -> Math.exp(0.4 * Math.sin(2 * Math.PI * day / YEAR));
        });
        for (double day : new double[] {1461, 1552, 1640, 1736}) {
            assertBelow("median on " + day, 0.25, gauges.error(day, 0.5));
            assertBelow("tail on " + day, 0.4, gauges.error(day, 0.95));
        }
        // The variances of the wave, the weekday and the noise add up.
        double variance = 2 + 1.5 * 1.5 * 6 / 49 + 1.167;
        assertClose("all seasons", Math.sqrt(variance),
            mean(gauges, gauge -> gauges.fits.get(gauge).asOf(1460, Traits.NONE).standardDeviation()), 0.04);
        assertEquals(1.5 / 7, mean(gauges, gauge -> gauges.fits.get(gauge).asOf(1460, Traits.NONE).mean()
            - gauges.levels[gauge]), 0.08);
        List<FittedDensity> undated = gauges.groups.stream()
            .map(group -> Fitting.of(gauges.family).fit(Sample.of(group.sample().values()))).toList();
        assertClose("without dates", Math.sqrt(variance), mean(gauges, gauge -> undated.get(gauge).standardDeviation()),
            0.06);
        assertBelow("odd", 4, undated.stream().filter(fit -> fit.typicality().orElseThrow().isOdd()).count());
    }

    @Test
    public void eachHemisphereHasItsSummer() {
        Gauges gauges = gauges(5, law -> {
            law.clock = Clock.DATES;
            law.times = Gauges.days(60, 1461);
            law.course = (gauge, day) -> (gauge % 3 == 0 ? -2 : 2) * Math.cos(2 * Math.PI * day / YEAR);
        });
        assertBelow("January", 0.3, gauges.error(1461, 0.5));
    }

    @Test
    public void hoursCountAndASeasonNeverSeenIsMarked() {
        Gauges gauges = gauges(6, law -> {
            law.clock = Clock.TIMES;
            law.times = random -> random.doubles(40).map(unused -> Math.floor(YEAR * random.nextInt(4))
                + 120 + 150 * random.nextDouble()).sorted().toArray();
            law.course = (gauge, time) -> Math.sin(2 * Math.PI * time);
        });
        assertBelow("at six", 0.22, gauges.error(1300.25, 0.5));
        assertEquals(0, gauges.fits.get(0).at(at(1300.25)).traitNotes().size());
        assertEquals(1, gauges.fits.get(0).at(at(1100.25)).traitNotes().size());
    }

    @Test
    public void theChanceOfAZeroFollowsTheSeason() {
        Gauges gauges = gauges(10, law -> {
            law.clock = Clock.DATES;
            law.times = Gauges.days(60, 1461);
            law.zeros = (gauge, day) -> Odds.probability(-1 + 1.5 * Math.cos(2 * Math.PI * day / YEAR));
        });
        for (double day : new double[] {1461, 1643}) {
            assertEquals(gauges.zeros.applyAsDouble(0, day),
                mean(gauges, gauge -> gauges.fits.get(gauge).at(at(day)).probability(0)), 0.04);
        }
    }

    @Test
    public void daysThatAllGaugesShareAreNoWeekdays() {
        Gauges gauges = gauges(16, law -> {
            law.count = 15;
            law.clock = Clock.DATES;
            law.times = Gauges.days(300, 300);
            law.periodSpread = 2;
        });
        assertFalse(gauges.model().hasSeasons());
    }
}
