package org.example.repdens.cli.csv;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Random;

import org.example.repdens.core.text.DecimalMark;
import org.example.repdens.core.text.NumberText;
import org.junit.Test;

public class NumberTextTest {
    @Test
    public void agreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 8);
            String text = String.format(Locale.ROOT, "%." + random.nextInt(20) + (i % 3 == 0 ? "e" : "f"), number);
            assertEquals(text, Double.parseDouble(text), NumberText.parse(text, DecimalMark.POINT), 0);
            assertEquals(text, Double.parseDouble(text),
                PlainNumber.parse(text.replace('.', ',').toCharArray(), 0, text.length(), ','), 0);
            assertEquals(text, Double.parseDouble(text),
                NumberText.parse(text.replace('.', ','), DecimalMark.COMMA), 0);
        }
    }

    @Test
    public void readsGroupedDigits() {
        assertEquals(1234567.5, NumberText.parse("1,234,567.5", DecimalMark.POINT), 0);
        assertEquals(1234567.5, NumberText.parse("12,34,567.5", DecimalMark.POINT), 0);
        assertEquals(1234567.5, NumberText.parse("1.234.567,5", DecimalMark.COMMA), 0);
    }

    @Test
    public void refusesWhatOnlyResemblesANumber() {
        for (String text : List.of("1d", "1f", "0x10", "1e", "e5", "1e+", "--1", "1.2.3", "31.01.2024", "2024-01-02",
                "1 2", "10²", "5%", "<5", "1,23,4", "(-5)", "-5-", "1 234,567.5", "-", ".")) {
            assertFalse(text, NumberText.isNumber(text));
        }
    }
}
