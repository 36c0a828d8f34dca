package org.example.repdens.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.store.FittedFormat;

/**
 * The fitted densities that are in memory, by a random name that is stored with them. KNIME copies a port for each
 * execution by storing and loading it. The densities never change, so loading can give back the very same ones.
 */
final class LiveFits {
    private static final String MARK = "fit ";
    private static final String COPIER = "org.knime.core.node.Node.copyPortObject";
    private static final int LINE_LENGTH = line(new UUID(0, 0)).length;
    private static final Map<UUID, Reference<FittedDensities>> LIVE = new ConcurrentHashMap<>();

    record Named(UUID name, FittedDensities densities) { }

    private LiveFits() {
    }

    static Named add(FittedDensities densities) {
        return add(UUID.randomUUID(), densities);
    }

    private static Named add(UUID name, FittedDensities densities) {
        LIVE.values().removeIf(reference -> reference.refersTo(null));
        LIVE.put(name, new WeakReference<>(densities));
        return new Named(name, densities);
    }

    private static byte[] line(UUID name) {
        return (MARK + name + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    static void write(Named fit, OutputStream out, Monitor monitor) throws IOException {
        out.write(line(fit.name()));
        if (!isForACopy()) {
            FittedFormat.write(fit.densities(), out, monitor);
        }
    }

    /**
     * A copy is loaded at once, while KNIME holds the original, so the name is enough; a million groups would cost
     * seconds in each round of a loop. Only the caller tells a copy from a save. Any other caller gets everything,
     * so if KNIME renames its method, copies are only slower.
     */
    private static boolean isForACopy() {
        return StackWalker.getInstance().walk(frames -> frames
            .dropWhile(frame -> frame.getClassName().startsWith(LiveFits.class.getPackageName())).findFirst()
            .filter(caller -> COPIER.equals(caller.getClassName() + "." + caller.getMethodName())).isPresent());
    }

    /** Version 1.0 stored no name. */
    static Named read(InputStream stored, Monitor monitor) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stored, LINE_LENGTH);
        byte[] start = in.readNBytes(LINE_LENGTH);
        String line = new String(start, StandardCharsets.US_ASCII);
        if (!line.matches(MARK + "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\n")) {
            in.unread(start);
            return add(FittedFormat.read(in, monitor));
        }
        UUID name = UUID.fromString(line.substring(MARK.length()).strip());
        FittedDensities live = Optional.ofNullable(LIVE.get(name)).map(Reference::get).orElse(null);
        if (live != null) {
            return new Named(name, live);
        }
        int next = in.read();
        if (next < 0) {
            throw new IOException("These fitted densities were handed on by name, and are no longer in memory. Reset "
                + "Repeated Density Fit and execute it again.");
        }
        in.unread(next);
        return add(name, FittedFormat.read(in, monitor));
    }
}
