package org.example.repdens.core.steps.store;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** The ports' specs in a saved workflow. */
public class SpecFormatTest {
    private static final FamilySpec FAMILY = new FamilySpec(TrainingMethod.LIKELIHOOD, Scale.LOG, 7,
        List.of("site", "2"), "depth", List.of("area", "soil"), List.of("east", "north"), List.of(-99.0, 999.9));
    private static final FittedSpec FITTED = new FittedSpec(List.of("site", "2"), "depth", FAMILY);

    private static InputStream texts(int version, String... texts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StoredTexts.write(version, List.of(texts), out);
        return new ByteArrayInputStream(out.toByteArray());
    }

    @Test
    public void bothSpecsComeBack() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SpecFormat.write(FAMILY, out);
        SpecFormat.write(FITTED, out);

        InputStream in = new ByteArrayInputStream(out.toByteArray());
        assertEquals(FAMILY, SpecFormat.readFamilySpec(in));
        assertEquals(FITTED, SpecFormat.readFittedSpec(in));
    }

    @Test
    public void theTimeColumnComesBack() throws IOException {
        FamilySpec timed = Training.defaults().withTime("day").withClock(Clock.DATES)
            .withDateOrder(DateOrder.MONTH_FIRST).spec();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SpecFormat.write(timed, out);
        assertEquals(timed, SpecFormat.readFamilySpec(new ByteArrayInputStream(out.toByteArray())));
        assertEquals(Optional.of(new TimeColumn("day", Clock.DATES, DateOrder.MONTH_FIRST)),
            SpecFormat.readFittedSpec(texts(3, "depth", "1", "site", "0", "3", "day", "DATES", "MONTH_FIRST", "0"))
                .time());
    }

    @Test
    public void eachVersionIsReadAsDocumented() throws IOException {
        assertEquals(new FamilySpec(TrainingMethod.KDE, Scale.LINEAR, 6, List.of("1", "b"), "x"),
            SpecFormat.readFamilySpec(texts(1, "KDE", "LINEAR", "6", "x", "1", "b")));
        assertEquals(new FittedSpec(List.of("1", "b"), "x"), SpecFormat.readFittedSpec(texts(1, "x", "1", "b")));
        assertEquals(FAMILY, SpecFormat.readFamilySpec(texts(2, "LIKELIHOOD", "LOG", "7", "depth", "2", "site", "2",
            "2", "area", "soil", "2", "east", "north", "2", "-99.0", "999.9")));
        assertEquals(FITTED, SpecFormat.readFittedSpec(texts(2, "depth", "2", "site", "2", "4", "area", "soil", "east",
            "north")));
    }

    @Test
    public void damagedAndNewerSpecsAreRefused() {
        assertRefused(() -> SpecFormat.readFittedSpec(texts(2, "depth", "3", "site")), "damaged");
        assertRefused(() -> SpecFormat.readFittedSpec(texts(4, "depth")), "newer");
    }
}
