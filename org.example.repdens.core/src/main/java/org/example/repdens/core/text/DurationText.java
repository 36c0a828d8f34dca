package org.example.repdens.core.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time, as clocks, databases and ISO 8601 write them. */
public final class DurationText {

    public static final String SECONDS = "seconds";
    public static final String DAYS = "days";
    /** 1:23 is 83 of these, since nothing says which it is. */
    public static final String SECONDS_OR_MINUTES = "seconds if m:ss, or minutes if h:mm";

    private static final Pattern CLOCK = Pattern.compile(
        "([-−])?(?:(\\d{1,9}) days?,? )?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?(?:[.,](\\d{1,9}))?");
    private static final Pattern WHOLE_DAYS = Pattern.compile("P(-?\\d{1,9})D");
    private static final int SIXTY = 60;
    private static final int HOURS_A_DAY = 24;

    private DurationText() {
    }

    /** Empty for any other text, and for months and years, which have no fixed length. */
    public static Optional<Amount> parse(String text) {
        if (text.indexOf(':') > 0) {
            return clock(CLOCK.matcher(text));
        }
        if (!text.startsWith("P") && !text.startsWith("-P")) {
            return Optional.empty();
        }
        Matcher days = WHOLE_DAYS.matcher(text);
        if (days.matches()) {
            return Optional.of(Amount.known(Double.parseDouble(days.group(1)), DAYS));
        }
        try {
            Duration duration = Duration.parse(text);
            return Optional.of(Amount.known(BigDecimal.valueOf(duration.getSeconds())
                .add(BigDecimal.valueOf(duration.getNano(), 9)).doubleValue(), SECONDS));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<Amount> clock(Matcher parts) {
        if (!parts.matches() || parts.group(2) != null && (parts.group(5) == null || parts.group(1) != null)) {
            return Optional.empty();
        }
        long first = Long.parseLong(parts.group(3))
            + (parts.group(2) == null ? 0 : HOURS_A_DAY * Long.parseLong(parts.group(2)));
        long whole = SIXTY * first + Long.parseLong(parts.group(4));
        whole = parts.group(5) == null ? whole : SIXTY * whole + Long.parseLong(parts.group(5));
        double length = Double.parseDouble(whole + "." + Objects.requireNonNullElse(parts.group(6), "0"));
        return Optional.of(Amount.known(parts.group(1) == null ? length : -length,
            parts.group(5) == null ? SECONDS_OR_MINUTES : SECONDS));
    }
}
