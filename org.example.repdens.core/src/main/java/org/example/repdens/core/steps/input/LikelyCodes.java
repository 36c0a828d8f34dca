package org.example.repdens.core.steps.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;

/** The values that look like codes for "missing", such as -99 and 999.9, and the evidence that they are. */
final class LikelyCodes {
    /** In single precision, in which such codes are often stored. */
    private static final float[] CODES = codes();
    /** Fewer distinct values do not show a group's range. */
    private static final int TELLING_VALUES = 4;
    /** A code that is left out for standing apart does so in this many groups, and in this share of its groups. */
    private static final int LEAST_GROUPS = 3;
    private static final double LEAST_SHARE = 0.8;

    private final List<Group> groups;
    private final Map<Double, Suspect> suspects = new TreeMap<>();
    /** Of all values that do not look like codes. */
    private final DoubleSummaryStatistics others = new DoubleSummaryStatistics();

    /** One such value, and how it stands among the other values of its groups. */
    private static final class Suspect {
        private GroupKey first;
        private double count;
        private int besideOthers;
        private int judged;
        private int apart;
    }

    LikelyCodes(List<Group> groups, Monitor monitor) {
        this.groups = groups;
        for (Group group : groups) {
            monitor.checkCancelled();
            add(group);
        }
    }

    private static float[] codes() {
        List<String> texts = new ArrayList<>(List.of("99", "99.9", "99.99", "32767", "32768", "65535", "2147483647"));
        for (int digits = 3; digits <= 9; digits++) {
            for (String ending : List.of("", ".9", ".99", ".999")) {
                texts.add("9".repeat(digits) + ending);
            }
            texts.addAll(List.of("8".repeat(digits), "7".repeat(digits)));
        }
        float[] codes = new float[texts.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = Float.parseFloat(texts.get(i));
        }
        Arrays.sort(codes);
        return codes;
    }

    /** A long code rounds to a power of ten in single precision, and real values are often those. */
    static boolean looksLikeCode(double value) {
        double size = Math.abs(value);
        return size >= CODES[0] && Arrays.binarySearch(CODES, (float) size) >= 0 && size % 10 != 0;
    }

    private void add(Group group) {
        Sample sample = group.sample();
        DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
        for (int i = 0; i < sample.distinct(); i++) {
            if (!looksLikeCode(sample.value(i))) {
                rest.accept(sample.value(i));
            }
        }
        others.combine(rest);
        for (int i = 0; i < sample.distinct() && rest.getCount() < sample.distinct(); i++) {
            if (looksLikeCode(sample.value(i))) {
                Suspect suspect = suspects.computeIfAbsent(sample.value(i), unseen -> new Suspect());
                suspect.first = suspect.first == null ? group.key() : suspect.first;
                suspect.count += sample.count(i);
                suspect.besideOthers += rest.getCount() > 0 ? 1 : 0;
                suspect.judged += rest.getCount() >= TELLING_VALUES ? 1 : 0;
                suspect.apart += rest.getCount() >= TELLING_VALUES && isFar(sample.value(i), rest) ? 1 : 0;
            }
        }
    }

    private static boolean isFar(double value, DoubleSummaryStatistics rest) {
        return Math.max(value - rest.getMin(), rest.getMax() - value)
            >= Extremes.LEAST_RATIO * (rest.getMax() - rest.getMin());
    }

    /** Those beyond all other values at one end that are far from all of them, or from nearly each of their groups. */
    List<Double> certain(int direction) {
        return suspects.keySet().stream().filter(code -> {
            Suspect suspect = suspects.get(code);
            boolean beyond = direction > 0 ? code > others.getMax() : code < others.getMin();
            return beyond && suspect.besideOthers > 0 && (others.getMin() < others.getMax() && isFar(code, others)
                || suspect.apart >= Math.max(LEAST_GROUPS, LEAST_SHARE * suspect.judged));
        }).toList();
    }

    /** Those that could be real, but stand apart in their groups, pile up, or are the only negative values. */
    Map<Double, GroupKey> likely() {
        Map<Double, GroupKey> likely = new TreeMap<>();
        suspects.forEach((code, suspect) -> {
            if (others.getCount() == 0 || isFar(code, others) || code < 0 && others.getMin() >= 0
                || suspect.apart > 1 && 2 * suspect.apart >= suspect.judged
                || ValueHints.isPile(suspect.count, 1)
                    && ValueHints.isPile(suspect.count, Math.max(neighbours(code, -1), neighbours(code, 1)))) {
                likely.put(code, suspect.first);
            }
        });
        return likely;
    }

    /** How often the nearest value on one side occurs, in all groups together. */
    private double neighbours(double code, int direction) {
        double nearest = Double.POSITIVE_INFINITY;
        double count = 0;
        for (Group group : groups) {
            Sample sample = group.sample();
            for (int i = 0; i < sample.distinct(); i++) {
                double distance = direction * (sample.value(i) - code);
                if (distance > 0 && distance <= nearest) {
                    count = (distance < nearest ? 0 : count) + sample.count(i);
                    nearest = distance;
                }
            }
        }
        return count;
    }
}
