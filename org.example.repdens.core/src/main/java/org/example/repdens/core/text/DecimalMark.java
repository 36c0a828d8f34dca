package org.example.repdens.core.text;

import java.util.Locale;

/** What stands before a number's fraction. The other sign may then separate its thousands. */
public enum DecimalMark {
    POINT('.'), COMMA(',');

    private final char sign;

    DecimalMark(char sign) {
        this.sign = sign;
    }

    public char sign() {
        return sign;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
