package org.knime.core.data.collection;

public interface SetDataValue extends CollectionDataValue { }
