package org.example.repdens.core.table;

/** A column of an input or result table. Its domain is a hint, and no part of its identity. */
public record Column(String name, ColumnType type, Domain domain) {
    public Column(String name, ColumnType type) {
        this(name, type, Domain.UNKNOWN);
    }

    public static Column text(String name) {
        return new Column(name, ColumnType.TEXT);
    }

    public static Column whole(String name) {
        return new Column(name, ColumnType.WHOLE_NUMBER);
    }

    public static Column number(String name) {
        return new Column(name, ColumnType.NUMBER);
    }

    public Column withDomain(Domain known) {
        return new Column(name, type, known);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column && name.equals(column.name) && type == column.type;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
