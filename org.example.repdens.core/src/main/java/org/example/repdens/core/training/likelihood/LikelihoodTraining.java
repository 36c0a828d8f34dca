package org.example.repdens.core.training.likelihood;

import java.util.List;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.training.shape.Learnt;

/** Training by likelihood. */
public final class LikelihoodTraining {
    private LikelihoodTraining() {
    }

    public static Learnt learn(Grid even, List<Sample> samples, int maxComponents, Monitor monitor) {
        throw new InputException("Training by likelihood is not available yet. Choose kde.");
    }
}
