package org.example.repdens.knime.predictor;

import org.example.repdens.knime.adapter.ModelNodeFactory;

/**
 * Repeated Density Predictor. Saved workflows name this class. It is not a DefaultNodeFactory like the others, which
 * cannot stream a node with two inputs; so its description is the XML file of the same name.
 */
public final class PredictorNodeFactory extends ModelNodeFactory<PredictorModel> {
    public PredictorNodeFactory() {
        super(PredictorParameters.class);
    }

    @Override
    public PredictorModel createNodeModel() {
        return new PredictorModel();
    }
}
