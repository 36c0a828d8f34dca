package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.cli.csv.CsvTable;
import org.example.repdens.cli.csv.WideTable;
import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.ColumnGuess;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Table;
import org.example.repdens.core.text.Words;

/** An opened CSV file, with the user's choice of columns spelled as in the file where only the case differs. */
record DataTable(Table<String> rows, ColumnChoice choice) {
    /** The {@code usual} names, those of an earlier step, help to find the header if the user has named none. */
    static DataTable open(Job job, Path path, CsvFlags form, ColumnChoice choice, List<String> usual) {
        List<String> known = choice.names().isEmpty() ? usual : choice.names();
        CsvTable rows = job.table(path, form.options(known));
        List<String> present = rows.columns().stream().map(Column::name).toList();
        List<String> groups = choice.groups().stream().flatMap(name -> listed(name, present).stream()).toList();
        ColumnChoice spelled = choice.renamed(name -> spell(name, present)).withGroups(groups);
        List<String> expected = choice.names().isEmpty() ? usual.stream().map(name -> spell(name, present)).toList()
            : spelled.names();
        // One flag serves all of a command's files, and one of them may have a row for each value.
        if (form.isWide() && (expected.size() < 2 || !present.containsAll(expected))) {
            return unpivoted(job, rows, choice);
        }
        if (expected.stream().noneMatch(present::contains) && ColumnGuess.isWide(rows.columns())) {
            throw new InputException("The table seems to have a column for each group ("
                + Words.quotedList(ColumnGuess.wideGroups(rows.columns()).stream().map(Column::name).toList())
                + "). If so, give --wide; if not, name its columns with --group and --value.");
        }
        return new DataTable(rows, spelled);
    }

    private static DataTable unpivoted(Job job, CsvTable rows, ColumnChoice choice) {
        ColumnChoice fixed = ColumnChoice.guessed().withGroups(List.of(WideTable.GROUP)).withValue(WideTable.VALUE);
        if (!fixed.names().containsAll(choice.names())) {
            throw new InputException("With --wide each numeric column is a group, so no column can be chosen as "
                + "group, value, count, weight, status or the like. Leave out either --wide or those flags.");
        }
        WideTable wide = new WideTable(rows);
        job.console().note(wide.note());
        return new DataTable(wide, fixed);
    }

    static List<String> names(List<String> groups, String value) {
        return Stream.concat(groups.stream(), Stream.of(value)).toList();
    }

    /** "sex,diagnosis" means two columns, unless one has that very name. */
    private static List<String> listed(String names, List<String> present) {
        List<String> parts = Stream.of(names.split(",", -1)).map(name -> spell(name, present)).toList();
        String whole = spell(names, present);
        return !present.contains(whole) && present.containsAll(parts) ? parts : List.of(whole);
    }

    /** NumPy writes the column names as a comment. */
    private static String spell(String name, List<String> present) {
        List<String> alike = present.stream()
            .filter(other -> name.strip().equalsIgnoreCase(other) || ("# " + name).equalsIgnoreCase(other)).toList();
        return alike.size() == 1 ? alike.get(0) : name;
    }

    /** These names of columns as the file has them. */
    List<String> spelled(List<String> names) {
        List<String> present = columns().stream().map(Column::name).toList();
        return names.stream().map(name -> spell(name, present)).toList();
    }

    List<Column> columns() {
        return rows.columns();
    }
}
