package org.example.repdens.core.table;

/** A cell of a result. Its kind is that of its column, or {@link Missing}. */
public sealed interface Value {
    Value MISSING = new Missing();

    /** NaN becomes a missing cell. */
    static Value of(double number) {
        return Double.isNaN(number) ? MISSING : new Real(number);
    }

    /** Infinity does too. */
    static Value finite(double number) {
        return Double.isFinite(number) ? new Real(number) : MISSING;
    }

    static Value of(long number) {
        return new Whole(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    record Real(double number) implements Value { }

    record Whole(long number) implements Value { }

    record Text(String text) implements Value { }

    record Missing() implements Value { }
}
