package org.example.repdens.core.model;

/** Sums for a mean and a standard deviation, around an origin and in a unit near the values', so no digits are lost. */
final class Moments {
    private final double origin;
    private final double unit;
    /** What lies below it counts as lying there. */
    private final double floor;
    private double total;
    private double first;
    private double second;

    Moments(double origin, double unit, double floor) {
        this.floor = floor;
        this.origin = origin;
        this.unit = unit > 0 ? unit : Math.max(Math.abs(origin), 1);
    }

    void add(double mass, double y) {
        double deviation = (Math.max(floor, y) - origin) / unit;
        total += mass;
        first += mass * deviation;
        second += mass * deviation * deviation;
    }

    /** Makes this the mass of all that was added. */
    void scaleTo(double mass) {
        first *= mass / total;
        second *= mass / total;
        total = mass;
    }

    double mean() {
        return origin + aboveOrigin();
    }

    double aboveOrigin() {
        return unit * first / total;
    }

    double standardDeviation() {
        return unit * Math.sqrt(Math.max(0, second / total - first / total * (first / total)));
    }
}
