package org.example.repdens.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.text.DecimalMark;
import org.junit.Test;

public class CsvTableTest {
    private static final String PLAIN = "site,value\nKöln,4.5\nNew York,-1234.25\n007,12\n";
    private static final String GERMAN = PLAIN.replace(',', ';').replace('.', ',');
    private static final List<String> ROWS = List.of("Köln=4.5", "New York=-1234.25", "007=12.0");

    private final List<String> warnings = new ArrayList<>();
    private List<Column> columns;

    private List<String> read(byte[] content, CsvOptions options) {
        try (InputFile file = InputFile.of(Path.of("-"), new ByteArrayInputStream(content))) {
            CsvTable table = CsvTable.open(file, options, warnings::add);
            columns = table.columns();
            List<String> rows = new ArrayList<>();
            table.scan(row -> rows.add(row.text(0) + "=" + row.number(1)), Monitor.SILENT);
            return rows;
        }
    }

    private List<String> read(String content) {
        return read(content.getBytes(UTF_8), CsvOptions.DETECT);
    }

    private void assertRefused(byte[] content, String... words) {
        String message = assertThrows(InputException.class, () -> read(content, CsvOptions.DETECT)).getMessage();
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }

    private void assertRefused(String content, String... words) {
        assertRefused(content.getBytes(UTF_8), words);
    }

    private void assertWarned(String words) {
        assertTrue(warnings.toString(), warnings.stream().anyMatch(warning -> warning.contains(words)));
    }

    @Test
    public void ordinaryFormsGiveTheSameRowsWithoutAWarning() {
        for (String form : List.of(PLAIN, "\ufeff" + PLAIN, PLAIN.strip(), GERMAN, PLAIN.replace(',', '\t'),
                PLAIN.replace(',', '|'), PLAIN.replace(',', ';'), GERMAN.replace(';', '\t'),
                PLAIN.replace("\n", "\r\n"), PLAIN.replace("\n", "\r"), PLAIN.replace("\n", "\n\n  \n,\n"),
                PLAIN.replace("\n", ",\n"), PLAIN.replace(",", " , "), "sep=;\n" + GERMAN, "\"sep=,\"\n" + PLAIN,
                PLAIN.replaceAll("([^,\n]+)", " \"$1\""), GERMAN.replaceAll("([^;\n]+)", "\"$1\"").replace(';', ','),
                PLAIN.replace("-1234.25", "\"-1,234.25\""), GERMAN.replace("1234", "1.234"),
                GERMAN.replace("1234", "1\u00a0234"), PLAIN.replace("1234", "1'234"), PLAIN.replace('-', '−'),
                PLAIN.replace("-1234.25", "(1234.25)"), PLAIN.replace("-1234.25", "1234.25-"),
                PLAIN.replace("-1234.25", "-1.23425E+03"), PLAIN.replace("4.5", "+４.５"))) {
            assertEquals(form, ROWS, read(form));
            assertEquals(form, List.of(Column.text("site"), Column.number("value")), columns);
            assertEquals(form, List.of(), warnings);
        }
    }

