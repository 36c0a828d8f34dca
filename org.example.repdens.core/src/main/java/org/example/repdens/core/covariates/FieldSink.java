package org.example.repdens.core.covariates;

/** Where effects are written: lines of a key and its fields. */
public interface FieldSink {
    FieldSink key(String key);

    FieldSink whole(long number);

    FieldSink numbers(double... numbers);

    FieldSink text(String text);
}
