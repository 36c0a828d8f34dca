package org.example.repdens.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Random;

import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.Value;
import org.junit.Test;

public class CsvWriterTest {
    private static String row(String group, Value value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Layout layout = new Layout(List.of(Column.text("=g")), List.of(Column.number("x")));
        CsvWriter writer = new CsvWriter(out, "memory", layout);
        writer.add(Collections.singletonList(group), List.of(value));
        writer.flush();
        String[] parts = out.toString(UTF_8).split("\n", 2);
        assertEquals("'=g,x", parts[0]);
        return parts[1];
    }

    @Test
    public void writesEachKindOfCell() {
        assertEquals("Köln,-3\n", row("Köln", Value.of(-3L)));
        assertEquals(",\n", row(null, Value.MISSING));
        assertEquals("\"a,\"\"b\"\"\n\",\"one; two\"\n", row("a,\"b\"\n", Value.of("one; two")));
    }

    @Test
    public void formulasStayTextAndNumbersStayNumbers() {
        for (String formula : List.of("=1+1", "+A1", "-1+1", "@SUM(A1)", "'=1+1")) {
            assertEquals("'" + formula + ",0.5\n", row(formula, Value.of(0.5)));
        }
        assertEquals("\"'\t=1\",0.5\n", row("\t=1", Value.of(0.5)));
        assertEquals("-12.5,0.5\n", row("-12.5", Value.of(0.5)));
    }

    @Test
    public void numbersReadBackExactly() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
            assertEquals(number, Double.parseDouble(row("g", Value.of(number)).substring(2)), 0);
        }
    }
}
