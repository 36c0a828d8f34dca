package org.example.repdens.core.evaluation;

import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.text.Words;

/**
 * Where an evaluation divides a table's values in time: the latest fifth are tested.
 *
 * @param since the first time that is tested; a row without a time counts as earlier
 */
record TimeCut(TimeColumn column, double since) {
    private static final double EARLIER_SHARE = 0.8;

    static TimeCut of(List<Group> groups, TimeColumn column) {
        Sample times = column.pooled(groups.stream().map(Group::sample).toList());
        if (times.distinct() < 2) {
            throw new InputException("A split by time needs values at two or more times, but "
                + Words.quoted(column.name()) + " has " + times.distinct() + ". Split at random, or by size.");
        }
        int first = 1;
        for (double earlier = times.count(0); first < times.distinct() - 1 && earlier < EARLIER_SHARE * times.weight();
            first++) {
            earlier += times.count(first);
        }
        return new TimeCut(column, times.value(first));
    }

    String text() {
        return column.clock().text(since);
    }

    boolean hasLater(Sample sample) {
        return later(sample).size() > 0;
    }

    Sample earlier(Sample sample) {
        return part(sample, false);
    }

    Sample later(Sample sample) {
        return part(sample, true);
    }

    private Sample part(Sample sample, boolean later) {
        Rows rows = Rows.of(sample);
        int place = rows.names().indexOf(column.name());
        return new Rows(rows.names(), rows.entries().stream()
            .filter(entry -> (place >= 0 && entry.numbers()[place] >= since) == later).toList()).sample();
    }
}
