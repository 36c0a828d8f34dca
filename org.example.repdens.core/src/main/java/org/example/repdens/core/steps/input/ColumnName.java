package org.example.repdens.core.steps.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's name says about its role, judged by its words: {@code stationID} has "station" and "id". */
final class ColumnName {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ROW_NUMBERS = Pattern.compile("|column 1|unnamed 0|row|row ?ids?|index|idx|seq");
    private static final String AGGREGATES = "sum|mean|average|avg|median|max|maximum|min|minimum|first|last|mode";
    /** As KNIME's GroupBy and SQL name a result: Max*(flow), or flow (Maximum). */
    private static final Pattern AGGREGATED = Pattern.compile(
        "(?i)(?:" + AGGREGATES + ")\\*?\\((.+)\\)|.+ \\((?:" + AGGREGATES + ")\\*?\\)");
    private static final Pattern COUNTED = Pattern.compile("(?i).+ \\(count\\*?\\)");
    /** What KNIME's Unpivot and pandas' melt call the former columns, and a load test its requests. */
    private static final Set<String> GROUP_NAMES = Set.of("column names", "variable", "label", "endpoint");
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
    private static final Set<String> VALUES = words("value values val va wert result measurement reading "
        + "concentration elapsed latency");
    private static final Set<String> TRAITS = words("elevation elev altitude alt area");
    private static final Set<String> SIZES = words("m km ha mi ft m2 km2 mi2 sq sqkm sqmi sqft acres masl va");
    private static final Set<String> REMARKS = words("remark remarks note notes comment comments flag status unit "
        + "units quality qualifier censoring censored sign agency source");
    private static final Set<String> COUNTS = words("n count counts freq frequency");
    private static final Pattern WEIGHTS = Pattern.compile("w|wt|wgt|(survey|sampling|design|person) ?(weight|wt)s?");

    private final List<String> words;
    private final String whole;
    private final boolean aggregated;
    private final boolean counted;

    ColumnName(String name) {
        Matcher aggregate = AGGREGATED.matcher(name);
        aggregated = aggregate.matches();
        counted = COUNTED.matcher(name).matches();
        String bare = aggregated && aggregate.group(1) != null ? aggregate.group(1) : name;
        // What stands in brackets is a unit.
        words = BETWEEN_WORDS.splitAsStream(bare.replaceFirst("(?<=.)[(\\[].*", "")).filter(word -> !word.isEmpty())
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
            || TIMES.contains(whole) || is("time stamp")
            || words.size() == 2 && TIMES.contains(subject()) && saysIdentifier();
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
        return (GROUPS.contains(subject()) || GROUPS.contains(last()) || GROUP_NAMES.contains(whole)) && !saysFormat()
            && !aggregated && !counted;
    }

    boolean saysValue() {
        return VALUES.contains(last()) && !saysTrait() && !counted;
    }

    boolean saysTrait() {
        int end = words.size();
        while (end > 1 && SIZES.contains(words.get(end - 1))) {
            end--;
        }
        return end > 0 && TRAITS.contains(words.get(end - 1));
    }

    private boolean saysFormat() {
        return is("data type") || is("content type");
    }

    /** Whether each cell sums up several values. */
    boolean saysAggregate() {
        return aggregated || !words.isEmpty() && (words.get(0).matches(AGGREGATES) || last().matches(AGGREGATES));
    }

    boolean saysRemark() {
        return REMARKS.contains(subject()) || saysFormat();
    }

    boolean saysCount() {
        return COUNTS.contains(whole) || counted;
    }

    boolean saysCumulative() {
        return words.stream().anyMatch(word -> word.matches("cum|cumul|cumsum|cumulative|cumulated"));
    }

    boolean saysWeight() {
        return WEIGHTS.matcher(whole).matches();
    }

    /** The same for "st1" and "st27"; empty for a name without digits. */
    Optional<String> series() {
        return Optional.of(whole.replaceAll("\\d+", "#")).filter(pattern -> pattern.contains("#"));
    }
}
