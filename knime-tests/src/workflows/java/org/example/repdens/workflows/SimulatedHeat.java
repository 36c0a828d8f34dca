package org.example.repdens.workflows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The heat example's data: each summer day's high at made-up stations that warm, and whose true levels are known. */
final class SimulatedHeat {

    static final int LAST_YEAR = 2024;
    private static final int STATIONS = 30;
    private static final int SUMMER_DAYS = 92;
    private static final double WARMING = 0.05;

    /** Its days are independent and logistic, around a mean that is this in the last year. */
    record Station(String name, int firstYear, double mean, double scale) {

        double high(int year, double probability) {
            return mean + WARMING * (year - LAST_YEAR) + scale * Math.log(probability / (1 - probability));
        }

        /** For a summer's hottest day. */
        double returnLevel(int year, double period) {
            return high(year, Math.pow(1 - 1 / period, 1.0 / SUMMER_DAYS));
        }
    }

    private SimulatedHeat() {
    }

    static List<Station> stations() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.rangeClosed(1, STATIONS).mapToObj(number -> new Station(
            String.format(Locale.ROOT, "sim-%02d", number), number <= 8 ? 1975 : random.nextInt(2005, 2018),
            random.nextGaussian(27, 3), Math.exp(0.05 * random.nextGaussian()))).toList();
    }

    /** Station, date and degrees, from June to August. One summer in forty breaks off in July. */
    static List<List<?>> days() {
        SplittableRandom random = new SplittableRandom(2);
        List<List<?>> rows = new ArrayList<>();
        for (Station station : stations()) {
            for (int year = station.firstYear(); year <= LAST_YEAR; year++) {
                int days = random.nextInt(40) == 0 ? 40 : SUMMER_DAYS;
                for (int day = 0; day < days; day++) {
                    rows.add(List.of(station.name(), LocalDate.of(year, 6, 1).plusDays(day),
                        Math.round(10 * station.high(year, random.nextDouble())) / 10.0));
                }
            }
        }
        return rows;
    }
}
