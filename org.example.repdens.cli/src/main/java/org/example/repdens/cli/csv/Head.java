package org.example.repdens.cli.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.table.CensoringText;
import org.example.repdens.core.text.DateText;
import org.example.repdens.core.text.NumberText;

/** The first records of a file as one delimiter splits them, and which of them is the header. */
final class Head {
    /** Where several fit equally well, the first wins: commas also occur in numbers. */
    private static final String DELIMITERS = "\t;,|";
    private static final int RECORDS_TO_COMPARE = 100;
    private static final int RECORDS_TO_TYPE = 1000;
    private static final int MAX_CHARACTERS = 1 << 19;
    private static final int MAX_TITLES = 50;

    private final Source source;
    private final char delimiter;
    private final List<Line> lines = new ArrayList<>();
    private final int usualWidth;
    private final long agreeing;
    private final int[] filledColumns;
    private final int[] numericColumns;
    private final boolean datesFirst;
    private final int named;
    private final int header;
    private InputException fault;

    /** A record, with the line on which it starts. */
    record Line(long number, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private Head(Source source, char delimiter, List<String> known, int records) {
        this.source = source;
        this.delimiter = delimiter;
        read(source, records);
        nameRowNumbers();
        Map<Integer, Long> widths = new HashMap<>();
        lines.forEach(line -> widths.merge(line.cells().size(), 1L, Long::sum));
        usualWidth = widths.keySet().stream()
            .max(Comparator.<Integer, Long>comparing(widths::get).thenComparing(width -> width)).orElse(0);
        agreeing = widths.getOrDefault(usualWidth, 0L);
        // Titles say nothing about the columns, so judge by the later records.
        List<Line> body = lines.subList(Math.min(MAX_TITLES, lines.size() / 2), Math.min(lines.size(), 100));
        filledColumns = IntStream.range(0, usualWidth)
            .filter(column -> body.stream().anyMatch(line -> !line.cell(column).isEmpty())).toArray();
        numericColumns = IntStream.of(filledColumns).filter(column -> CellKinds.isNumeric(
            CellKinds.cells(body, column).stream().map(CensoringText::withoutSign).toList())).toArray();
        datesFirst = body.size() > 1 && !body.get(0).cell(0).isEmpty() && CellKinds.areDates(CellKinds.cells(body, 0));
        named = findNamed(known);
        header = named >= 0 ? named : findByShape();
    }

    /** Skips the comment lines at the top, unless the column names are among them. */
    static Head of(Source whole, CsvOptions options) {
        long comments = whole.lastCommentLine();
        List<Head> found = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (long skipped : LongStream.of(comments, Math.max(0, comments - 1), 0).distinct().toArray()) {
            try {
                Head head = below(whole.below(skipped), options);
                if (head.named >= 0) {
                    return head;
                }
                found.add(head);
            } catch (InputException e) {
                faults.add(e);
            }
        }
        return found.stream().filter(Head::hasOnlyNames).findFirst().or(() -> found.stream().findFirst())
            .orElseThrow(() -> faults.get(0));
    }

    private boolean hasOnlyNames() {
        return width() == usualWidth && header().cells().stream().noneMatch(CellKinds::isValue);
    }

    private static Head below(Source source, CsvOptions options) {
        Character delimiter = options.delimiter() != null ? options.delimiter() : declared(source);
        if (delimiter == null) {
            Head best = DELIMITERS.chars()
                .mapToObj(c -> new Head(source, (char) c, options.knownColumns(), RECORDS_TO_COMPARE))
                .max(Comparator.<Head, Boolean>comparing(head -> head.named >= 0 && head.width() > 1)
                    .thenComparing(head -> head.width() > 1)
                    .thenComparing(head -> head.header >= 0 && head.numericColumns.length > 0)
                    .thenComparing(head -> head.usualWidth == head.width() ? head.agreeing : 0))
                .orElseThrow();
            boolean spaced = best.width() < 2
                && new Head(source, ' ', options.knownColumns(), RECORDS_TO_COMPARE).isRegular();
            delimiter = spaced ? ' ' : best.delimiter;
        }
        Head head = new Head(source, delimiter, options.knownColumns(), RECORDS_TO_TYPE);
        head.check(source.file());
        return head;
    }

    /** Spaces also occur in names and numbers, so they separate columns only if every line agrees. */
    private boolean isRegular() {
        return fault == null && header >= 0 && width() > 1 && numericColumns.length > 0 && !rows().isEmpty()
            && rows().stream().allMatch(row -> row.cells().size() == width());
    }

    /** R's write.table numbers the rows, and has no name for that column. With commas it could be decimals instead. */
    private void nameRowNumbers() {
        if (delimiter == ',' || lines.size() < 3) {
            return;
        }
        Line names = lines.get(0);
        List<Line> rows = lines.subList(1, lines.size());
        if (names.cells().size() > 1 && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size()
            && rows.stream().allMatch(row -> row.cells().size() == names.cells().size() + 1
                && row.cell(0).matches("\\d+") && !row.cell(names.cells().size()).isEmpty())) {
            lines.set(0, new Line(names.number(), Stream.concat(Stream.of(""), names.cells().stream()).toList()));
        }
    }

    private void check(InputFile file) {
        if (fault != null) {
            throw fault;
        }
        if (lines.stream().allMatch(this::isDeclaration)) {
            throw new InputException("There is no table in " + file.name() + ": it is empty.");
        }
        if (header < 0) {
            throw new InputException("There are no column names in " + file.name() + ": line " + lines.get(0).number()
                + " holds " + Excerpt.of(String.join(String.valueOf(delimiter), lines.get(0).cells()))
                + ". Put a line of names, such as group" + delimiter + "value, above the data. If each year has "
                + "a column of its own, stack those into one column of values first; if each group has, start the "
                + "line of names with a word, such as year, and give --wide.");
        }
        if (width() < 2) {
            throw new InputException("Only one column was found in " + file.name() + ": " + Excerpt.of(header().cell(0))
                + ". A table needs a column of groups and one of values. If something other than a comma, semicolon, "
                + "tab or bar separates them, give --delimiter (a character, or space).");
        }
    }

    /** The delimiter of a first line such as {@code sep=;}, which Excel reads and writes; or null. */
    private static Character declared(Source source) {
        for (char candidate : DELIMITERS.toCharArray()) {
            Head first = new Head(source, candidate, List.of(), 1);
            if (!first.lines.isEmpty() && first.isDeclaration(first.lines.get(0))) {
                return candidate;
            }
        }
        return null;
    }

    private boolean isDeclaration(Line line) {
        return line.cell(0).equalsIgnoreCase("sep=") && line.cells().size() > 1
            || line.cell(0).equalsIgnoreCase("sep=" + delimiter);
    }

    private void read(Source source, int records) {
        try (Records reader = new Records(source, delimiter)) {
            long size = 0;
            while (lines.size() < records && (size < MAX_CHARACTERS || lines.size() < 2)) {
                Fields fields = reader.next();
                if (fields == null) {
                    break;
                }
                lines.add(new Line(fields.line(), fields.texts()));
                for (String cell : lines.get(lines.size() - 1).cells()) {
                    size += cell.length() + 8;
                }
            }
        } catch (InputException e) {
            // The wrong delimiter makes good quotes look bad, so this counts only if the delimiter is chosen.
            fault = e;
        }
    }

    private int findNamed(List<String> known) {
        for (int i = 0; i < Math.min(MAX_TITLES + 1, lines.size()) && !known.isEmpty(); i++) {
            List<String> cells = lines.get(i).cells();
            boolean wideEnough = i == 0 && known.size() > 1 || 2 * cells.size() > usualWidth;
            if (wideEnough && known.stream().allMatch(name -> cells.stream().anyMatch(name::equalsIgnoreCase))) {
                return i;
            }
        }
        return -1;
    }

    /** The first record that looks like names, unless a later one follows it after a gap, with no data between. */
    private int findByShape() {
        int best = -1;
        int dataRows = 0;
        for (int i = 0; i < Math.min(MAX_TITLES + 1, lines.size()); i++) {
            Line line = lines.get(i);
            boolean afterGap = i > 0 && line.number() > lines.get(i - 1).number() + 1;
            if (isDeclaration(line)) {
                continue;
            }
            if (isFull(line) && hasWordsOverNumbers(line)) {
                // Without a gap, words among the first numbers are a typo or a row of units, and get a message.
                boolean replaces = afterGap && dataRows == 0 && numericColumns.length > 0
                    && line.cells().stream().noneMatch(NumberText::isNumber);
                if (best < 0 ? dataRows == 0 || afterGap : replaces) {
                    best = i;
                }
            } else if (isFull(line)) {
                dataRows++;
            } else if (best < 0 && i == 0 && isNarrowHeader(line)) {
                return 0;
            }
        }
        return best;
    }

    /** Names directly above rows that have more fields: reading those rows will say so. */
    private boolean isNarrowHeader(Line line) {
        return line.cells().size() > 1 && line.cells().stream().noneMatch(NumberText::isNumber) && lines.size() > 1
            && isFull(lines.get(1)) && !hasWordsOverNumbers(lines.get(1));
    }

    /** The first column may lack its name, as the row names of R and pandas do. */
    private boolean isFull(Line line) {
        return IntStream.of(filledColumns).allMatch(column -> column == 0 || !line.cell(column).isEmpty());
    }

    /** Beside a column of dates, the names may be the numbers of stations. */
    private boolean hasWordsOverNumbers(Line line) {
        return numericColumns.length == 0 || datesFirst && !DateText.isDate(line.cell(0))
            || IntStream.of(numericColumns).mapToObj(line::cell)
                .anyMatch(cell -> !NumberText.isMissing(cell) && !CellKinds.isValue(cell));
    }

    Source source() {
        return source;
    }

    char delimiter() {
        return delimiter;
    }

    Line header() {
        return lines.get(header);
    }

    int width() {
        return header < 0 ? usualWidth : header().cells().size();
    }

    /** The records above the header, but for a {@code sep=} line. */
    List<Line> titles() {
        return lines.subList(0, header).stream().filter(line -> !isDeclaration(line)).toList();
    }

    /** The first records below the header that are data. */
    List<Line> rows() {
        return lines.stream().skip(header + 1L).filter(line -> !Remarks.isFormatLine(line.cells())
            && !Remarks.isComment(line.cells(), width()) && !line.cells().equals(header().cells())).toList();
    }
}
