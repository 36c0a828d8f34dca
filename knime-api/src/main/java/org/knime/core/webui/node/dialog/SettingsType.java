package org.knime.core.webui.node.dialog;

public enum SettingsType { MODEL }
