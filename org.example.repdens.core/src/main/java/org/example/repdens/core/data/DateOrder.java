package org.example.repdens.core.data;

/** How to read a date such as 03/04/2024 or 03/04/05. */
public enum DateOrder {
    /** The column's other dates decide. */
    AUTOMATIC,
    DAY_FIRST,
    MONTH_FIRST,
    /** Year, month, day. Only a year of two digits needs this. */
    YEAR_FIRST
}
