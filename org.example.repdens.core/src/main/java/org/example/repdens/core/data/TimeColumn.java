package org.example.repdens.core.data;

import java.util.List;

/**
 * The column that says when each value occurred. In {@link Rows} and {@link Traits}, a time is a number under its name.
 *
 * @param clock numbers until the column has been read
 * @param order automatic where no date has needed one
 */
public record TimeColumn(String name, Clock clock, DateOrder order) {
    /** The times of the sample's rows, each with its number of values. Rows without one are left out. */
    public Sample times(Sample sample) {
        return pooled(List.of(sample));
    }

    /** As {@link #times}, of all samples together. */
    public Sample pooled(List<Sample> samples) {
        SampleBuilder times = new SampleBuilder();
        samples.stream().flatMap(sample -> sample.rows().stream()).forEach(rows -> {
            int place = rows.names().indexOf(name);
            rows.entries().stream().filter(entry -> place >= 0 && !Double.isNaN(entry.numbers()[place]))
                .forEach(entry -> times.add(entry.numbers()[place], entry.observation().count()));
        });
        return times.build();
    }
}
