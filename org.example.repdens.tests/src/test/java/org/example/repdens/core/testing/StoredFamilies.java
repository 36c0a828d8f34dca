package org.example.repdens.core.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;

/** Small families as each format version stores them. The files are never written again: users have such files. */
public final class StoredFamilies {
    public static final String BY_KDE = "stored/kde-1.family";
    public static final String BY_LIKELIHOOD = "stored/likelihood-log-1.family";
    public static final String WITH_CODES = "stored/kde-2.family";
    public static final String PREDICTIVE = "stored/likelihood-2.family";
    public static final String WITH_COVARIATES = "stored/covariates-2.family";
    public static final String WITH_PILES = "stored/piles-3.family";
    public static final String WITH_SIGNS = "stored/signs-3.family";

    private StoredFamilies() {
    }

    public static String text(String name) {
        return String.join("\n", Resources.lines(name)) + "\n";
    }

    public static DensityFamily read(String text) throws IOException {
        return FamilyFormat.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    public static DensityFamily named(String name) {
        try {
            return read(text(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
