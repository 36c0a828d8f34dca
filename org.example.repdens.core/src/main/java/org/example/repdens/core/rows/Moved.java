package org.example.repdens.core.rows;

import org.example.repdens.core.model.Transform;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/**
 * A distribution of x as that of the hidden value whose working value is offset + factor × x. Coarse steps take in what
 * lies beyond their ends; any other bound cuts it off.
 */
final class Moved implements Smooth {
    private final Smooth base;
    private final double offset;
    private final double factor;
    private final Stage stage;
    /** The chances that the bounds cut off. */
    private final double cutBelow;
    private final double cutAbove;

    /** What all distributions of a group share. The ends are those of the hidden axis. */
    record Stage(Transform transform, double lowerEnd, double upperEnd, boolean cuts, double unseen) {
        static Stage of(WorkingScale axis, double unseen) {
            return new Stage(axis.transform(), axis.recording().lowerEnd(), axis.recording().upperEnd(),
                axis.recording().step() == 0, unseen);
        }
    }

    Moved(Smooth base, double offset, double factor, Stage stage) {
        this.base = base;
        this.offset = offset;
        this.factor = factor;
        this.stage = stage;
        double below = stage.cuts ? Odds.probability(uncut(stage.lowerEnd)) : 0;
        double above = stage.cuts ? Odds.probability(-uncut(stage.upperEnd)) : 0;
        // With next to nothing between the bounds, the nearer one takes it all.
        boolean some = below + above < 1 - 1e-9;
        cutBelow = some ? below : 0;
        cutAbove = some ? above : 0;
    }

    private double uncut(double hidden) {
        double x = (stage.transform.toWorking(hidden) - offset) / factor;
        return Double.isInfinite(x) ? x : base.logOdds(x);
    }

    private double toHidden(double x) {
        return Math.max(stage.lowerEnd, Math.min(stage.upperEnd, stage.transform.toUser(offset + factor * x)));
    }

    @Override
    public double logOdds(double hidden) {
        if (hidden <= stage.lowerEnd || hidden >= stage.upperEnd) {
            return hidden <= stage.lowerEnd ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double odds = uncut(hidden);
        return cutBelow + cutAbove == 0 ? odds : Math.log(Math.max(0, Odds.probability(odds) - cutBelow)
            / Math.max(0, Odds.probability(-odds) - cutAbove));
    }

    @Override
    public double quantile(double logOdds) {
        double within = 1 - cutBelow - cutAbove;
        return toHidden(base.quantile(within == 1 ? logOdds : Math.log((cutBelow + within * Odds.probability(logOdds))
            / (cutAbove + within * Odds.probability(-logOdds)))));
    }

    @Override
    public double logDensity(double hidden) {
        double working = stage.transform.toWorking(hidden);
        return Double.isInfinite(working) ? Double.NEGATIVE_INFINITY : base.logDensity((working - offset) / factor)
            - Math.log(factor * (1 - cutBelow - cutAbove)) + stage.transform.logJacobian(working);
    }

    @Override
    public Survival survival() {
        if (cutBelow + cutAbove > 0.5) {
            return Survival.of(this, stage.unseen);
        }
        Survival plain = base.survival();
        double[] hidden = new double[plain.hidden().length];
        double[] above = new double[hidden.length];
        for (int i = 0; i < hidden.length; i++) {
            hidden[i] = toHidden(plain.hidden()[i]);
            above[i] = Math.max(0, Math.min(1, (plain.above()[i] - cutAbove) / (1 - cutBelow - cutAbove)));
        }
        return new Survival(hidden, above, stage.unseen);
    }
}
