<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="repeated-densities" path="/" name="Repeated Densities" icon="icons/category.png"
        description="Estimate the whole distribution of each of many small groups, by learning from all of them."/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.training.TrainingNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.fit.FitNodeFactory"
        after="org.example.repdens.knime.training.TrainingNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.view.ViewNodeFactory"
        after="org.example.repdens.knime.fit.FitNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.predictor.PredictorNodeFactory"
        after="org.example.repdens.knime.view.ViewNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.sampler.SamplerNodeFactory"
        after="org.example.repdens.knime.predictor.PredictorNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.evaluation.EvaluationNodeFactory"
        after="org.example.repdens.knime.sampler.SamplerNodeFactory"/>
    <node category-path="/repeated-densities"
        factory-class="org.example.repdens.knime.peaks.PeaksNodeFactory"
        after="org.example.repdens.knime.evaluation.EvaluationNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Density Family" color="#0072b2" hidden="false"
        objectClass="org.example.repdens.knime.port.FamilyPortObject"
        objectSerializer="org.example.repdens.knime.port.FamilyPortObject$Serializer"
        specClass="org.example.repdens.knime.port.FamilyPortSpec"
        specSerializer="org.example.repdens.knime.port.FamilyPortSpec$Serializer"/>
    <portType name="Fitted Densities" color="#d55e00" hidden="false"
        objectClass="org.example.repdens.knime.port.FittedPortObject"
        objectSerializer="org.example.repdens.knime.port.FittedPortObject$Serializer"
        specClass="org.example.repdens.knime.port.FittedPortSpec"
        specSerializer="org.example.repdens.knime.port.FittedPortSpec$Serializer"/>
    <portType name="Density Comparison" hidden="true"
        objectClass="org.example.repdens.knime.port.ComparisonPortObject"
        objectSerializer="org.example.repdens.knime.port.ComparisonPortObject$Serializer"
        specClass="org.example.repdens.knime.port.ComparisonPortSpec"
        specSerializer="org.example.repdens.knime.port.ComparisonPortSpec$Serializer"/>
  </extension>
</plugin>
