package org.example.repdens.cli.study;

import static org.junit.Assert.assertEquals;

import java.util.stream.Stream;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.Test;

public class BayesLimitTest {
    /** With one parameter and many values, the least loss is 1 / (2N); the bounds on the parameter save a little. */
    @Test
    public void losesHalfANatOverTheSize() {
        RandomGenerator random = new Well19937c(1);
        BayesLimit limit = new BayesLimit(Scenario.BIMODAL, random);
        double loss = Stream.generate(() -> Scenario.BIMODAL.draw(random)).limit(300)
            .mapToDouble(truth -> truth.divergence(limit.logDensity(truth.draw(1000, random)))).average().orElseThrow();
        assertEquals(0.95, 2 * 1000 * loss, 0.25);
    }
}
