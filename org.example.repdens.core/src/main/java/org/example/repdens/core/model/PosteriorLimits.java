package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * Intervals from a group's posterior. A quantile is unsure in three ways: through the placement, whose nodes give its
 * moments; through the form and the family's own error, which move the log odds of the cdf (the delta method); and
 * through the chance of a zero. On each side, their distances to the limit add up in squares (Zou and Donner's MOVER).
 */
public final class PosteriorLimits implements Limits {
    /** In the tails that groups share, the rate at which a group's own falls is known to this share at best. */
    private static final double TAIL_DOUBT = 0.2;
    /** A limit is sought where the log odds' own deviation holds; this many refinements come near enough. */
    private static final int REFINEMENTS = 2;
    /** The log odds of a chance are sought within this distance of even odds, by so many halvings. */
    private static final double WIDEST_ODDS = 50;
    private static final int HALVINGS = 26;
    /** A log density less sure than this lies beyond an edge of the values, where it can only be lower. */
    private static final double WIDEST_BAND = 4;

    private final Posterior posterior;
    private final Law law;
    private final Frame frame;
    private final double deviations;
    private final double[] meanShift;
    private final double[] coefficients;
    private final double[][] covariance;
    private final Curve shape;
    private final Region region;
    private final Placed centre;
    /** At that placement: the median, and between the bounds the log integral and the mean of ψ. */
    private final double medianU;
    private final double logWhole;
    private final double[] wholeMean;
    /** Where the shared tails start, below and above. */
    private final double lowerTailU;
    private final double upperTailU;
    private final Placed[] placed;
    private final double zeroDeviation;
    /** The last quantile's, since both of its limits are asked for in turn. */
    private Spot last;

    /** The shape at one placement, with the masses that the bounds cut off and leave. */
    private final class Placed {
        private final double level;
        private final double spread;
        private final double from;
        private final double to;
        private final double cutBelow;
        private final double cutAbove;
        private final double within;

        Placed(double level, double logSpread) {
            this.level = level;
            spread = Math.exp(logSpread);
            from = (frame.lowerEnd() - level) / spread;
            to = (frame.upperEnd() - level) / spread;
            cutBelow = Double.isInfinite(from) ? 0 : shape.below(from);
            cutAbove = Double.isInfinite(to) ? 0 : shape.above(to);
            within = cutBelow + cutAbove < 0.5 ? 1 - cutBelow - cutAbove : shape.between(from, to);
        }

        double u(double logOdds) {
            double tail = Odds.probability(-Math.abs(logOdds));
            double u = shape.quantile(cutBelow + within * (logOdds < 0 ? tail : 1 - tail),
                cutAbove + within * (logOdds < 0 ? 1 - tail : tail));
            return Math.max(from, Math.min(to, u));
        }

        double x(double logOdds) {
            return level + spread * u(logOdds);
        }
    }

    /** A quantile of the continuous part: its percentiles over the nodes, and the variances of its log odds. */
    private record Spot(double logOdds, Skewed overNodes, double byForm, double byTail) { }

    public PosteriorLimits(Population population, Posterior posterior, double level) {
        this.posterior = posterior;
        law = population.law();
        frame = law.frame();
        deviations = Odds.normalScore((1 + level) / 2, (1 - level) / 2);
        meanShift = posterior.meanShift();
        Law.Member mean = law.member(posterior.mean());
        coefficients = mean.coefficients();
        shape = law.splines().curve(coefficients);
        region = new Region(law.splines());
        region.setCoefficients(coefficients);
        covariance = law.onCoefficients(posterior.formCovariance());
        Matrices.addScaled(covariance, 1, population.doubt());
        centre = new Placed(mean.level(), mean.logSpread());
        medianU = centre.u(0);
        lowerTailU = centre.u(Odds.logOdds(Law.SHARED_TAIL));
        upperTailU = centre.u(-Odds.logOdds(Law.SHARED_TAIL));
        logWhole = region.moveTo(centre.from, centre.to, false);
        wholeMean = region.mean().clone();
        placed = new Placed[posterior.nodes().size()];
        double[] zeroSlope = new double[meanShift.length];
        Arrays.setAll(zeroSlope, k -> law.loadings()[k][Splines.SIZE]);
        double zeroVariance = covariance[Splines.SIZE][Splines.SIZE];
        for (int j = 0; j < placed.length; j++) {
            Posterior.Node node = posterior.nodes().get(j);
            placed[j] = new Placed(node.level(), node.logSpread());
            zeroVariance += node.weight() * Math.pow(change(zeroSlope, node), 2);
        }
        zeroDeviation = Math.sqrt(zeroVariance);
    }

    private double change(double[] slope, Posterior.Node node) {
        double sum = 0;
        for (int k = 0; k < slope.length; k++) {
            sum += slope[k] * (node.shift()[k] - meanShift[k]);
        }
        return sum;
    }

    private double zeros(int side) {
        return Odds.probability(coefficients[Splines.SIZE] + side * deviations * zeroDeviation);
    }

    @Override
    public synchronized double quantile(double massBelow, double massAbove, int side) {
        double y = unrounded(massBelow, massAbove, side);
        return y == 0 && frame.recording().zeros() ? 0 : frame.recording().recorded(y);
    }

    private double unrounded(double massBelow, double massAbove, int side) {
        if (!frame.recording().zeros()) {
            return frame.toY(limit(Math.log(massBelow / massAbove), 0, side));
        }
        double positive = besideZeros(massAbove, 1, side);
        return positive > 0 ? positive : Math.min(0, besideZeros(massBelow, -1, side));
    }

    /** The limit if the quantile lies above the pile (tail 1) or below it (tail −1), and else zero. */
    private double besideZeros(double mass, int tail, int side) {
        double atLimit = mass / (1 - zeros(-tail * side));
        double atCentre = mass / (1 - zeros(0));
        if (atLimit >= 1) {
            return 0;
        }
        double logOdds = -tail * Odds.logOdds(atLimit);
        if (atCentre >= 1) {
            return frame.toY(centre.x(logOdds));
        }
        double central = -tail * Odds.logOdds(atCentre);
        double limit = limit(central, logOdds - central, side);
        return frame.toY(side * Math.max(side * limit, side * centre.x(logOdds)));
    }

    /** For the continuous part's quantile, in x; the zeros move its log odds by so much at this limit. */
    private double limit(double logOdds, double byZeros, int side) {
        if (Double.isInfinite(logOdds)) {
            return centre.x(logOdds);
        }
        if (last == null || last.logOdds != logOdds) {
            last = spot(logOdds);
        }
        double move = deviations * Math.sqrt(Math.max(last.byForm, last.byTail));
        for (int i = 0; i < REFINEMENTS && move > 0.1; i++) {
            double byForm = formVariance(slopeOfLogOdds(centre.u(logOdds + side * move)));
            move = deviations * Math.sqrt(Math.max(byForm, last.byTail));
        }
        double byForm = centre.x(logOdds + side * Math.sqrt(move * move + byZeros * byZeros)) - centre.x(logOdds);
        double median = last.overNodes.at(0);
        double byPlacement = last.overNodes.at(side * deviations) - median;
        double limit = median + side * Math.sqrt(byForm * byForm + byPlacement * byPlacement);
        return Math.max(frame.lowerEnd(), Math.min(frame.upperEnd(), limit));
    }

    private Spot spot(double logOdds) {
        double u = centre.u(logOdds);
        double[] slope = slopeOfLogOdds(u);
        double[] formSlope = Matrices.times(law.loadings(), slope);
        double[] xs = new double[placed.length];
        double[] weights = new double[placed.length];
        for (int j = 0; j < xs.length; j++) {
            Posterior.Node node = posterior.nodes().get(j);
            xs[j] = placed[j].x(logOdds - change(formSlope, node));
            weights[j] = node.weight();
        }
        return new Spot(logOdds, Skewed.of(xs, weights), formVariance(slope), tailVariance(u));
    }

    /** The gradient in the coefficients of the cdf's log odds at u: the mean of ψ below u, less that above. */
    private double[] slopeOfLogOdds(double u) {
        double sliver = 1e-9 * Math.min(1, centre.to - centre.from);
        double inner = Math.max(centre.from + sliver, Math.min(centre.to - sliver, u));
        // The mean on the far side follows from the whole's; that from the nearer tail keeps its digits.
        boolean lower = inner < medianU;
        double tail = Math.exp(region.moveTo(lower ? centre.from : inner, lower ? inner : centre.to, false) - logWhole);
        double[] slope = new double[Splines.COEFFICIENTS];
        region.addMean(1, slope);
        Vectors.addScaled(slope, -1, wholeMean);
        Vectors.scale(slope, (lower ? 1 : -1) / (1 - tail));
        return slope;
    }

    private double formVariance(double[] slope) {
        return Math.max(0, Matrices.quadratic(covariance, slope));
    }

    private double tailVariance(double u) {
        double start = Math.max(lowerTailU, Math.min(upperTailU, u));
        return start == u ? 0 : Math.pow(TAIL_DOUBT * (shape.logDensity(start) - shape.logDensity(u)), 2);
    }

    /** The chance whose quantile has y for its limit. */
    @Override
    public synchronized double above(double y, int side) {
        double edge = frame.recording().edgeAbove(y);
        double low = -WIDEST_ODDS;
        double high = WIDEST_ODDS;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (unrounded(Odds.probability(middle), Odds.probability(-middle), side) > edge) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high == WIDEST_ODDS ? 0 : Odds.probability(-(low + high) / 2);
    }

    /** From the lognormal law that has the density's posterior mean and variance. */
    @Override
    public synchronized double density(double y, int side) {
        Recording recording = frame.recording();
        if (!frame.allows(y) || y == 0 && recording.zeros()) {
            return frame.allows(y) ? zeros(side) / (recording.coarse() ? recording.step() : 1) : 0;
        }
        double x = Math.max(frame.lowerEnd(), Math.min(frame.upperEnd(), frame.toX(y)));
        double u = Math.max(centre.from, Math.min(centre.to, (x - centre.level) / centre.spread));
        double[] slope = new double[Splines.COEFFICIENTS];
        if (recording.coarse()) {
            region.moveTo(edge(y, -1, centre), edge(y, 1, centre), false);
            region.addMean(1, slope);
        } else {
            Splines.Point point = law.splines().new Point().moveTo(u, coefficients);
            Splines.addScaled(slope, point.first, 1, point.values, 0);
        }
        Vectors.addScaled(slope, -1, wholeMean);
        slope[Splines.SIZE] = -zeros(0);
        double[] formSlope = Matrices.times(law.loadings(), slope);
        double first = 0;
        double second = 0;
        for (int j = 0; j < placed.length; j++) {
            Posterior.Node node = posterior.nodes().get(j);
            double height = heightAt(x, y, placed[j]) * Math.exp(Math.min(1, change(formSlope, node)));
            first += node.weight() * height;
            second += node.weight() * height * height;
        }
        if (!(second > 0)) {
            return 0;
        }
        double overNodes = Math.max(0, Math.log(second / first / first));
        double deviation = Math.min(WIDEST_BAND,
            Math.sqrt(overNodes + Math.max(formVariance(slope), tailVariance(u))));
        return (1 - zeros(0)) * first * Math.exp(side * deviations * deviation - overNodes / 2);
    }

    /** In the user's unit. */
    private double heightAt(double x, double y, Placed at) {
        if (frame.recording().coarse()) {
            return shape.between(edge(y, -1, at), edge(y, 1, at)) / at.within / frame.recording().step();
        }
        double u = (x - at.level) / at.spread;
        return Math.exp(shape.logDensity(u) + frame.logJacobian(x)) / at.spread / at.within;
    }

    /** Of y's step, in u. */
    private double edge(double y, int side, Placed at) {
        double x = frame.toX(frame.recording().recorded(y) + side * frame.recording().step() / 2);
        return Math.max(at.from, Math.min(at.to, (x - at.level) / at.spread));
    }
}
