package org.example.repdens.cli;

import org.example.repdens.core.InputException;

import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that reads and writes through a {@link Job}. */
abstract class JobCommand implements Runnable {
    private static final int MAX_THREADS = 1024;

    @ParentCommand
    private Main main;

    @Option(names = "--threads", paramLabel = "N", order = 90,
        description = "Threads to use. Results do not depend on it. Default: all processors.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public final void run() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
        }
        try (Job job = new Job(main.console(), threads)) {
            run(job);
            job.commit();
        }
    }

    abstract void run(Job job);
}
