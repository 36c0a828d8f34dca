package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.text.Words;

/**
 * How a hidden value y becomes x = (g(y) − centre) / unit.
 *
 * @param placement how many of level and spread each group has of its own: 0, 1 or 2
 * @param spread of x within a typical group
 * @param least the least value above zero in training, which on the log scale stands in for those without a logarithm
 */
public record Frame(Recording recording, Transform transform, double centre, double unit, int placement, double spread,
        double least) {
    public Frame {
        if (!(unit > 0 && spread > 0 && least > 0 && placement >= 0 && placement <= 2)) {
            throw new InputException("A family's unit and spread must be above zero.");
        }
    }

    public Frame with(Recording other) {
        return new Frame(other, transform, centre, unit, placement, spread, least);
    }

    public Scale scale() {
        return transform.scale();
    }

    /** How many of level, spread and ζ each group has of its own. */
    public int lead() {
        return placement + (recording.pile().isPresent() ? 1 : 0);
    }

    public double toX(double y) {
        return (transform.toWorking(y) - centre) / unit;
    }

    public double toY(double x) {
        return transform.toUser(centre + unit * x);
    }

    /** Turns rising values of x into those of y. The series is quick, but exact only over a short stretch. */
    void toY(double[] xs) {
        Vectors.scale(xs, unit);
        Vectors.add(xs, centre);
        if (scale() == Scale.LOG && xs[xs.length - 1] - xs[0] < 40) {
            double top = xs[xs.length - 1];
            Vectors.expBelow(xs, top, xs);
            Vectors.scale(xs, Math.exp(top));
        } else {
            Arrays.setAll(xs, i -> transform.toUser(xs[i]));
        }
    }

    /** log dx/dy. */
    public double logJacobian(double x) {
        return transform.logJacobian(centre + unit * x) - Math.log(unit);
    }

    /** Where the smooth part ends; infinite for an open tail. */
    public double lowerEnd() {
        return toX(recording.lowerEnd());
    }

    public double upperEnd() {
        return toX(recording.upperEnd());
    }

    /** The values that it allows, for a message. */
    public String describeRange() {
        double lowest = recording.lowest();
        String from = (allows(lowest) ? "from " : "above ") + Words.number(lowest);
        String to = "up to " + Words.number(recording.highest());
        return Double.isInfinite(lowest) ? to : Double.isInfinite(recording.highest()) ? from : from + " " + to;
    }

    /** Whether a fit takes the value as it is. */
    public boolean allows(double y) {
        return y >= recording.lowest() && y <= recording.highest()
            && (scale() == Scale.LINEAR || y > 0 || recording.isPile(y));
    }
}
