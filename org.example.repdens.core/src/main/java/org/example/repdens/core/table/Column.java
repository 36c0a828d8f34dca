package org.example.repdens.core.table;

/** A column of an input or result table. */
public record Column(String name, ColumnType type) {
    public static Column text(String name) {
        return new Column(name, ColumnType.TEXT);
    }

    public static Column whole(String name) {
        return new Column(name, ColumnType.WHOLE_NUMBER);
    }

    public static Column number(String name) {
        return new Column(name, ColumnType.NUMBER);
    }
}
