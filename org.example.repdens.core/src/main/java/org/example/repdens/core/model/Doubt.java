package org.example.repdens.core.model;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Survival;

/**
 * What is unknown about the family itself, which all groups share and no group's own values settle. It moves the log
 * odds of a member's cdf: by the error of the mean shape (the delta method), and at least by a share of their distance
 * from where values were measured. Immutable.
 */
public final class Doubt {
    /**
     * Beyond what was measured, the rate at which the log odds change is known to this share at best; and to twice this
     * short of the tails that groups share, where a density may still turn any way.
     */
    private static final double TAIL = 0.15;
    /** The deviation grows by at most this for each unit of log odds, so that every member's cdf still rises. */
    private static final double STEEPEST = 1.0 / 3;
    /** The deviation is known at every so many points of a curve. */
    private static final int STRIDE = 4;
    /** The log odds at which the tails start that groups share. */
    public static final double SHARED = -Odds.logOdds(Law.SHARED_TAIL);

    private final double[][] covariance;
    private final double lowest;
    private final double highest;
    /** Independent parts of the error in the log density, at the points where the deviation is known. */
    private final double[][] parts;

    /**
     * @param covariance of the error in the mean's coefficients
     * @param lowest like highest, the log odds of the cdf up to which the groups' shapes were measured
     */
    public Doubt(Splines splines, double[][] covariance, double lowest, double highest) {
        this.covariance = covariance;
        this.lowest = lowest;
        this.highest = highest;
        SymmetricEigen eigen = SymmetricEigen.of(Arrays.copyOf(covariance, Splines.SIZE));
        Splines.Table table = splines.curveTable();
        parts = IntStream.range(0, Splines.SIZE).filter(k -> eigen.values()[k] > 1e-9).mapToObj(k -> {
            double[] logs = table.tabulate(eigen.vectors()[k], new double[table.u().length]);
            return IntStream.rangeClosed(0, logs.length / STRIDE).mapToDouble(i -> Math.sqrt(eigen.values()[k])
                * (logs[STRIDE * i] - table.base()[STRIDE * i])).toArray();
        }).toArray(double[][]::new);
    }

    /** Where the shapes were measured as far as groups differ in them. */
    public static Doubt of(Splines splines, double[][] covariance) {
        return new Doubt(splines, covariance, -SHARED, SHARED);
    }

    /** Whether it is one of {@link #of}. */
    public boolean isUsual() {
        return lowest == -SHARED && highest == SHARED;
    }

