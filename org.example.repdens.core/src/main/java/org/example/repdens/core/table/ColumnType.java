package org.example.repdens.core.table;

/** What a column holds, as far as the steps care. */
public enum ColumnType {
    TEXT, WHOLE_NUMBER, NUMBER,
    /** Dates, flags and the like: they can define groups, but are never values. */
    OTHER;

    public boolean isNumeric() {
        return this == WHOLE_NUMBER || this == NUMBER;
    }
}
