package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column's name says about its role, judged by its words: {@code stationID} has "station" and "id". */
final class ColumnName {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ROW_NUMBERS = Pattern.compile("|column 1|unnamed 0|row|rowid|index|idx|seq");
    private static final Set<String> DATES = words("year yr wy date dt datetime timestamp month jahr datum monat "
        + "année annee año fecha");
    /** These also end the names of measurements, such as a lead time. */
    private static final Set<String> TIMES = words("time tm day week hour quarter period t doy zeit");
    private static final Set<String> COORDINATES = words("lat latitude lon long lng longitude easting northing utm "
        + "coord coordinate xcoord ycoord breitengrad längengrad");
    private static final Set<String> IDENTIFIERS = words("id no nr num number code key cd index idx name uuid");
    private static final Set<String> ROWS = words("row rowid record rec obs observation sample event order transaction "
        + "invoice case line entry reading measurement serial seq sequence");
    private static final Set<String> GROUPS = words("group gruppe station stn site gauge gage river stream catchment "
        + "basin well location store shop branch customer supplier vendor ward hospital clinic school region country "
        + "state county district city town zip diagnosis category class type species product item sku machine sensor "
        + "device batch lot carrier route team department subject patient cohort segment");
    private static final Set<String> VALUES = words("value val va wert result measurement reading concentration");
    private static final Set<String> TRAITS = words("elevation elev altitude alt area");
    private static final Set<String> REMARKS = words("remark remarks note notes comment comments flag status unit "
        + "units quality qualifier censoring censored sign agency source");
    private static final Set<String> COUNTS = words("n count counts freq frequency");
    private static final Pattern WEIGHTS = Pattern.compile("w|wt|wgt|(survey|sampling|design|person) ?(weight|wt)s?");

    private final List<String> words;
    private final String whole;

    ColumnName(String name) {
        // What stands in brackets is a unit.
        words = BETWEEN_WORDS.splitAsStream(name.replaceFirst("(?<=.)[(\\[].*", "")).filter(word -> !word.isEmpty())
            .map(word -> word.toLowerCase(Locale.ROOT)).toList();
        whole = String.join(" ", words);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    private String last() {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    /** What the column names or numbers: "station" for both "station" and "station_id". */
    private String subject() {
        if (words.size() == 1 && whole.endsWith("id")) {
            return whole.substring(0, whole.length() - 2);
        }
        return words.size() > 1 && IDENTIFIERS.contains(last()) ? words.get(words.size() - 2) : last();
    }

    boolean is(String name) {
        return whole.equals(name);
    }

    boolean saysTime() {
        return DATES.contains(subject()) && !words.contains("per") || words.size() > 1 && words.get(0).equals("date")
            || TIMES.contains(whole) || words.size() == 2 && TIMES.contains(subject()) && saysIdentifier();
    }

    boolean saysCoordinate() {
        return words.stream().anyMatch(word -> COORDINATES.contains(word) && (!word.equals("long") || is(word)));
    }

    boolean saysIdentifier() {
        return IDENTIFIERS.contains(last());
    }

    /** A row's own number or name. */
    boolean saysRow() {
        return saysIdentifier() && ROWS.contains(subject()) || ROW_NUMBERS.matcher(whole).matches();
    }

    boolean saysGroup() {
        return GROUPS.contains(subject()) || GROUPS.contains(last());
    }

    boolean saysValue() {
        return VALUES.contains(last());
    }

    boolean saysTrait() {
        return TRAITS.contains(last());
    }

    boolean saysRemark() {
        return REMARKS.contains(subject());
    }

    boolean saysCount() {
        return COUNTS.contains(whole);
    }

    boolean saysWeight() {
        return WEIGHTS.matcher(whole).matches();
    }

    /** The same for "st1" and "st27"; empty for a name without digits. */
    Optional<String> series() {
        return Optional.of(whole.replaceAll("\\d+", "#")).filter(pattern -> pattern.contains("#"));
    }
}
