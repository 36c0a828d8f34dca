package org.example.repdens.core.data;

import java.util.List;

/**
 * A group's identity: the exact text of each group column. Keys sort naturally: numbers by size, before other text,
 * in which "a2" comes before "a10".
 */
public record GroupKey(List<String> parts) implements Comparable<GroupKey> {
    public GroupKey {
        parts = List.copyOf(parts);
    }

    public static GroupKey of(String... parts) {
        return new GroupKey(List.of(parts));
    }

    /** The name that people see. */
    public String label() {
        return parts.size() == 1 ? parts.get(0) : String.join(" / ", parts);
    }

    @Override
    public int compareTo(GroupKey other) {
        for (int i = 0; i < Math.min(parts.size(), other.parts.size()); i++) {
            int order = compare(parts.get(i), other.parts.get(i));
            if (order != 0) {
                return order;
            }
        }
        return parts.size() - other.parts.size();
    }

    private static int compare(String a, String b) {
        boolean numeric = isNumber(a);
        if (numeric != isNumber(b)) {
            return numeric ? -1 : 1;
        }
        int order = numeric ? Double.compare(number(a), number(b)) : compareText(a, b);
        return order != 0 ? order : a.compareTo(b);
    }

    /** Most numeric names are short whole numbers, which parse far faster as such. */
    private static double number(String text) {
        return text.length() < 16 && text.indexOf('.') < 0 ? Long.parseLong(text) : Double.parseDouble(text);
    }

    private static boolean isNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = endOfDigits(text, start);
        return end > start && (end == text.length()
            || text.charAt(end) == '.' && endOfDigits(text, end + 1) == text.length());
    }

    /** Character by character, except that a longer run of digits is the larger. */
    private static int compareText(String a, String b) {
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            boolean runStarts = isDigit(a.charAt(i)) && isDigit(b.charAt(i)) && (i == 0 || !isDigit(a.charAt(i - 1)));
            int order = runStarts ? endOfDigits(a, i) - endOfDigits(b, i) : 0;
            order = order != 0 ? order : a.charAt(i) - b.charAt(i);
            if (order != 0) {
                return order;
            }
        }
        return a.length() - b.length();
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
