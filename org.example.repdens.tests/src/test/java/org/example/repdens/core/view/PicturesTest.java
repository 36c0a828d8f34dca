package org.example.repdens.core.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.view.chart.Style;
import org.junit.Test;

/** The pictures are read back by their colours, which do not depend on the fonts installed. */
public class PicturesTest {
    private static final DensityFamily FAMILY = Examples.TRAINING.withMethod(TrainingMethod.KDE).withScale(Scale.LOG)
        .train(Examples.stations());
    /** The heading and the legend end above this row of pixels. */
    private static final int HEADER = 150;
    private static final Color BAND = Style.BAND.colour();

    @Test
    public void aModeRunsFromBlueAtALowScoreToRedAtAHighOne() throws IOException {
        Random random = new Random(1);
        DensityFamily shifts = Examples.TRAINING.withMaxComponents(1).train(IntStream.range(0, 20).mapToObj(
            i -> DoubleStream.generate(() -> 0.1 * i + random.nextGaussian()).limit(100).toArray())
            .toArray(double[][]::new));
        BufferedImage image = read(Pictures.modes(shifts));
        double low = columns(image, Style.STEP0.colour()).getAverage();
        double high = columns(image, Style.STEP7.colour()).getAverage();
        double direction = Math.signum(shifts.density(1).mean() - shifts.density(-1).mean());
        assertTrue(low + " and " + high, direction * (high - low) > 20);
    }

    @Test
    public void aGroupHasItsEstimateItsBandAndItsKde() throws IOException {
        BufferedImage image = group(FitOptions.defaults(), 12, 15, 19, 22, 30);
        for (Color colour : List.of(Style.ESTIMATE.colour(), Style.KDE.colour(), BAND)) {
            assertTrue(colour.toString(), columns(image, colour).getCount() > 300);
        }
    }

    @Test
    public void levelZeroHasNoBandAndOneValueNoKde() throws IOException {
        BufferedImage image = group(FitOptions.defaults().withLevel(0), 20);
        assertTrue(columns(image, Style.ESTIMATE.colour()).getCount() > 300);
        assertEquals(0, columns(image, Style.KDE.colour()).getCount());
        // A blue line's soft edge may hit the band's colour.
        assertTrue(columns(image, BAND).getCount() < 50);
    }

    @Test
    public void aWorseEstimatorLiesFurtherRight() throws IOException {
        BufferedImage image = read(Pictures.evaluation(Examples.comparison()));
        BufferedImage allGroups = image.getSubimage(0, 0, image.getWidth(), HEADER + 240);
        assertTrue(columns(allGroups, Style.RIVAL.colour()).getAverage()
            > columns(allGroups, Style.FAMILY.colour()).getMax());
    }

    @Test
    public void picturesAndPagesAreTheSameInEveryLocale() {
        byte[] picture = Pictures.modes(FAMILY);
        String page = Page.of(FAMILY).html();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertArrayEquals(picture, Pictures.modes(FAMILY));
            assertEquals(page, Page.of(FAMILY).html());
        } finally {
            Locale.setDefault(before);
        }
    }

    private static BufferedImage group(FitOptions options, double... values) throws IOException {
        FittedDensities densities = Examples.fit(FAMILY, options, List.of(Group.of(Examples.MARKUP, values)));
        return read(Pictures.group(densities, densities.groups().get(0)));
    }

    private static BufferedImage read(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    /** The horizontal places of a colour's pixels, below the header. */
    private static IntSummaryStatistics columns(BufferedImage image, Color colour) {
        return IntStream.range(HEADER, image.getHeight()).flatMap(y -> IntStream.range(0, image.getWidth())
            .filter(x -> image.getRGB(x, y) == colour.getRGB())).summaryStatistics();
    }
}
