package org.example.repdens.cli.csv;

import java.nio.charset.Charset;
import java.util.List;

import org.example.repdens.core.text.DecimalMark;

/**
 * What the user has said about a CSV file. Whatever is null is worked out from the file.
 *
 * @param knownColumns names that the header is expected to hold, which tells it from titles above it
 */
public record CsvOptions(Character delimiter, DecimalMark decimal, Charset encoding, List<String> knownColumns) {
    public static final CsvOptions DETECT = new CsvOptions(null, null, null, List.of());
}
