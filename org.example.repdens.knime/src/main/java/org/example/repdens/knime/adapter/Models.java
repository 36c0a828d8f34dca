package org.example.repdens.knime.adapter;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.RequireConfigureOrRearrangeColumns;

/** Turns the core's errors and warnings into KNIME's, and makes a node's model from its two halves. */
public final class Models {
    /** Sets the output specs, and gives the warnings. */
    @FunctionalInterface
    public interface Configure {
        List<String> run(ConfigureInput in, ConfigureOutput out);
    }

    /**
     * What a node does when it is executed.
     *
     * @param <T> its result
     * @param <E> what else it may throw
     */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private Models() {
    }

    public static DefaultModel of(RequireConfigureOrRearrangeColumns model, Configure configure,
        Consumer<Execution> execute) {
        return model.configure((in, out) -> check(() -> warn(configure.run(in, out), out::setWarningMessage)))
            .execute((in, out) -> warn(execute(() -> {
                Execution execution = new Execution(in, out);
                execute.accept(execution);
                return execution.warnings();
            }), out::setWarningMessage));
    }

    /** Runs what checks settings or specs. */
    public static void check(Runnable checks) throws InvalidSettingsException {
        checked(() -> {
            checks.run();
            return null;
        });
    }

    /** Gives what is made from settings or specs, if they pass its checks. */
    public static <T> T checked(Supplier<T> made) throws InvalidSettingsException {
        try {
            return made.get();
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    public static <T, E extends Exception> T execute(Work<T, E> work)
        throws CanceledExecutionException, KNIMEException, E {
        try {
            return work.run();
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (InputException e) {
            throw new KNIMEException(e.getMessage(), e);
        }
    }

    /** A node has one message, so each warning gets a line of it. */
    public static void warn(List<String> warnings, Consumer<String> message) {
        if (!warnings.isEmpty()) {
            message.accept(String.join("\n", warnings));
        }
    }
}
