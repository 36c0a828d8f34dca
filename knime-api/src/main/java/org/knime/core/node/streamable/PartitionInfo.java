package org.knime.core.node.streamable;

public final class PartitionInfo {
    private PartitionInfo() { }
}
