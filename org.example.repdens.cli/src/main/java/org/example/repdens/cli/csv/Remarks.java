package org.example.repdens.cli.csv;

import java.util.List;
import java.util.regex.Pattern;

/** Lines below the header that are no data. */
final class Remarks {
    private static final Pattern FORMAT = Pattern.compile("(?i)\\d*[sdn]");

    private Remarks() {
    }

    /** A row of a group such as "#1" is no comment. */
    static boolean isComment(List<String> cells, int width) {
        String first = cells.get(0);
        return first.equals("#") || first.startsWith("# ")
            ? cells.size() != width || cells.stream().noneMatch(CellKinds::isValue)
            : first.startsWith("#") && cells.size() == 1;
    }

    /** The widths and types that a USGS (RDB) file has below its column names, such as 15s, 10d and 8n. */
    static boolean isFormatLine(List<String> cells) {
        return cells.size() > 1 && cells.stream().allMatch(cell -> FORMAT.matcher(cell).matches())
            && cells.stream().anyMatch(cell -> cell.length() > 1);
    }
}
