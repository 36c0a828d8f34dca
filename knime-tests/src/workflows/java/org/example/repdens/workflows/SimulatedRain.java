package org.example.repdens.workflows;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The rainfall example's data: each year's wettest day at made-up stations, whose true levels are known. */
final class SimulatedRain {
    static final int LONG_YEARS = 60;

    private static final int LONG_RECORDS = 40;
    private static final int STATIONS = 120;
    private static final double SHAPE = 0.1;

    /** Its maxima follow a generalised extreme value distribution. */
    record Station(String name, int years, double location, double scale) {
        double returnLevel(double period) {
            return location + scale / SHAPE * (Math.pow(-Math.log1p(-1 / period), -SHAPE) - 1);
        }
    }

    private SimulatedRain() {
    }

    static List<Station> stations() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.rangeClosed(1, STATIONS).mapToObj(number -> {
            double location = 45 * Math.exp(0.25 * random.nextGaussian());
            return new Station(String.format(Locale.ROOT, "sim-%03d", number),
                number <= LONG_RECORDS ? LONG_YEARS : random.nextInt(5, 16), location,
                0.3 * location * Math.exp(0.1 * random.nextGaussian()));
        }).toList();
    }

    /** Station, year and millimetres. */
    static List<List<?>> maxima() {
        SplittableRandom random = new SplittableRandom(2);
        List<List<?>> rows = new ArrayList<>();
        for (Station station : stations()) {
            for (int year = 1; year <= station.years(); year++) {
                double millimetres = station.returnLevel(1 / random.nextDouble());
                rows.add(List.of(station.name(), year, Math.round(10 * millimetres) / 10.0));
            }
        }
        return rows;
    }

    /** One storm at five stations with short records, and at one with none. */
    static List<List<?>> storms() {
        return IntStream.of(41, 42, 43, 44, 45, 999)
            .<List<?>>mapToObj(number -> List.of(String.format(Locale.ROOT, "sim-%03d", number), 90.0)).toList();
    }
}
