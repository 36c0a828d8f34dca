package org.example.repdens.core.numeric;

import static org.junit.Assert.assertEquals;

import java.util.Random;

import org.apache.commons.math3.special.Gamma;
import org.junit.Test;

public class RisingFactorialTest {
    @Test
    public void agreesWithTheGammaFunction() {
        assertEquals(Math.log(3 * 4 * 5 * 6), RisingFactorial.log(3, 4), 1e-12);
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            double x = Math.exp(random.nextDouble(-28, 4));
            double n = trial % 10 == 0 ? 0 : Math.exp(random.nextDouble(-2, 18));
            double expected = Gamma.logGamma(x + n) - Gamma.logGamma(x);
            assertEquals(x + " " + n, expected, RisingFactorial.log(x, n), 2e-12 * (1 + Math.abs(expected)));
        }
    }
}