    public double[][] covariance() {
        return covariance;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** The standard deviation of ζ's error. */
    double ofPile() {
        return Math.sqrt(covariance[Splines.SIZE][Splines.SIZE]);
    }

    private double ofTail(double logOdds) {
        return TAIL * (beyond(logOdds) + beyond(Math.max(-SHARED, Math.min(SHARED, logOdds))));
    }

    private double beyond(double logOdds) {
        return Math.max(0, Math.max(lowest - logOdds, logOdds - highest));
    }

    /** @param unseen as in {@link Survival} */
    Profile at(Law law, Draw member, double unseen) {
        return new Profile(law, member, unseen);
    }

    /** The standard deviations along one member's distribution. */
    final class Profile {
        final Frame frame;
        final double lowerEnd;
        final double upperEnd;
        final double unseen;
        /** Rising log odds, with the deviation at each. The outermost lie so far out that nothing lies beyond. */
        private final double[] logOdds;
        private final double[] deviations;
        private final double[] us;
        private final double[] ofLogDensity;
        /** The deviations at all points of a curve. */
        private final double[] along;

        private Profile(Law law, Draw member, double unseen) {
            this.unseen = unseen;
            frame = law.frame();
            lowerEnd = law.lowerEnd();
            upperEnd = law.upperEnd();
            Curve shape = member.shape().curve();
            int count = shape.size() / STRIDE + 1;
            us = new double[count];
            Arrays.setAll(us, i -> shape.point(STRIDE * i));
            double[] masses = masses(shape, (lowerEnd - member.level()) / member.spread(),
                (upperEnd - member.level()) / member.spread());
            double[] below = masses.clone();
            Arrays.setAll(below, i -> i == 0 ? masses[0] : below[i - 1] + masses[i]);
            double[] variances = new double[count - 1];
            ofLogDensity = new double[count];
            for (double[] part : parts) {
                addPart(part, masses, below, variances);
            }
            logOdds = new double[count + 1];
            deviations = new double[count + 1];
            fillDeviations(masses, below, variances);
            Arrays.setAll(ofLogDensity, i -> Math.max(Math.sqrt(ofLogDensity[i]), ofTail(i == 0 ? logOdds[1]
                : i == count - 1 ? logOdds[i] : (logOdds[i] + logOdds[i + 1]) / 2)));
            limitSteepness();
            along = new double[shape.size()];
            Arrays.setAll(along, this::deviationAt);
        }

        /** Each point stands for the cell around it, and the log odds are those between the cells. */
        private double[] masses(Curve shape, double from, double to) {
            int last = us.length - 1;
            double[] masses = new double[us.length];
            double[] cuts = {shape.below(from), shape.below(to), shape.above(to), shape.above(from)};
            double[] start = {cuts[0], cuts[3]};
            double total = 0;
            for (int i = 0; i <= last; i++) {
                int edge = STRIDE * i + STRIDE / 2;
                double lower = i == last ? cuts[1] : Math.max(cuts[0], Math.min(cuts[1], shape.belowAt(edge)));
                double upper = i == last ? cuts[2] : Math.max(cuts[2], Math.min(cuts[3], shape.aboveAt(edge)));
                masses[i] = Math.max(1e-100, lower < 0.5 ? lower - start[0] : start[1] - upper);
                total += masses[i];
                start[0] = lower;
                start[1] = upper;
            }
            Vectors.scale(masses, 1 / total);
            return masses;
        }

        private void fillDeviations(double[] masses, double[] below, double[] variances) {
            int count = masses.length;
            double above = 0;
            for (int i = count - 1; i > 0; i--) {
                above += masses[i];
                logOdds[i] = Math.log(below[i - 1] / above);
                deviations[i] = Math.max(ofTail(logOdds[i]), Math.sqrt(variances[i - 1]) / below[i - 1] / above);
            }
            for (int end : new int[] {0, count}) {
                int inner = end == 0 ? 1 : count - 1;
                logOdds[end] = logOdds[inner] + (end - inner) * 1e3;
                deviations[end] = Math.max(deviations[inner], ofTail(logOdds[end]));
            }
        }

        private void limitSteepness() {
            for (int i = 1; i < logOdds.length; i++) {
                deviations[i] = Math.min(deviations[i], deviations[i - 1] + STEEPEST * (logOdds[i] - logOdds[i - 1]));
            }
            for (int i = logOdds.length - 2; i >= 0; i--) {
                deviations[i] = Math.min(deviations[i], deviations[i + 1] + STEEPEST * (logOdds[i + 1] - logOdds[i]));
            }
        }

        private double deviationAt(int point) {
            double place = Math.max(1, Math.min(us.length - 1, (double) point / STRIDE + 0.5));
            int left = (int) place;
            return deviations[left] + (place - left) * (deviations[left + 1] - deviations[left]);
        }

        /** What an error with the score multiplies the odds of the cdf by, at each point of a curve. */
        double[] oddsFactors(double score) {
            double[] factors = along.clone();
            Vectors.scale(factors, score);
            double top = Vectors.max(factors);
            Vectors.expBelow(factors, top, factors);
            Vectors.scale(factors, Math.exp(top));
            return factors;
        }

        /** Each tail's change of mass is summed from its own end, to keep its digits. */
        private void addPart(double[] part, double[] masses, double[] below, double[] variances) {
            double centre = Vectors.dot(part, masses);
            double sum = 0;
            int i = 0;
            for (; i < variances.length && below[i] < 0.5; i++) {
                sum += masses[i] * (part[i] - centre);
                variances[i] += sum * sum;
            }
            sum = 0;
            for (int j = variances.length - 1; j >= i; j--) {
                sum += masses[j + 1] * (part[j + 1] - centre);
                variances[j] += sum * sum;
            }
            for (int j = 0; j < part.length; j++) {
                ofLogDensity[j] += (part[j] - centre) * (part[j] - centre);
            }
        }

        /** The largest score that keeps a cdf rising. */
        double bounded(double score) {
            return Math.max(-0.9 / STEEPEST, Math.min(0.9 / STEEPEST, score));
        }

        /** The true log odds, if a member has these and the error has the score. */
        double moved(double modelled, double score) {
            return Double.isInfinite(modelled) ? modelled : between(cell(logOdds, modelled), modelled, 0, score);
        }

        /** The inverse of {@link #moved}. */
        double undone(double moved, double score) {
            int cell = cell(logOdds, moved);
            while (cell > 0 && logOdds[cell] + score * deviations[cell] > moved) {
                cell--;
            }
            while (cell < logOdds.length - 2 && logOdds[cell + 1] + score * deviations[cell + 1] <= moved) {
                cell++;
            }
            return Double.isInfinite(moved) ? moved : between(cell, moved, score, 0);
        }

        private double between(int cell, double given, double fromScore, double toScore) {
            double width = logOdds[cell + 1] - logOdds[cell];
            double rise = deviations[cell + 1] - deviations[cell];
            double share = width > 0 ? (given - logOdds[cell] - fromScore * deviations[cell])
                / (width + fromScore * rise) : 0;
            return logOdds[cell] + toScore * deviations[cell] + share * (width + toScore * rise);
        }

        private static int cell(double[] rising, double at) {
            int found = Arrays.binarySearch(rising, at);
            return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
        }

        /** The standard deviation of the log density at u. */
        double ofLogDensity(double u) {
            int cell = cell(us, u);
            double share = Math.max(0, Math.min(1, (u - us[cell]) / (us[cell + 1] - us[cell])));
            return ofLogDensity[cell] + share * (ofLogDensity[cell + 1] - ofLogDensity[cell]);
        }
    }
}
