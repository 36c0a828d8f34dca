package org.example.repdens.workflows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The river example's data: each year's peak flow at made-up sites, some without a gauge. The truth is known. */
final class SimulatedRivers {
    static final String HEADER = "site,area_km2,rain_mm,rock,east_km,north_km,year,peak_m3s";
    private static final int GAUGED = 200;
    private static final int UNGAUGED = 40;
    private static final double SPREAD = 0.3;
    private static final double SHAPE = 0.1;

    /** Its peaks follow a generalised extreme value distribution. */
    record Site(String name, List<?> traits, int years, double location) {
        double returnLevel(double period) {
            return location * (1 + SPREAD / SHAPE * (Math.pow(-Math.log1p(-1 / period), -SHAPE) - 1));
        }
    }

    private SimulatedRivers() {
    }

    static List<Site> sites() {
        SplittableRandom random = new SplittableRandom(3);
        return IntStream.rangeClosed(1, GAUGED + UNGAUGED).mapToObj(number -> {
            long area = Math.round(5 * Math.pow(1000, random.nextDouble()));
            int rain = random.nextInt(600, 2000);
            boolean chalk = random.nextDouble() < 0.25;
            int east = random.nextInt(300);
            int north = random.nextInt(400);
            double location = 0.5 * Math.pow(area, 0.85) * Math.pow(rain / 1000.0, 1.3) * (chalk ? 0.4 : 1)
                * Math.exp(0.4 * Math.sin(east / 70.0) * Math.cos(north / 110.0) + 0.2 * random.nextGaussian());
            return new Site(String.format(Locale.ROOT, number <= GAUGED ? "sim-%03d" : "sim-ungauged-%02d",
                number <= GAUGED ? number : number - GAUGED), List.of(area, rain, chalk ? "chalk" : "other", east,
                north), number <= GAUGED ? random.nextInt(5, 46) : 0, location);
        }).toList();
    }

    /** A site with no gauge has one row, without a year or a peak. */
    static List<List<?>> peaks() {
        SplittableRandom random = new SplittableRandom(4);
        List<List<?>> rows = new ArrayList<>();
        for (Site site : sites()) {
            for (int year = Math.min(1, site.years()); year <= site.years(); year++) {
                rows.add(Stream.of(List.of(site.name()), site.traits(), year == 0 ? List.of("", "")
                    : List.of(year, BigDecimal.valueOf(site.returnLevel(1 / random.nextDouble()))
                        .round(new MathContext(4)).doubleValue())).flatMap(List::stream).toList());
            }
        }
        return rows;
    }
}
