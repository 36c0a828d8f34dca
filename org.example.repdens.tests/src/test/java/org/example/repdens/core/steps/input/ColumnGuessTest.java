package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Guesses from names and types alone, and with each kind of domain. */
public class ColumnGuessTest {
    /** Text columns end in $, and whole numbers in #. */
    private static List<Column> table(String names) {
        return Stream.of(names.split(",")).map(name -> name.endsWith("$") ? Column.text(name.replace("$", ""))
            : name.endsWith("#") ? Column.whole(name.replace("#", "")) : Column.number(name)).toList();
    }

    private static String guess(List<Column> table) {
        InputColumns columns = InputColumns.find(ColumnChoice.guessed(), table);
        return columns.groupNames().get(0) + " " + columns.value().name();
    }

    private static Column showing(Column column, IntFunction<Object> cell) {
        return column.withDomain(Domain.startingWith(IntStream.range(0, 100).mapToObj(cell).map(String::valueOf)
            .toList()));
    }

    @Test
    public void namesTellInEitherOrder() {
        Map.of("year#,station_id#,rain", "station_id rain", "station$,latitude,lon,rain#", "station rain",
            "record_id$,shop$,Date$,sales#", "shop sales", "year#,rain#", "year rain",
            "supplier$,orderID#,lead time (days)#", "supplier lead time (days)", "well$,x,y,nitrate", "well nitrate",
            "agency_cd$,site_no#,peak_dt$,peak_va#,gage_ht", "site_no peak_va", "plot$,elevation,yield#", "plot yield",
            "site$,year#,result$", "site result", "comment$,farm$,WaterYear#,rain_per_year#", "farm rain_per_year")
            .forEach((names, expected) -> {
                List<Column> columns = new ArrayList<>(table(names));
                assertEquals(expected, guess(columns));
                Collections.reverse(columns);
                assertEquals(expected, guess(columns));
            });
    }

    @Test
    public void theTablesOfKnimesNodesAndOfALoadTestAreUnderstood() {
        Map.of("RowIDs$,ColumnNames$,ColumnValues", "ColumnNames ColumnValues",
            "site$,area_km2,site (Right)$,year#,flow", "site flow", "site$,drain_area_va,peak#", "site peak",
            "site$,First(area),year#,Max*(flow),Count*(flow)#", "site Max*(flow)",
            "site$,flow (Count)#,flow (Max)#", "site flow (Max)",
            "timeStamp#,elapsed#,label$,responseCode#,responseMessage$,threadName$,dataType$,success$,bytes#,"
                + "grpThreads#,URL$,Latency#,IdleTime#,Connect#", "label elapsed")
            .forEach((names, expected) -> assertEquals(expected, guess(table(names))));
    }

    @Test
    public void aCountIsOnlyAdvisedWhereItCanBeOfTheValue() {
        assertWarned(InputColumns.find(ColumnChoice.guessed(), table("site$,flow,Count*(year)#")).notes(),
            "count column");
        assertEquals(1, InputColumns.find(ColumnChoice.guessed(), table("site$,Max*(flow),Count*(flow)#")).notes()
            .size());
    }

    @Test
    public void amountsAreValuesAndClassesAreEitherGroupsOrValues() {
        Column shop = showing(Column.text("a"), row -> "s" + row / 10);
        Column band = showing(Column.text("b"), row -> row % 3 * 10 + "-" + (row % 3 * 10 + 9));
        Column dose = showing(Column.text("c"), row -> row % 3 * 5 + " mg");
        Column price = showing(Column.text("d"), row -> "$" + row * row % 71);
        assertEquals(List.of("a d", "a b", "b d", "c d"), Stream.of(List.of(price, band, shop), List.of(band, shop),
            List.of(price, band), List.of(price, dose)).map(ColumnGuessTest::guess).toList());
    }

    @Test
    public void withTwoDatesAndNoValueTheirDifferenceIsAdvised() {
        List<Column> orders = List.of(Column.text("supplier"), showing(Column.text("a"), row -> "2024-01-1" + row % 9),
            new Column("b", ColumnType.OTHER));
        assertRefused(() -> guess(orders), "between two dates", "Date&Time Difference");
        assertRefused(() -> InputColumns.find(ColumnChoice.guessed().withValue("b"), orders), "between two dates");
    }

    @Test
    public void boundsAndCategoriesTellWhereNamesDoNot() {
        assertEquals("b c", guess(List.of(Column.whole("a").withDomain(Domain.between(1961, 2020)),
            Column.whole("b").withDomain(Domain.between(1, 40)), Column.number("c"))));
        assertEquals("c d", guess(List.of(Column.text("a").withDomain(Domain.of(List.of("2024-01-02", "2024-01-03"))),
            Column.text("b").withDomain(Domain.of(List.of("mm"))), Column.text("c"),
            Column.text("d").withDomain(Domain.of(List.of("<0,05", "0,3", "2"))))));
    }

    @Test
    public void theFirstRowsTellWhereNamesDoNot() {
        assertEquals("c e", guess(List.of(showing(Column.whole("a"), row -> row + 1),
            showing(Column.text("b"), row -> "R" + row), showing(Column.text("c"), row -> "s" + row / 10),
            showing(Column.number("d"), row -> row / 10 + 0.5), showing(Column.whole("e"), row -> row * row % 17))));
    }

    @Test
    public void aCovariateIsNotGuessedAsValueOrGroup() {
        InputColumns columns = InputColumns.forTraining(Training.defaults().withCovariates(List.of("soil", "slope")),
            ColumnChoice.guessed(), table("soil$,plot$,slope,yield"));
        assertEquals(List.of("plot"), columns.groupNames());
        assertEquals("yield", columns.value().name());
    }

    @Test
    public void aFitFollowsTheFamilySilentlyAndSaysWhereTheUserDoesNot() {
        FamilySpec family = Training.defaults().withColumnNames(List.of("station"), "rain").spec();
        List<Column> table = table("region$,station$,latitude,Rain");
        assertEquals(List.of(), InputColumns.forFit(family, ColumnChoice.guessed(), table).notes());
        assertWarned(InputColumns.forFit(family, ColumnChoice.guessed().withValue("latitude"), table).notes(),
            "\"latitude\"", "\"rain\"");
        assertWarned(InputColumns.forFit(family, ColumnChoice.guessed().withGroups(List.of("region")), table).notes(),
            "\"region\"", "\"station\"");
    }

    @Test
    public void unusedSignsAndWeightsArePointedOut() {
        List<String> notes = InputColumns.find(ColumnChoice.guessed(), List.of(Column.text("site"),
            Column.text("q").withDomain(Domain.of(List.of("<", "="))), Column.number("wgt"), Column.number("lead")))
            .notes();
        assertWarned(notes, "\"lead\" as the value");
        assertWarned(notes, "\"q\"", "censoring column");
        assertWarned(notes, "\"wgt\"", "weight column");
    }

    @Test
    public void wideTablesAreToldFromLongOnes() {
        Stream.of("year#,Oak,Elm", "date$,s1#,s2#,s3#", "north,east,south,west")
            .forEach(names -> assertRefused(() -> guess(table(names)), "unpivot"));
        Stream.of("year#,rain", "hosp#,age#,cost", "id#,height,weight")
            .forEach(names -> assertFalse(names, ColumnGuess.isWide(table(names))));
        assertWarned(InputColumns.find(ColumnChoice.guessed(), table("site$,y1990,y1991,y1992")).notes(), "unpivot");
    }
}
