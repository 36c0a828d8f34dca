package org.example.repdens.cli.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.steps.store.SpecFormat;

/**
 * A family in the form that KNIME's Model Writer writes and its Model Reader reads: a zip of a table of contents, the
 * spec and the family, the last two each in a zip of its own. No method closes its stream.
 */
public final class KnimeModelFile {
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};
    private static final String PORTS = "org.example.repdens.knime.port.";
    private static final String FAMILY_PORT = PORTS + "FamilyPortObject";
    private static final String CONTENTS_ENTRY = "content.xml";
    private static final String OBJECT_ENTRY = "object.file";
    private static final int MOST_CONTENTS_BYTES = 1 << 16;
    private static final String CONTENTS = """
        <?xml version="1.0" encoding="UTF-8"?>
        <config xmlns="http://www.knime.org/2008/09/XMLConfig" key="content">
            <entry key="version" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="%s"/>
            <entry key="port_object_class" type="xstring" value="%s"/>
        </config>
        """.formatted(PORTS + "FamilyPortSpec", FAMILY_PORT);

    @FunctionalInterface
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private KnimeModelFile() {
    }

    /** Whether a file of this name is meant for KNIME. */
    public static boolean isNamed(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".model");
    }

    /** Reads this form or the plain one, whichever the stream holds. */
    public static DensityFamily read(InputStream stream) throws IOException {
        BufferedInputStream in = new BufferedInputStream(stream);
        in.mark(ZIP_START.length);
        boolean zipped = Arrays.equals(in.readNBytes(ZIP_START.length), ZIP_START);
        in.reset();
        try {
            return zipped ? readZip(new ZipInputStream(in)) : FamilyFormat.read(in);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static DensityFamily readZip(ZipInputStream zip) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null) {
            throw damaged();
        }
        if (!entry.getName().equals(CONTENTS_ENTRY)) {
            throw new InputException("It is not a family: it is a zip file that KNIME's Model Writer did not write.");
        }
        if (!new String(zip.readNBytes(MOST_CONTENTS_BYTES), StandardCharsets.UTF_8).contains(FAMILY_PORT)) {
            throw new InputException("It is not a family but another kind of KNIME model. Connect Model Writer to "
                + "the first output of Repeated Density Training.");
        }
        zip.getNextEntry();
        entry = zip.getNextEntry();
        ZipInputStream object = new ZipInputStream(zip);
        if (entry == null || !entry.getName().equals(OBJECT_ENTRY) || object.getNextEntry() == null) {
            throw damaged();
        }
        return FamilyFormat.read(object);
    }

    private static InputException damaged() {
        return new InputException("The KNIME model file is damaged. Write it again, or get a new copy.");
    }

    public static void write(DensityFamily family, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        add(zip, CONTENTS_ENTRY, entry -> entry.write(CONTENTS.getBytes(StandardCharsets.UTF_8)));
        add(zip, "objectSpec.file", zipped("portSpec.file", entry -> SpecFormat.write(family.spec(), entry)));
        add(zip, OBJECT_ENTRY, zipped("portObject.file", entry -> FamilyFormat.write(family, entry)));
        zip.finish();
    }

    private static Content zipped(String name, Content content) {
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            add(zip, name, content);
            zip.finish();
        };
    }

    private static void add(ZipOutputStream zip, String name, Content content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed time, so that the same family gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        content.writeTo(zip);
        zip.closeEntry();
    }
}
