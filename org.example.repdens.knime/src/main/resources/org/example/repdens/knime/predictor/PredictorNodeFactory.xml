<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="predictor.png" type="Predictor" xmlns="http://knime.org/node/v4.1">
  <name>Repeated Density Predictor</name>
  <shortDescription>Says how unusual each row's value is within its own group.</shortDescription>
  <fullDescription>
    <intro>
      <p>How unusual is this storm at this station? This node places each row's value within the distribution that
      <i>Repeated Density Fit</i> estimated for its group, and appends:</p>
      <ul>
        <li><b>density</b>: the height of the group's density at the value;</li>
        <li><b>percentile</b>: the chance of a value at or below it, from 0 to 100;</li>
        <li><b>return_period</b>: one in so many of the group's values is higher. With yearly maxima it is in
        years;</li>
        <li><b>status</b>: <i>ok</i>, or what to keep in mind about the row.</li>
      </ul>
      <p>A group that was not fitted is marked. It gets the estimate for a new group, from its covariates if the family
      has some and the rows carry them.</p>
      <p><b>When to use it.</b> To score new values or find unusual ones. For the opposite question, which value is
      reached once in 30 times, set return periods in the Fit node.</p>
    </intro>
    <option name="Group columns">Left empty, they are those of the fit. If this table names them differently, choose
    as many, in the same order.</option>
    <option name="Value column">The measurement. Unless you choose another, it is that of the fit.</option>
    <option name="Sign column (censoring)">For values that are only known to lie below or above a limit: the column
    that holds &lt; or &gt; for them. Their density is the probability of lying there.</option>
    <option name="Which rare values matter?">With low values, such as droughts, the return period says that one in so
    many of the group's values is as low as the row's, or lower.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Fitted densities">From Repeated Density Fit.</inPort>
    <inPort index="1" name="New values">One value in each row, with the group that it belongs to.</inPort>
    <outPort index="0" name="Scored values">The same rows, with density, percentile, return period and status.</outPort>
  </ports>
  <keywords>
    <keyword>percentile</keyword>
    <keyword>return period</keyword>
    <keyword>anomaly</keyword>
    <keyword>outlier</keyword>
    <keyword>score</keyword>
    <keyword>apply</keyword>
  </keywords>
</knimeNode>
