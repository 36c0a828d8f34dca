package org.example.repdens.core.steps.input;

import java.util.List;

import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;

/** Parts the user's codes for "no value" into numbers and words. */
public final class MissingCodes {

    private MissingCodes() {
    }

    public static List<Double> numbers(List<String> codes) {
        return codes.stream().map(MissingCodes::number).filter(number -> !number.isNaN()).toList();
    }

    public static List<String> words(List<String> codes) {
        return codes.stream().filter(code -> !code.isBlank() && Double.isNaN(number(code))).map(String::strip).toList();
    }

    private static double number(String code) {
        return NumberText.parse(code.strip(), DecimalMark.POINT);
    }
}
