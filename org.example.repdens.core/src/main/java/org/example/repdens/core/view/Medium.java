package org.example.repdens.core.view;

/** Where a page is shown. */
enum Medium {
    /** It can show only what it holds. */
    FILE,
    /** It can ask the core for more. */
    KNIME
}
