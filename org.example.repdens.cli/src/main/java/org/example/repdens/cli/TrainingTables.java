package org.example.repdens.cli;

import java.nio.file.Path;
import java.util.Optional;

import org.example.repdens.cli.csv.CsvWriter;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.steps.train.Trained;

/** The tables of training, as files in one folder. */
record TrainingTables(CsvWriter components, CsvWriter functions, CsvWriter groups, Optional<CsvWriter> covariates) {
    static TrainingTables open(Job job, Path folder, TrainStep step) {
        return new TrainingTables(job.csv(folder.resolve("components.csv"), step.componentsLayout()),
            job.csv(folder.resolve("functions.csv"), step.functionsLayout()),
            job.csv(folder.resolve("groups.csv"), step.groupsLayout()),
            step.familySpec().traits().isEmpty() ? Optional.empty()
                : Optional.of(job.csv(folder.resolve("covariates.csv"), step.covariatesLayout())));
    }

    void write(Trained<String> trained) {
        trained.writeComponents(components);
        trained.writeFunctions(functions);
        trained.writeGroups(groups);
        covariates.ifPresent(trained::writeCovariates);
    }
}
