package org.example.repdens.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code repdens}. */
@Command(name = "repdens", mixinStandardHelpOptions = true,
    description = "Estimates the distribution of one measurement in each of many groups, most of them small.",
    subcommands = {
        CommandLine.HelpCommand.class,
    })
public final class Main {
    private Main() {
    }

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }
}
