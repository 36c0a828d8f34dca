package org.example.repdens.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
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
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** A CSV file as a table. Each scan reads the file anew, a row at a time. A missing cell is null. */
public final class CsvTable implements Table<String> {
    private static final int ROWS_PER_REPORT = 1 << 14;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");

    private final InputFile file;
    private final Source source;
    private final char delimiter;
    private final long headerLine;
    private final List<String> header;
    private final int width;
    private final List<Column> columns;
    private final DecimalMarks marks;
    private final Consumer<String> warnings;
    private boolean scanned;

    private CsvTable(InputFile file, CsvOptions options, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        Head head = Head.of(new Source(file, Encodings.find(file, options.encoding(), warnings), 0), options);
        source = head.source();
        delimiter = head.delimiter();
        headerLine = head.header().number();
        header = head.header().cells();
        width = head.width();
        head.rows().stream().limit(100)
            .filter(row -> row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty()))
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
        List<Head.Line> rows = head.rows();
        int used = width;
        while (used > 1 && head.header().cell(used - 1).isEmpty() && isVoid(CellKinds.cells(rows, used - 1))) {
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
            List<String> cells = CellKinds.cells(rows, column);
            // An empty column is never guessed to be the value, unless there is no other.
            boolean idle = width > 2 && !rows.isEmpty() && isVoid(cells)
                && known.stream().noneMatch(name::equalsIgnoreCase);
            ColumnType type = idle ? ColumnType.OTHER : CellKinds.typeOf(cells);
            described.add(new Column(unique, type, Domain.startingWith(cells)));
        }
        return List.copyOf(described);
    }

    private static boolean isVoid(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }

    @Override
    public List<Column> columns() {
        return columns;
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
        Records records = new Records(source, delimiter);
        Fields fields = records.next();
        while (fields != null && fields.line() < headerLine) {
            fields = records.next();
        }
        return records;
    }

    @Override
    public void scan(Consumer<Row<String>> visitor, Monitor monitor) {
        CsvRow row = new CsvRow(file.name(), columns, marks, headerLine);
        long count = 0;
        long totalsLine = 0;
        long repeats = 0;
        long comments = 0;
        boolean belowNames = true;
        try (Records records = body()) {
            for (Fields fields = records.next(); fields != null; fields = records.next()) {
                if (count++ % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.report(records.progress(), "Reading rows");
                }
                if (fields.firstCharacter(0) == '#' && Remarks.isComment(fields.texts(), width)) {
                    comments++;
                    continue;
                }
                // Between spaces, an empty cell would shift the later ones into the wrong columns.
                if (fields.hasContentBeyond(width) || delimiter == ' ' && fields.getFieldCount() < width) {
                    refuseWidth(fields.line(), fields.getFieldCount());
                }
                boolean format = belowNames && Remarks.isFormatLine(fields.texts());
                belowNames = fields.holdsAll(header);
                if (format || belowNames) {
                    repeats += belowNames ? 1 : 0;
                    continue;
                }
                row.moveTo(fields);
                visitor.accept(row);
                totalsLine = fields.holds(0, row.lastText(0)) ? fields.line() : 0;
            }
        }
        if (!scanned && comments > 0) {
            warnings.accept("Skipped " + Words.count(comments, "comment line") + " among the rows of " + file.name()
                + ".");
        }
        if (!scanned && repeats > 0) {
            warnings.accept("Skipped " + Words.count(repeats, "line") + " of " + file.name() + " with the column names "
                + "again, as where files were joined.");
        }
        if (!scanned && totalsLine > 0 && TOTAL.matcher(row.lastText(0)).matches()) {
            warnings.accept("The last line of " + file.name() + ", line " + totalsLine + ", starts with "
                + Excerpt.of(row.lastText(0)) + " and was read as data. If it is a row of totals, remove it.");
        }
        scanned = true;
    }
}
