package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.List;

import org.example.repdens.core.family.DensityFamily;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "view", description = "Show the shapes of a family, as a picture or an interactive page.",
    customSynopsis = "repdens view FAMILY -o FILE.png|FILE.html",
    footer = "%nExample: repdens view rain.repdens -o shapes.html%nTo see single groups, use repdens fit --view.")
final class ViewCommand extends JobCommand {
    @Parameters(paramLabel = "FAMILY", description = FamilyFile.HELP)
    private Path familyFile;

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", required = true, order = 0,
        description = "FILE.png for a picture, FILE.html for a page with sliders. Repeat it for both.")
    private List<Path> outputs;

    @Override
    void run(Job job) {
        DensityFamily family = job.family(familyFile);
        outputs.forEach(path -> ViewFile.open(job, path).show(family));
        job.console().note(family.toString());
    }
}
