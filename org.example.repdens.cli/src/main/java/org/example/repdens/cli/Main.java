package org.example.repdens.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

import org.example.repdens.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code repdens}: picks the command, and turns every failure into a message and an exit code. */
@Command(name = "repdens", mixinStandardHelpOptions = true, versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT, sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100,
    description = "Estimates the distribution of one measurement in each of many groups, most of them small.",
    subcommands = {
        DemoCommand.class,
        PeaksCommand.class,
        TrainCommand.class,
        FitCommand.class,
        ViewCommand.class,
        PredictCommand.class,
        SampleCommand.class,
        EvaluateCommand.class,
        StudyCommand.class,
        CommandLine.HelpCommand.class,
    })
public final class Main {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;
    static final int OUT_OF_MEMORY = 3;
    static final int INTERNAL_ERROR = 70;
    /** What a shell reports for any tool whose reader has gone, as after {@code | head}. */
    static final int CLOSED_PIPE = 141;

    private static final String FIRST_STEPS = """

        Start with 'repdens demo'. Then, on a CSV file with a column of groups and a column of values:
          repdens train data.csv -o data.repdens
          repdens fit data.repdens data.csv -o summary.csv --view groups.html
        'repdens COMMAND --help' lists a command's options.""";

    static {
        // Spares each start picocli's search for Groovy, and its converters for dates and databases.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private final Console console;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] arguments) {
        // Not System.out, which hides a full disk.
        System.exit(run(new Console(System.in, new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err), Boolean.getBoolean("repdens.terminal")), arguments));
    }

    static int run(Console console, String... arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true);
        CommandLine commands = new CommandLine(new Main(console)).setOut(out).setErr(console.err())
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, given) -> explainUsage(e, console))
            .setExecutionExceptionHandler((e, command, parsed) -> explain(e, console));
        Converters.register(commands);
        // Not in the annotation, from which the commands would inherit it.
        commands.getCommandSpec().usageMessage().footer(FIRST_STEPS);
        try {
            if (arguments.length == 0) {
                commands.usage(console.err());
                return BAD_USAGE;
            }
            return commands.execute(arguments);
        } catch (Error e) {
            return explain(e, console);
        } finally {
            out.flush();
            console.clearProgress();
        }
    }

    Console console() {
        return console;
    }

    private static int explainUsage(ParameterException e, Console console) {
        console.error(e.getMessage().replaceFirst("^Error: ", ""));
        UnmatchedArgumentException.printSuggestions(e, console.err());
        CommandSpec command = e.getCommandLine().getCommandSpec();
        if (e instanceof MissingParameterException || e instanceof UnmatchedArgumentException) {
            Arrays.stream(command.usageMessage().customSynopsis()).limit(1)
                .forEach(synopsis -> console.note("Usage: " + synopsis));
        }
        console.note("See '" + command.qualifiedName() + " --help'.");
        return BAD_USAGE;
    }

    private static int explain(Throwable failure, Console console) {
        if (System.getenv("REPDENS_DEBUG") != null) {
            failure.printStackTrace(console.err());
        }
        if (failure.getCause() instanceof IOException e && "Broken pipe".equals(e.getMessage())) {
            return CLOSED_PIPE;
        }
        if (failure instanceof InputException) {
            console.error(failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            console.error("Out of memory, with a limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Memory "
                + "grows with the number of groups: check the group column, or raise the limit, for example with "
                + "JAVA_TOOL_OPTIONS=-Xmx8g.");
            return OUT_OF_MEMORY;
        }
        console.error("A fault in repdens itself: " + failure + ". Please report it; REPDENS_DEBUG=1 shows details.");
        return INTERNAL_ERROR;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"repdens " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
