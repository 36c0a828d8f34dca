package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Optional;

import org.apache.commons.math3.util.ArithmeticUtils;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.text.Words;

/** Finds groups in which every value occurs twice, or any other number of times over, as after a join. */
final class RepeatedRows {
    /** The counts of so many values share a factor by chance in one group of 27. */
    private static final int TELLING_IN_GROUP = 5;
    /** Of the distinct values in such groups, so many and such a share must be in groups that are repeated. */
    private static final int TELLING = 20;
    private static final double LEAST_SHARE = 0.25;

    private RepeatedRows() {
    }

    /** @param column its name, in quotes */
    static Optional<String> warning(List<Group> groups, String column) {
        long judged = 0;
        long repeatedValues = 0;
        long repeatedGroups = 0;
        String example = "";
        for (Group group : groups) {
            Sample sample = group.sample();
            if (sample.distinct() < TELLING_IN_GROUP) {
                continue;
            }
            judged += sample.distinct();
            long times = commonFactor(sample);
            if (times > 1) {
                repeatedValues += sample.distinct();
                example = repeatedGroups++ > 0 ? example : Words.quoted(group.key().label()) + " has each " + times
                    + " times";
            }
        }
        if (repeatedValues < Math.max(TELLING, LEAST_SHARE * judged)) {
            return Optional.empty();
        }
        return Optional.of("In " + Words.count(repeatedGroups, "group") + " every value of " + column + " is repeated ("
            + example + "), which makes the intervals too narrow. If a join has multiplied the rows, use each row "
            + "once.");
    }

    private static long commonFactor(Sample sample) {
        long factor = 0;
        for (int i = 0; i < sample.distinct() && factor != 1; i++) {
            double count = sample.count(i);
            factor = count == Math.rint(count) ? ArithmeticUtils.gcd(factor, (long) count) : 1;
        }
        return factor;
    }
}
