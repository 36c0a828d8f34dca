package org.example.repdens.cli.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.text.NumberText;

/** Writes a result as UTF-8 CSV with commas and decimal points. Numbers read back to the same double. */
public final class CsvWriter implements RowSink<String> {
    private static final int BUFFER = 1 << 15;

    private final OutputStream stream;
    private final String name;
    private final StringBuilder pending = new StringBuilder();

    /**
     * Nothing reaches the stream before the first row, so a run that fails early writes no header.
     *
     * @param name what messages call the stream
     */
    public CsvWriter(OutputStream stream, String name, Layout layout) {
        this.stream = stream;
        this.name = name;
        layout.names().forEach(this::addText);
        endRow();
    }

    @Override
    public void add(List<String> kept, List<Value> added) {
        for (String cell : kept) {
            addText(cell == null ? "" : cell);
        }
        for (Value value : added) {
            if (value instanceof Value.Real real) {
                addNumber(real.number());
            } else if (value instanceof Value.Whole whole) {
                pending.append(whole.number()).append(',');
            } else {
                addText(value instanceof Value.Text text ? text.text() : "");
            }
        }
        endRow();
        if (pending.length() > BUFFER) {
            flush();
        }
    }

    private void addNumber(double number) {
        pending.append(NumberOutput.toString(number, true)).append(',');
    }

    private void addText(String text) {
        String safe = looksLikeFormula(text) ? "'" + text : text;
        if (needsQuotes(safe)) {
            pending.append('"').append(safe.replace("\"", "\"\"")).append("\",");
        } else {
            pending.append(safe).append(',');
        }
    }

    /** Looks past apostrophes too, so that {@code =a} and {@code '=a} stay two names. */
    private static boolean looksLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) <= ' ' || text.charAt(first) == '\'')) {
            first++;
        }
        return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0
            && !(Character.isDigit(text.charAt(text.length() - 1)) && NumberText.isNumber(text));
    }

    /** Semicolons and tabs too: a spreadsheet may split at them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ' || c == ' ' && (i == 0 || i == text.length() - 1)) {
                return true;
            }
        }
        return false;
    }

    private void endRow() {
        pending.setCharAt(pending.length() - 1, '\n');
    }

    /** Call it after the last row. */
    public void flush() {
        try {
            stream.write(pending.toString().getBytes(StandardCharsets.UTF_8));
            stream.flush();
            pending.setLength(0);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
