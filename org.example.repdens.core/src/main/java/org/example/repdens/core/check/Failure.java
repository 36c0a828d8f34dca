package org.example.repdens.core.check;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;

import org.example.repdens.core.InputException;

/** What becomes of one group's computation that throws. It never stops the other groups. */
public final class Failure {
    public static final String BROKE_DOWN = "the computation broke down in this family";

    private Failure() {
    }

    /** Words for a status. Cancelling is no failure, and is thrown on. */
    public static String reason(RuntimeException cause) {
        if (cause instanceof CancellationException) {
            throw cause;
        }
        return cause instanceof InputException ? cause.getMessage() : BROKE_DOWN;
    }

    /** For a computation that knows no monitor. */
    public static double orNaN(DoubleSupplier computation) {
        try {
            return computation.getAsDouble();
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }
}
