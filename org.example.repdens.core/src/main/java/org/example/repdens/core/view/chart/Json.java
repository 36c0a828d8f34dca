package org.example.repdens.core.view.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Writes one JSON object, in ASCII and without markup characters, so that it can stand anywhere in a page. */
public final class Json {
    private final StringBuilder members = new StringBuilder();

    public Json put(String name, String text) {
        quote(text, member(name));
        return this;
    }

    /** A number that is not finite becomes null. */
    public Json put(String name, double number) {
        member(name).append(literal(number));
        return this;
    }

    public Json put(String name, Json object) {
        member(name).append('{').append(object.members).append('}');
        return this;
    }

    public Json put(String name, double[] numbers) {
        return array(name, Arrays.stream(numbers).boxed().toList(), Json::literal);
    }

    public Json put(String name, boolean holds) {
        member(name).append(holds);
        return this;
    }

    /** Rounded to so many significant digits, which keeps a long list short. */
    public Json put(String name, double[] numbers, int digits) {
        MathContext precision = new MathContext(digits);
        return put(name, Arrays.stream(numbers).map(number -> Double.isFinite(number) && number != (int) number
            ? new BigDecimal(number).round(precision).doubleValue() : number).toArray());
    }

    public Json putTexts(String name, List<String> texts) {
        return array(name, texts, text -> quote(text, new StringBuilder()));
    }

    public Json putObjects(String name, List<Json> objects) {
        return array(name, objects, Json::toString);
    }

    private <T> Json array(String name, List<T> items, Function<T, CharSequence> writer) {
        member(name).append('[');
        for (int i = 0; i < items.size(); i++) {
            members.append(i == 0 ? "" : ",").append(writer.apply(items.get(i)));
        }
        members.append(']');
        return this;
    }

    private StringBuilder member(String name) {
        return quote(name, members.append(members.isEmpty() ? "" : ",")).append(':');
    }

    private static String literal(double number) {
        if (!Double.isFinite(number)) {
            return "null";
        }
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    private static StringBuilder quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character > '~' || "\"\\<>&".indexOf(character) >= 0) {
                out.append("\\u").append(Integer.toHexString(0x10000 | character), 1, 5);
            } else {
                out.append(character);
            }
        }
        return out.append('"');
    }

    @Override
    public String toString() {
        return "{" + members + "}";
    }
}
