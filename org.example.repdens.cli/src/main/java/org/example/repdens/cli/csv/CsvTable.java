package org.example.repdens.cli.csv;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;
import org.example.repdens.core.text.Words;

/** A CSV file as a table. Each scan reads the file anew, a row at a time. A missing cell is null. */
public final class CsvTable implements Table<String> {
    private static final int ROWS_PER_REPORT = 1 << 14;
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{1,4}($|[ T]\\d)");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");

    /** Such as $5, 5% and 5 kg, but not the likes of 5a or B 5, which name groups. */
    private static final Pattern WITH_UNIT = Pattern.compile("-?\\p{Sc}\\h?-?[\\d.,]+"
        + "|[-+−]?\\d[\\d.,]*+(?:\\h?[%\\p{Sc}]|\\h?°\\p{L}?|\\h\\p{L}{1,5}(?:/\\p{L}{1,3})?[²³]?)");

    private final InputFile file;
    private final Charset encoding;
    private final char delimiter;
    private final long headerLine;
    private final List<String> header;
    private final List<Head.Line> firstRows;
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
        header = head.header().cells();
        firstRows = head.rows().stream().limit(100).toList();
        width = head.width();
        firstRows.stream().filter(row -> row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty()))
            .findFirst().ifPresent(row -> refuseWidth(row.number(), row.cells().size()));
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

    /** A sentence that says so, if the column is text only because its numbers carry a unit. */
    public Optional<String> unitIn(int column) {
        List<Head.Line> filled = firstRows.stream().filter(row -> !NumberText.isMissing(row.cell(column))).toList();
        List<Head.Line> marked = filled.stream().filter(row -> WITH_UNIT.matcher(row.cell(column)).matches()).toList();
        if (2 * marked.size() <= filled.size()) {
            return Optional.empty();
        }
        return Optional.of("Column " + Excerpt.of(columns.get(column).name()) + " of " + file.name() + " is read as "
            + "text, because its numbers carry a unit, such as " + Excerpt.of(marked.get(0).cell(column)) + " on line "
            + marked.get(0).number() + ". To use it as the values, remove the unit from its cells.");
    }

    private void refuseWidth(long line, int fields) {
        String sign = delimiter == '\t' ? "a tab" : delimiter == ' ' ? "a space" : "\"" + delimiter + "\"";
        throw new InputException("Line " + line + " of " + file.name() + " has " + Words.count(fields, "field")
            + ", but line " + headerLine + " names " + (fields > width ? "only " : "") + width + " columns. "
            + (fields > width ? "Put quotes around any text or number that contains " + sign
                + ", or add the missing name." : "Between spaces, write NA for a missing value."));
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
        long repeats = 0;
        try (Records records = body()) {
            for (Fields fields = records.next(); fields != null; fields = records.next()) {
                if (count++ % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.report(records.progress(), "Reading rows");
                }
                // Between spaces, an empty cell would shift the later ones into the wrong columns.
                if (fields.hasContentBeyond(width) || delimiter == ' ' && fields.getFieldCount() < width) {
                    refuseWidth(fields.line(), fields.getFieldCount());
                }
                if (fields.holdsAll(header)) {
                    repeats++;
                    continue;
                }
                row.fields = fields;
                visitor.accept(row);
                totalsLine = fields.holds(0, row.lastTexts[0]) ? fields.line() : 0;
            }
        }
        if (!scanned && repeats > 0) {
            warnings.accept("Skipped " + Words.count(repeats, "line") + " of " + file.name() + " with the column names "
                + "again, as where files were joined.");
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
