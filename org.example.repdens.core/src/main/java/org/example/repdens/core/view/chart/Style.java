package org.example.repdens.core.view.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The looks of pictures and pages alike. Blue, orange and grey stay apart for colour-blind readers, and lines differ in
 * their dashes too.
 */
public enum Style {
    ESTIMATE(0x0b62a8, 2.7),
    BAND(0xcfe2f3, 0),
    KDE(0xd97706, 1.8, 7, 5),
    POPULATION(0x566372, 1.9, 0.5f, 4),
    MEAN(0x1d2733, 1.9, 5, 5),
    VALUES(0x1d2733, 1.3),
    CENSORED(0xa51429, 1.3),
    FAMILY(0x0b62a8, 1.6),
    RIVAL(0xd97706, 1.6),
    LEVEL(0x1d2733, 2),
    GUIDE(0x8793a1, 1, 3, 3),
    CONTOUR(0xb4bec9, 1),
    CROWD(0xb4bec9, 0),
    /** These five tell compared groups apart. */
    GROUP0(0x0b62a8, 2.4),
    GROUP1(0xd55e00, 2.4, 9, 5),
    GROUP2(0x007a5a, 2.4, 0.5f, 5),
    GROUP3(0xa8468c, 2.4, 16, 5),
    GROUP4(0x1d2733, 2.4, 4, 5),
    /** These eight run from a low score to a high one. */
    STEP0(0x14508f, 1.7),
    STEP1(0x3479b8, 1.7),
    STEP2(0x68a3d0, 1.7),
    STEP3(0xa3c8e4, 1.7),
    STEP4(0xf3b9a2, 1.7),
    STEP5(0xe58368, 1.7),
    STEP6(0xcc4a40, 1.7),
    STEP7(0xa51429, 1.7);

    public static final List<Style> LOW_TO_HIGH = List.copyOf(EnumSet.range(STEP0, STEP7));

    private final int colour;
    private final double width;
    private final float[] dashes;

    Style(int colour, double width, float... dashes) {
        this.colour = colour;
        this.width = width;
        this.dashes = dashes;
    }

    public Color colour() {
        return new Color(colour);
    }

    Stroke stroke() {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1,
            dashes.length == 0 ? null : dashes, 0);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A rule for each style, for the pages. */
    public static String css() {
        return Stream.of(values()).map(style -> String.format(Locale.ROOT,
            "svg .%s { color: #%06x; stroke-width: %s;%s }\n", style.key(), style.colour, style.width,
            style.dashes.length == 0 ? "" : " stroke-dasharray: " + style.dashes[0] + " " + style.dashes[1] + ";"))
            .collect(Collectors.joining());
    }
}