    @Test
    public void readsWideEncodingsWithAndWithoutTheirMark() {
        for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertEquals(name, ROWS, read(("\ufeff" + PLAIN).getBytes(Charset.forName(name)), CsvOptions.DETECT));
        }
        for (String name : List.of("UTF-16LE", "UTF-16BE")) {
            assertEquals(name, ROWS, read(PLAIN.getBytes(Charset.forName(name)), CsvOptions.DETECT));
        }
    }

    @Test
    public void westernCodePageIsFoundEvenFarDownAndReported() {
        String late = "site,value\n" + "a,1\n".repeat(40_000) + "Köln,2\n";
        assertEquals("Köln=2.0", read(late.getBytes(Charset.forName("windows-1252")), CsvOptions.DETECT).get(40_000));
        assertWarned("Line 40002");
    }

    @Test
    public void otherCodePagesMustBeNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] content = "site,value\nМосква,2\n".getBytes(cyrillic);
        assertRefused(content, "Line 2", "--encoding");
        assertEquals(List.of("Москва=2.0"), read(content, new CsvOptions(null, null, cyrillic, List.of())));
    }

    @Test
    public void mixedEncodingsAreRefused() {
        byte[] content = "site,value\nKöln,1\nK?ln,2\n".getBytes(UTF_8);
        content[content.length - 6] = (byte) 0xf6;
        assertRefused(content, "Line 3", "UTF-8");
    }

    @Test
    public void commentsAboveTheNamesAreSkippedWhateverTheyHold() {
        for (String comment : List.of("#\n", "# a,b\r\n\r\n", "% 5,\"open quote\n", "// x;y;z\n", "#a\tb\t1\r")) {
            assertEquals(comment, ROWS, read(comment.repeat(300) + PLAIN));
        }
        assertEquals(List.of(), warnings);
        assertRefused("# one\n\n# three\n" + PLAIN + "x,oops\n", "line 8", "oops");
    }

    @Test
    public void namesAndGroupsThatStartLikeCommentsAreKept() {
        assertEquals(ROWS, read("# note\n# " + PLAIN));
        assertEquals("# site", columns.get(0).name());
        assertEquals(List.of("#1=3.0", "# 2=4.0", "x=5.0"), read("#site,value\n#1,3\n# 2,4\nx,5\n"));
        assertEquals(List.of(), warnings);
    }

    @Test
    public void gaugeFilesThatWereJoined() {
        String file = "# USGS\n#\tprovisional\nsite_no\tpeak_va\n15s\t8n\n0801\t450\n0801\t\n";
        assertEquals(List.of("0801=450.0", "0801=NaN"), read(file));
        assertEquals(List.of(), warnings);
        assertEquals(List.of("0801=450.0", "0801=NaN", "0801=450.0", "0801=NaN"), read(file + file));
        assertWarned("2 comment lines");
    }

    @Test
    public void titlesAreSkippedAndReported() {
        for (String title : List.of("Rain\n", "Rain,\n,\n", "Rain; daily\nSource: us\n", "Rain,daily\n\n",
                "Rows,3\n\n", "Rain, daily, by site\n\n")) {
            warnings.clear();
            assertEquals(title, ROWS, read(title + PLAIN));
            assertEquals(title, "value", columns.get(1).name());
            assertWarned("skipped");
        }
    }

    @Test
    public void namedColumnsFindTheHeaderBelowLinesThatLookLikeOne() {
        CsvOptions named = new CsvOptions(null, null, null, List.of("site", "VALUE"));
        assertEquals(ROWS, read(("Author,me\nRows,3\n" + PLAIN).getBytes(UTF_8), named));
    }

    @Test
    public void aTypoNearTheTopIsNeverTakenForTheHeader() {
        assertRefused("site,value\na,1\n\nb,about 2\nc,3\nd,4\ne,5\n", "line 4", "about 2");
        assertRefused("site,value\na,about 1\nb,2\nc,3\n", "line 2", "\"value\"", "about 1");
        assertRefused("site,value\n,mm\nb,2\nc,3\n", "line 2", "units");
    }

    @Test
    public void quotedTextIsKeptExactly() {
        assertEquals(List.of("a,\"b\"\nc=1.0", " d =2.0", "NA=3.0", "5\" pipe=4.0", "null=5.0"),
            read("site,value\n\"a,\"\"b\"\"\nc\",1\n\" d \",2\nNA,3\n5\" pipe,4\n,5\n"));
    }

    @Test
    public void delimitersInsideNamesDoNotMislead() {
        assertEquals(List.of("a;b=1.0", "c;d=2.0"), read("site,value\na;b,1\nc;d,2\n"));
        assertEquals(List.of("a, b=1.5", "c, d=2.5"), read("site;value, mm\na, b;1,5\nc, d;2,5\n"));
    }

    @Test
    public void missingValuesAreNaN() {
        for (String missing : List.of("", "NA", "?", "NaN", "n/a", "#N/A", "#DIV/0!", "NULL", "\"\"")) {
            assertEquals(missing, List.of("a=NaN", "b=2.0"), read("site,value\na," + missing + "\nb,2\n"));
        }
        assertEquals(List.of("b=2.0", "a=NaN", "c=-Infinity"), read("site,value\nb,2\na\nc,-Inf\n"));
    }

    @Test
    public void aLateNumberSettlesAnEarlyDoubt() {
        String start = "site;value\na;1.234\n" + "a;5\n".repeat(3000);
        assertEquals("a=1234.0", read(start + "a;2,5\n").get(0));
        assertEquals("a=1.234", read(start + "a;2.5\n").get(0));
    }

    @Test
    public void numbersThatCanBeReadTwoWaysNeedTheOption() {
        assertRefused("site;value\na;1.234\nb;987\n", "line 2", "1.234", "--decimal");
        assertRefused("site,value\na,\"1,234\"\nb,987\n", "line 2", "1,234", "--decimal");
        assertEquals(List.of("a=1234.0"), read("site;value\na;1.234\n".getBytes(UTF_8),
            new CsvOptions(null, DecimalMark.COMMA, null, List.of())));
        assertEquals(List.of("a=1.234"), read("site,value\na,1.234\n"));
        assertEquals(List.of("a=1.234"), read("site;value\na;1,234\n"));
        assertEquals(List.of(), warnings);
        assertEquals(List.of("a=1.234"), read("site\tvalue\na\t1.234\n"));
        assertWarned("--decimal comma");
    }

    @Test
    public void mixedMarksAreRefused() {
        assertRefused("site;value\na;1,5\na;2,5\nb;3.5\n", "line 4", "decimal comma");
    }

    @Test
    public void brokenStructureIsNamedWithItsLine() {
        assertRefused("", "empty");
        assertRefused("a,1\nb,2\n", "no column names");
        assertRefused("value\n1\n2\n", "one column");
        assertRefused("site:value\na:1\nb:2\n", "--delimiter");
        assertRefused("site,value\na,1,5\nb,2,5\n", "Line 2", "3 fields");
        assertRefused("site,value\na,1\n\"b,2\nc,3\n", "Line 3", "never closed");
        assertRefused("site,value\na,1\n\"b\"x,2\nc,3\n", "Line 3", "closing quote");
        assertRefused("site,value\na,1\n" + "x".repeat(1_100_000) + ",2\n", "Line 3", "too long");
        assertRefused("site,value\na,1\n" + ",".repeat(20_000) + "2\n", "Line 3", "too long");
        assertRefused("PK\3\4 and so on", "Save the table as CSV");
    }

    @Test
    public void unnamedAndRepeatedColumnsGetDistinctNames() {
        read(",value,value\n0,1.5,2\n1,2.5,3\n");
        assertEquals(List.of(Column.whole("column 1"), Column.number("value"), Column.whole("value (column 3)")),
            columns);
        assertWarned("Several columns");
    }

    @Test
    public void spacesSeparateColumnsWhereEveryLineAgrees() {
        List<String> expected = List.of("a=1.5", "b c=-22.0");
        assertEquals(expected, read("site value\na 1.5\n\"b c\" -22\n"));
        assertEquals(expected, read("  site   value\n  a        1.5 \n  \"b c\"  -22\n"));
        assertRefused("site value\na 1.5\nb c -22\n", "--delimiter");
        assertRefused("site value year\n" + "a 1.5 2001\n".repeat(200) + "b  2002\n", "Line 202", "write NA");
    }

    @Test
    public void rowNumbersWithoutANameGetAColumn() {
        for (String gap : List.of("\t", " ", ";")) {
            assertEquals(List.of("1=4.5", "3=7.0"),
                read("\"value\" \"site\"\n\"1\" 4.5 \"a\"\n\"3\" 7 \"b\"\n".replace(" ", gap)));
            assertEquals(List.of(Column.whole("column 1"), Column.number("value"), Column.text("site")), columns);
        }
        assertRefused("site,value\n1,4,5\n2,7,25\n", "Line 2", "3 fields");
    }

    @Test
    public void joinedFilesLoseTheirRepeatedNames() {
        assertEquals(List.of("a=1.0", "site=2.0", "b=3.0"), read("site,value\na,1\nsite,2\nsite,value\nb,3\n"));
        assertWarned("Skipped 1 line");
    }

    @Test
    public void aRowOfTotalsIsPointedOut() {
        assertEquals(4, read(PLAIN + "Total,99\n").size());
        assertWarned("row of totals");
    }
}
