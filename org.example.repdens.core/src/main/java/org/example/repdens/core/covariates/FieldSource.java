package org.example.repdens.core.covariates;

/** Gives back what a {@link FieldSink} took. Each method throws an InputException if the next field is not its own. */
public interface FieldSource {
    FieldSource key(String expected);

    int whole(int least, int most);

    /** A finite number. */
    double number();

    double[] numbers(int count);

    String text();
}
