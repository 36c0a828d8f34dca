package org.example.repdens.cli;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

import org.example.repdens.cli.io.OutputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.view.Page;
import org.example.repdens.core.view.Pictures;

/** A picture or an interactive page, as the ending of the file's name says. */
record ViewFile(OutputFile file, boolean isPicture, Console console) {
    static final String NO_FONTS = "Pictures cannot be drawn, because Java finds no fonts. On Debian or Ubuntu, "
        + "install fontconfig, fonts-dejavu-core, libfreetype6 and libharfbuzz0b. Pages (.html) need none.";

    static ViewFile open(Job job, Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        boolean picture = name.endsWith(".png");
        if (!picture && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InputException("Cannot tell what to write to \"" + path + "\". End its name with .png for a "
                + "picture, or with .html for an interactive page.");
        }
        if (picture && !canDraw()) {
            throw new InputException(NO_FONTS);
        }
        return new ViewFile(job.output(path), picture, job.console());
    }

    /** Bare servers lack fonts or their libraries, and each version of Java fails on that in its own way. */
    static boolean canDraw() {
        try {
            new TextLayout("x", new Font(Font.SANS_SERIF, Font.PLAIN, 1), new FontRenderContext(null, true, true))
                .getAdvance();
            return true;
        } catch (InternalError | LinkageError | RuntimeException e) {
            return false;
        }
    }

    void show(DensityFamily family) {
        write(() -> Pictures.modes(family), () -> Page.of(family));
    }

    void show(Comparison comparison) {
        write(() -> Pictures.evaluation(comparison), () -> Page.of(comparison));
    }

    /** A page holds all groups; only a picture asks for one. */
    void show(FittedDensities densities, Supplier<FittedGroup> group) {
        write(() -> Pictures.group(densities, group.get()), () -> Page.of(densities));
    }

    private void write(Supplier<byte[]> picture, Supplier<Page> source) {
        if (isPicture) {
            file.write(picture.get());
            return;
        }
        Page page = source.get();
        page.warnings().forEach(console::warn);
        file.write(page.html().getBytes(StandardCharsets.UTF_8));
    }
}
