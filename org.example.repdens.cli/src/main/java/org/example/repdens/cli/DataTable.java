package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.cli.csv.CsvTable;
import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;

/** An opened CSV file, with the user's choice of columns spelled as in the file where only the case differs. */
record DataTable(CsvTable rows, ColumnChoice choice) {
    /** The {@code usual} names, those of an earlier step, help to find the header if the user has named none. */
    static DataTable open(Job job, Path path, CsvFlags form, ColumnChoice choice, List<String> usual) {
        List<String> named = choice.names();
        CsvTable rows = job.table(path, form.options(named.isEmpty() ? usual : named));
        List<String> groups = choice.groups().stream().flatMap(name -> listed(name, rows).stream()).toList();
        explainUnits(job, rows, groups, choice.value().map(name -> spell(name, rows)));
        return new DataTable(rows, choice.renamed(name -> spell(name, rows)).withGroups(groups));
    }

    /** The steps see such a column only as text, and could guess another as the value. */
    private static void explainUnits(Job job, CsvTable rows, List<String> groups, Optional<String> value) {
        for (int column = 0; column < rows.columns().size(); column++) {
            String name = rows.columns().get(column).name();
            if (value.equals(Optional.of(name))) {
                rows.unitIn(column).ifPresent(cause -> {
                    throw new InputException(cause);
                });
            } else if (value.isEmpty() && !groups.contains(name)) {
                rows.unitIn(column).ifPresent(job.console()::warn);
            }
        }
    }

    static List<String> names(List<String> groups, String value) {
        return Stream.concat(groups.stream(), Stream.of(value)).toList();
    }

    /** "sex,diagnosis" means two columns, unless one has that very name. */
    private static List<String> listed(String names, CsvTable rows) {
        List<String> present = rows.columns().stream().map(Column::name).toList();
        List<String> parts = Stream.of(names.split(",", -1)).map(name -> spell(name, rows)).toList();
        String whole = spell(names, rows);
        return !present.contains(whole) && present.containsAll(parts) ? parts : List.of(whole);
    }

    private static String spell(String name, CsvTable rows) {
        List<String> alike = rows.columns().stream().map(Column::name).filter(name.strip()::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    /** These names of columns as the file has them. */
    List<String> spelled(List<String> names) {
        return names.stream().map(name -> spell(name, rows)).toList();
    }

    List<Column> columns() {
        return rows.columns();
    }
}
