package org.example.repdens.cli.csv;

/** A piece of a file as a message shows it: in quotes, on one line, and short. */
final class Excerpt {
    private static final int LONGEST = 60;

    private Excerpt() {
    }

    static String of(String text) {
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return "\"" + cut.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
