package org.knime.core.data;

public interface DataCellFactory {
    interface FromString extends DataCellFactory {
        DataCell createCell(String input);
    }

    interface FromSimpleString extends FromString { }
}
