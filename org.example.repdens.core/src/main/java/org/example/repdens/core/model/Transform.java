package org.example.repdens.core.model;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.text.Words;

/**
 * The scale g on which shapes are learnt: the identity, the logarithm, or for values of both signs asinh(y / knee),
 * which is linear within the knee and a logarithm beyond.
 *
 * @param knee zero unless the scale is that for both signs, which is linear to all but the model
 */
public record Transform(Scale scale, double knee) {
    public static final Transform LINEAR = new Transform(Scale.LINEAR, 0);
    public static final Transform LOG = new Transform(Scale.LOG, 0);

    public Transform {
        if (!(knee == 0 || knee > 0 && scale == Scale.LINEAR)) {
            throw new InputException("A knee must be above zero, and has no place on the log scale.");
        }
    }

    public double toWorking(double y) {
        if (knee == 0) {
            return scale.toWorking(y);
        }
        double size = Math.abs(y) / knee;
        return Math.copySign(size > 1e8 ? Math.log(2 * size)
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))), y);
    }

    public double toUser(double working) {
        return knee == 0 ? scale.toUser(working) : knee * Math.sinh(working);
    }

    /** log dg/dy. */
    public double logJacobian(double working) {
        return knee == 0 ? scale.logJacobian(working)
            : -Math.log(knee / 2) - Math.abs(working) - Math.log1p(Math.exp(-2 * Math.abs(working)));
    }

    /** Words for a sentence. */
    public String description() {
        return knee > 0 ? "a scale for both signs, which is linear within ±" + Words.number(knee, 2)
            + " and logarithmic beyond" : scale == Scale.LOG ? "the log scale" : "the linear scale";
    }
}
