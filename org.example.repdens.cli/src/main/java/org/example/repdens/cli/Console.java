package org.example.repdens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The standard streams. Results go to the output; all that is said about them goes to the error stream. */
final class Console {
    private static final long NANOS_PER_REDRAW = 200_000_000;
    /** Names from a file must not steer the terminal. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final InputStream in;
    private final OutputStream out;
    private final PrintWriter err;
    private final boolean terminal;
    private long drawnAt = System.nanoTime();
    private boolean drawn;

    /** Progress is shown only if the error stream is a {@code terminal}. */
    Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.terminal = terminal;
    }

    InputStream in() {
        return in;
    }

    /** Writing to it first clears the progress line, since both may share a screen. */
    OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                clearProgress();
                out.write(bytes, offset, length);
            }
        };
    }

    PrintWriter err() {
        return err;
    }

    synchronized void note(String message) {
        clearProgress();
        err.println(CONTROL.matcher(message).replaceAll(" "));
    }

    void warn(String message) {
        note("Warning: " + message);
    }

    void error(String message) {
        note("Error: " + message);
    }

    void progress(double fraction, String activity) {
        if (terminal) {
            draw(fraction, activity);
        }
    }

    private synchronized void draw(double fraction, String activity) {
        if (System.nanoTime() - drawnAt > NANOS_PER_REDRAW) {
            drawnAt = System.nanoTime();
            drawn = true;
            err.print("\r" + (int) (100 * fraction) + "% " + activity + "\033[K");
            err.flush();
        }
    }

    synchronized void clearProgress() {
        if (drawn) {
            drawn = false;
            err.print("\r\033[K");
            err.flush();
        }
    }
}
