package org.example.repdens.workflows;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.knime.core.data.TableBackendRegistry;
import org.knime.core.node.KNIMEConstants;

/** Runs the classes that its arguments name with JUnit, inside KNIME. They know our bundles only as users do. */
public final class Runner implements IApplication {
    static final Path ROOT = Path.of(System.getProperty("repdens.root"));
    static final Path RUN = Path.of(System.getProperty("repdens.run"));

    private static final int TRACE_LINES = 8;
    private static PrintStream report;

    /** For the build's output, which leaves out KNIME's console. */
    static void say(String line) {
        report.println(line);
    }

    @Override
    public Object start(IApplicationContext context) throws IOException, ClassNotFoundException {
        if (!Boolean.getBoolean("knime.globaltimer.disable") || InstanceScope.INSTANCE
            .getNode("org.knime.workbench.core").getBoolean("knime.sendAnonymousStatistics", true)) {
            throw new IllegalStateException("KNIME's usage statistics are not switched off.");
        }
        PortViewsAtStart.read();
        List<Class<?>> classes = new ArrayList<>();
        for (String name : (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)) {
            classes.add(Class.forName(getClass().getPackageName() + "." + name));
        }
        report = new PrintStream(Files.newOutputStream(RUN.resolve("report.txt")), true, StandardCharsets.UTF_8);
        say("KNIME " + KNIMEConstants.VERSION + ", Java " + Runtime.version().feature() + ", tables: "
            + TableBackendRegistry.getInstance().getDefaultBackendForNewWorkflows().getShortName());
        JUnitCore junit = new JUnitCore();
        junit.addListener(new Reporter());
        Result result = junit.run(classes.toArray(Class<?>[]::new));
        report.close();
        Files.write(RUN.resolve("outcome.properties"), List.of("failed=" + result.getFailureCount(), "passed="
            + Math.max(0, result.getRunCount() - result.getFailureCount() - result.getAssumptionFailureCount())));
        return EXIT_OK;
    }

    @Override
    public void stop() {
    }

    private static final class Reporter extends RunListener {
        private long start;

        @Override
        public void testStarted(Description test) {
            start = System.nanoTime();
        }

        @Override
        public void testFailure(Failure failure) {
            say("FAILED " + failure.getTestHeader());
            failure.getTrimmedTrace().lines().limit(TRACE_LINES).forEach(Runner::say);
        }

        @Override
        public void testAssumptionFailure(Failure skipped) {
            say("SKIPPED " + skipped.getTestHeader() + ": " + skipped.getMessage());
        }

        @Override
        public void testFinished(Description test) {
            say(String.format(Locale.ROOT, "%6.1f s  %s.%s", (System.nanoTime() - start) / 1e9,
                test.getTestClass().getSimpleName(), test.getMethodName()));
        }
    }
}
