package org.example.repdens.cli.csv;

import static org.junit.Assert.assertEquals;

import java.util.List;

import org.example.repdens.core.table.ColumnType;
import org.junit.Test;

public class CellKindsTest {
    private static void assertType(ColumnType expected, String... columns) {
        for (String cells : columns) {
            assertEquals(cells, expected, CellKinds.typeOf(List.of(cells.split(" "))));
        }
    }

    @Test
    public void numbersAmongCodesAreCodes() {
        assertType(ColumnType.TEXT, "1018642 1106CL2 7025250 NA 3011240", "401.9 250 V58.61 428 E888 V10 599 786");
    }

    @Test
    public void aTypoOrAUnitLeavesAColumnOfNumbers() {
        assertType(ColumnType.NUMBER, "10186 11O62 70252", "120 1Q5 340", "12.55 1A.25 13.75", "5 12K 7 3K 9 15K 8",
            "10186 1106x 70252", "98 1106CL2 12045");
    }
}
