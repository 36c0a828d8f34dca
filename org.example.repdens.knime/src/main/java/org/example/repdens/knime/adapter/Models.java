package org.example.repdens.knime.adapter;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.example.repdens.core.InputException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireConfigureOrRearrangeColumns;

/** Makes a node's model from its two halves, turning the core's errors and warnings into KNIME's. */
public final class Models {
    /** Sets the output specs, and gives the warnings. */
    @FunctionalInterface
    public interface Configure {
        List<String> run(ConfigureInput in, ConfigureOutput out);
    }

    /** Sets the outputs. */
    @FunctionalInterface
    public interface Execute {
        void run(Execution execution) throws CanceledExecutionException;
    }

    private Models() {
    }

    public static DefaultModel of(RequireConfigureOrRearrangeColumns model, Configure configure, Execute execute) {
        return model.configure((in, out) -> check(() -> warn(configure.run(in, out), out::setWarningMessage)))
            .execute((in, out) -> execute(execute, in, out));
    }

    /** Runs what checks settings or specs. */
    public static void check(Runnable checks) throws InvalidSettingsException {
        try {
            checks.run();
        } catch (InputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    private static void execute(Execute execute, ExecuteInput in, ExecuteOutput out)
        throws CanceledExecutionException, KNIMEException {
        Execution execution = new Execution(in, out);
        try {
            execute.run(execution);
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (InputException e) {
            throw new KNIMEException(e.getMessage(), e);
        }
        warn(execution.warnings(), out::setWarningMessage);
    }

    /** A node has one message, so each warning gets a line of it. */
    private static void warn(List<String> warnings, Consumer<String> message) {
        if (!warnings.isEmpty()) {
            message.accept(String.join("\n", warnings));
        }
    }
}
