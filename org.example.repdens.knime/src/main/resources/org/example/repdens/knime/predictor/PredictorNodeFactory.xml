<?xml version="1.0" encoding="UTF-8"?>
<knimeNode icon="predictor.png" type="Predictor" xmlns="http://knime.org/node/v4.1">
  <name>Repeated Density Predictor</name>
  <shortDescription>Forecasts each row, and says how unusual its value is within its group.</shortDescription>
  <fullDescription>
    <intro>
      <p>How long will this order take? How unusual is this storm at this station? Each row gets a distribution from
      its group, as <i>Repeated Density Fit</i> estimated it, and from its own covariates and time.
      The node appends the
      forecasts that you ask for, with intervals: quantiles (<b>q0.9</b>), return levels (<b>rl30</b>) and chances
      (<b>above60</b>). They need no value column. Where there is a value, it also appends:</p>
      <ul>
        <li><b>density</b>: the height of the group's density at the value;</li>
        <li><b>percentile</b>: the chance of a value at or below it, from 0 to 100;</li>
        <li><b>return_period</b>: one in so many of the group's values is higher. With yearly maxima it is in
        years;</li>
        <li><b>status</b>: <i>ok</i>, or what to keep in mind about the row.</li>
      </ul>
      <p>A group that was not fitted is marked. It gets the estimate for a new group, from its covariates if the family
      has some and the rows carry them.</p>
      <p><b>When to use it.</b> To forecast new rows, score new values or find unusual ones. With a time column, or
      covariates that vary within groups, Fit must keep the values, as it does by default.</p>
    </intro>
    <option name="Group columns">Left empty, they are those of the fit. If this table names them differently, choose
    as many, in the same order.</option>
    <option name="Value column">The measurement. Unless you choose another, it is that of the fit.</option>
    <option name="Sign column (censoring)">For values that are only known to lie below or above a limit: the column
    that holds &lt; or &gt; for them. Their density is the probability of lying there.</option>
    <option name="Quantiles">Probabilities between 0 and 1. 0.9 gives the value that nine in ten such rows stay
    below.</option>
    <option name="Thresholds">Values, such as a deadline. Each gives the chance that the row's value is above
    it.</option>
    <option name="Return periods">Numbers above 1. 30 gives the level that one in 30 such rows exceeds.</option>
    <option name="Unit of the return periods">Values, or years: then each group's number of values a year comes from
    Training's time column. Automatic is values, with a warning if there are several a year.</option>
    <option name="Which rare values matter?">With low values, such as droughts, the return period says that one in so
    many of the group's values is as low as the row's, or lower.</option>
    <option name="Level of the intervals">How often an interval should hold the true quantile, level or chance. 0 gives
    no intervals, and is quicker.</option>
    <option name="Suffix of the new columns">Added to the name of each appended column.</option>
  </fullDescription>
  <ports>
    <inPort index="0" name="Fitted densities">From Repeated Density Fit.</inPort>
    <inPort index="1" name="New values">Rows with their group, their covariates and perhaps a value.</inPort>
    <outPort index="0" name="Scored values">The same rows, with their forecasts, scores and status.</outPort>
  </ports>
  <keywords>
    <keyword>forecast</keyword>
    <keyword>percentile</keyword>
    <keyword>return period</keyword>
    <keyword>anomaly</keyword>
    <keyword>outlier</keyword>
    <keyword>score</keyword>
    <keyword>apply</keyword>
  </keywords>
</knimeNode>
