package org.example.repdens.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.CRC32;

/** Feeds seeded damage to the command line. {@link DamagedInputTest} runs it in a JVM with a small heap. */
final class Damage {
    private static final List<String> SPLINTERS = List.of("\"", "\"\"", ",", ";", "\t", "\n", "\r", "\0", ".", "-", "e",
        "\u00ff\u00fe", "\u00ef\u00bb\u00bf", "\u00ef\u00bf\u00bf", "\u00c3", "sep=", "NA", "1e999", "%", " ");
    private static final List<String> FIELDS = List.of("0", "-1", "1", "2", "41", "8193", "2147483647", "1e308",
        "-1e308", "1e-320", "1e30", "NaN", "99999999999999999999", "", "\"%\"", "log", "likelihood");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final int rounds = Integer.getInteger("rounds", 400);
    private int accepted;
    private int refused;

    private Damage() {
    }

    /** Takes {@code csv}, {@code family} or {@code model}, then a sound family and table. Prints the tally. */
    public static void main(String[] arguments) throws IOException {
        Damage damage = new Damage();
        Path family = Path.of(arguments[1]);
        Path table = Path.of(arguments[2]);
        if (arguments[0].equals("csv")) {
            damage.tables(Files.readString(table, ISO_8859_1), family);
        } else if (arguments[0].equals("model")) {
            damage.models(Files.readString(family, ISO_8859_1), table);
        } else {
            damage.families(Files.readString(family, ISO_8859_1), table);
        }
        System.out.println(damage.accepted + " " + damage.refused);
    }

    private void tables(String sound, Path family) {
        for (int round = 0; round < rounds; round++) {
            String form = round % 2 == 0 ? sound : sound.replace(',', ';').replace('.', ',');
            check(round, true, Run.withInput(mangle(form).getBytes(ISO_8859_1), "fit", family, "-"));
        }
        for (String flood : List.of("x", ",", "\"", "1,")) {
            for (String start : List.of("", sound, sound + "\"")) {
                check(-1, flood.equals("\""), Run.withInput(start + flood.repeat(3_000_000), "fit", family, "-"));
            }
        }
    }

    private void families(String sound, Path table) {
        for (int round = 0; round < rounds; round++) {
            // With a fresh checksum the damage reaches the parser, and may by luck give another sound family.
            boolean resealed = round % 4 > 0;
            String damaged = resealed ? reseal(round % 4 == 1 ? mangle(sound) : replaceField(sound)) : mangle(sound);
            check(round, resealed || damaged.replace("\r", "").equals(sound),
                Run.withInput(damaged.getBytes(ISO_8859_1), "fit", "-", table, "--method",
                    List.of("mle", "map", "blup").get(round % 3)));
        }
    }

    /** Damage to the zip's index or spec is harmless, as long as the results stay the same. */
    private void models(String sound, Path table) {
        String expected = Run.withInput(sound.getBytes(ISO_8859_1), "fit", "-", table).succeeded().out();
        for (int round = 0; round < rounds; round++) {
            Run run = Run.withInput(mangle(sound).getBytes(ISO_8859_1), "fit", "-", table);
            check(round, run.out().equals(expected), run);
        }
    }

    private void check(int round, boolean mayBeAccepted, Run run) {
        if (run.exit() == 0 && mayBeAccepted) {
            accepted++;
        } else if (run.exit() == Main.BAD_INPUT && run.err().contains("Error: ") && run.err().length() < 3000
                && !run.err().contains("Exception")) {
            refused++;
        } else {
            throw new AssertionError("Round " + round + " ended with " + run.exit() + ": " + run.err());
        }
    }

    private String mangle(String sound) {
        StringBuilder text = new StringBuilder(sound);
        for (int left = 1 + random.nextInt(3); left > 0 && text.length() > 0; left--) {
            int at = random.nextInt(random.nextBoolean() ? Math.min(40, text.length()) : text.length());
            int to = Math.min(text.length(), at + random.nextInt(30));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, to);
                case 2 -> text.insert(at, text.substring(at, to).repeat(1 + random.nextInt(200)));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.toString();
    }

    private String replaceField(String sound) {
        String[] lines = sound.split("\n");
        int line = random.nextInt(lines.length - 1);
        String[] fields = lines[line].split(" ");
        fields[1 + random.nextInt(fields.length - 1)] = FIELDS.get(random.nextInt(FIELDS.size()));
        lines[line] = String.join(" ", fields);
        return String.join("\n", lines) + "\n";
    }

    private static String reseal(String damaged) {
        String body = damaged.replace("\r", "").replaceFirst("checksum \\p{XDigit}{8}\n$", "");
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(ISO_8859_1));
        return body + String.format(Locale.ROOT, "checksum %08x\n", checksum.getValue());
    }
}
