package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.concurrent.CancellationException;

import org.example.repdens.core.InputException;
import org.knime.core.node.CanceledExecutionException;

/** KNIME reports a failure to load or save a port only if it comes as one of two checked exceptions. */
final class Storage {
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private Storage() {
    }

    static <T> T read(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static <T> T cancellable(Work<T> work) throws IOException, CanceledExecutionException {
        try {
            return read(work);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        }
    }
}
