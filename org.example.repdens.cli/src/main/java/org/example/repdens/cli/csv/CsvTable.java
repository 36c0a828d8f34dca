package org.example.repdens.cli.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;

/** A CSV file as a table. Each scan reads the file anew, a row at a time. A missing cell is null. */
public final class CsvTable implements Table<String> {
    private static final int ROWS_PER_REPORT = 1 << 14;
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}($|[ T]\\d)");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");

    private final InputFile file;
    private final Charset encoding;
    private final char delimiter;
    private final long headerLine;
    private final int width;
    private final List<Column> columns;
    private final DecimalMarks marks;
    private final Consumer<String> warnings;
    private boolean scanned;

    private CsvTable(InputFile file, CsvOptions options, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        encoding = Encodings.find(file, options.encoding(), warnings);
        Head head = Head.of(file, encoding, options);
        delimiter = head.delimiter();
        headerLine = head.header().number();
        width = head.width();
        columns = describe(head, options.knownColumns());
        marks = new DecimalMarks(options.decimal(), head, columns, this::body, warnings);
        if (!head.titles().isEmpty()) {
            warnings.accept("The column names of " + file.name() + " are on line " + headerLine + ". The text above "
                + "them was skipped; it starts with " + Excerpt.of(head.titles().get(0).cell(0)) + ".");
        }
    }

    /** Works out the file's form. What had to be assumed goes to {@code warnings}, now or during the first scan. */
    public static CsvTable open(InputFile file, CsvOptions options, Consumer<String> warnings) {
        try {
            return new CsvTable(file, options, warnings);
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    private List<Column> describe(Head head, List<String> known) {
        int used = width;
        while (used > 1 && head.header().cell(used - 1).isEmpty() && isVoid(head, used - 1)) {
            used--;
        }
        List<Column> described = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int column = 0; column < used; column++) {
            String given = head.header().cell(column).strip();
            String name = given.isEmpty() ? "column " + (column + 1) : given;
            String unique = name;
            while (!taken.add(unique)) {
                unique += " (column " + (column + 1) + ")";
            }
            if (!unique.equals(name) && taken.size() < 100) {
                warnings.accept("Several columns of " + file.name() + " are named " + Excerpt.of(name)
                    + ". A later one goes by " + Excerpt.of(unique) + ".");
            }
            // An empty column is never guessed to be the value, unless there is no other.
            boolean idle = width > 2 && !head.rows().isEmpty() && isVoid(head, column)
                && known.stream().noneMatch(name::equalsIgnoreCase);
            described.add(new Column(unique, idle ? ColumnType.OTHER : typeOf(head.rows(), column)));
        }
        return List.copyOf(described);
    }

    private static boolean isVoid(Head head, int column) {
        return head.rows().stream().allMatch(row -> row.cell(column).isEmpty());
    }

    private static ColumnType typeOf(List<Head.Line> rows, int column) {
        if (!Head.isNumeric(rows, column)) {
            boolean dates = rows.stream().map(row -> row.cell(column))
                .allMatch(cell -> cell.isEmpty() || DATE.matcher(cell).lookingAt());
            return dates ? ColumnType.OTHER : ColumnType.TEXT;
        }
        boolean whole = rows.stream().map(row -> row.cell(column)).filter(cell -> !NumberText.isMissing(cell))
            .allMatch(cell -> cell.chars().allMatch(c -> c == '-' || Character.isDigit(c)));
        return whole ? ColumnType.WHOLE_NUMBER : ColumnType.NUMBER;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** The records below the header. */
    private Records body() {
        Records records = new Records(file, encoding, delimiter);
        Fields fields = records.next();
        while (fields != null && fields.line() < headerLine) {
            fields = records.next();
        }
        return records;
    }

    @Override
    public void scan(Consumer<Row<String>> visitor, Monitor monitor) {
        CsvRow row = new CsvRow();
        long count = 0;
        long totalsLine = 0;
        try (Records records = body()) {
            for (Fields fields = records.next(); fields != null; fields = records.next()) {
                if (count++ % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.report(records.progress(), "Reading rows");
                }
                if (fields.hasContentBeyond(width)) {
                    throw new InputException("Line " + fields.line() + " of " + file.name() + " has "
                        + fields.getFieldCount() + " fields, but line " + headerLine + " names only " + width
                        + " columns. Put quotes around any text or number that contains "
                        + (delimiter == '\t' ? "a tab" : "\"" + delimiter + "\"") + ", or add the missing name.");
                }
                row.fields = fields;
                visitor.accept(row);
                totalsLine = fields.holds(0, row.lastTexts[0]) ? fields.line() : 0;
            }
        }
        if (!scanned && totalsLine > 0 && TOTAL.matcher(row.lastTexts[0]).matches()) {
            warnings.accept("The last line of " + file.name() + ", line " + totalsLine + ", starts with "
                + Excerpt.of(row.lastTexts[0]) + " and was read as data. If it is a row of totals, remove it.");
        }
        scanned = true;
    }

    private final class CsvRow implements Row<String> {
        /** A group's rows mostly follow each other, and can then share one string. */
        private final String[] lastTexts = new String[columns.size()];
        private Fields fields;

        CsvRow() {
            Arrays.fill(lastTexts, "");
        }

        @Override
        public String text(int column) {
            if (fields.isEmpty(column)) {
                return null;
            }
            if (!fields.holds(column, lastTexts[column])) {
                lastTexts[column] = fields.text(column);
            }
            return lastTexts[column];
        }

        @Override
        public double number(int column) {
            double plain = fields.plainNumber(column, marks.sign(column));
            return Double.isNaN(plain) ? unusualNumber(column) : plain;
        }

        private double unusualNumber(int column) {
            String text = fields.text(column);
            if (NumberText.isMissing(text)) {
                return Double.NaN;
            }
            DecimalMark mark = marks.forCell(column, text, () -> place(column));
            double number = NumberText.parse(text, mark);
            if (!Double.isNaN(number)) {
                return number;
            }
            String remedy = ". Correct it, or write NA for a missing value.";
            if (NumberText.isNumber(text)) {
                remedy = " with a decimal " + mark + ". Write all of the column's numbers alike, or give --decimal "
                    + mark.other() + ".";
            } else if (fields.line() == headerLine + 1) {
                remedy += " If the line holds units or more column names, remove it.";
            }
            throw new InputException(place(column) + " holds " + Excerpt.of(text) + ", which is not a number" + remedy);
        }

        private String place(int column) {
            return "Column " + Excerpt.of(columns.get(column).name()) + " on " + location() + " of " + file.name();
        }

        @Override
        public String cell(int column) {
            return text(column);
        }

        @Override
        public String location() {
            return "line " + fields.line();
        }
    }
}
