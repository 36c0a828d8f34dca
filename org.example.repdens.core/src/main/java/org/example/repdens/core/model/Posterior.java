package org.example.repdens.core.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;

/**
 * A group's posterior, as weighted members. Every estimate and every interval comes from these. They are sought in
 * three places, the cheapest first: among the stock's whole members; with the stock's shapes and a level and spread
 * near the group's own; and with all of θ drawn around its mode. Immutable.
 */
public final class Posterior {
    /** So many effective draws put the limits of an interval within about 2% of its width. */
    private static final double ENOUGH = 320;
    /** Where the lead is all that the values tell, its even scores do as well with this share of those. */
    private static final double SHARE_FOR_LEAD = 0.55;
    /** With fewer, the posterior has not been found. */
    private static final double TOO_FEW = 20;
    /** A proposal that would need more blocks than this is worth improving, which is tried so many times. */
    private static final int MOST_BLOCKS = 4;
    private static final int MOST_ATTEMPTS = 6;

    final List<Draw> members;
    /** For each block of the members, if they come from tables; else none. */
    final List<Table> tables;
    /** Where each block's members start among all, and each member's place in its block. */
    final int[] starts;
    final int[] indices;
    private final Observed observed;
    private final Prior prior;
    private final double[] mean;
    private final boolean settled;

    private Posterior(Observed observed, Prior prior, Draws draws, boolean resolved) {
        this.observed = observed;
        this.prior = prior;
        mean = new double[prior.centre().length];
        members = draws.members(mean);
        tables = draws.tables();
        starts = new int[draws.blocks() + 1];
        indices = new int[members.size()];
        for (int m = 0; m < indices.length; m++) {
            indices[m] = members.get(m).index();
            starts[members.get(m).block() + 1]++;
        }
        for (int block = 1; block < starts.length; block++) {
            starts[block] += starts[block - 1];
        }
        settled = resolved && draws.effective() >= TOO_FEW;
    }

    public static Posterior of(Solver solver, Observed observed, Prior given) {
        return of(solver, observed, given, 1);
    }

    /** @param effort the share of the usual draws; a low one is for few groups, which would not repay many tables */
    public static Posterior of(Solver solver, Observed observed, Prior given, double effort) {
        Law law = solver.law();
        Stock stock = law.stock();
        Prior.Adapted adapted = given.adaptTo(observed, law);
        Prior prior = adapted.prior();
        // Without a measured value, the levels spread far wider than any one member, and must lie closely.
        int closeness = observed.exactWeight < 1 ? 4 : 1;
        double enough = effort * closeness * ENOUGH;
        Draws whole = new Draws(law, observed);
        if (prior == law.prior() && stock.covers(observed)) {
            fill(whole, number -> whole.add(stock.table(number)), enough, (int) (effort * effort * stock.size()));
            if (whole.effective() >= enough / 2) {
                return new Posterior(observed, prior, whole, law.isResolved());
            }
        }
        Proposal first = solver.proposal(observed, adapted);
        Draws placed = new Draws(law, observed);
        int most = closeness * MOST_BLOCKS;
        if (fill(placed, number -> placed.add(stock.block(number), first),
                law.placement() > 0 ? SHARE_FOR_LEAD * enough : enough, Math.min(stock.size(), 2 * most))) {
            return new Posterior(observed, prior, placed, solver.isResolved());
        }
        Draws own = own(law, observed, first, enough, most);
        Draws best = Stream.of(own, placed, whole).max(Comparator.comparingDouble(Draws::effective)).orElseThrow();
        if (!(best.effective() > 0)) {
            throw new InputException("the values fit no member of the family.");
        }
        return new Posterior(observed, prior, best, solver.isResolved());
    }

    private static Draws own(Law law, Observed observed, Proposal first, double enough, int most) {
        Proposal next = first;
        for (int attempt = 1;; attempt++) {
            Proposal proposal = next;
            Draws draws = new Draws(law, observed);
            IntConsumer add = number -> draws.add(proposal.block(number), proposal);
            if (fill(draws, add, enough, most) || !(draws.effective() > 0)) {
                return draws;
            }
            if (attempt == MOST_ATTEMPTS) {
                while (draws.effective() < enough && draws.blocks() < 3 * most) {
                    add.accept(draws.blocks());
                }
                return draws;
            }
            next = draws.improve(proposal);
        }
    }

    /** Adds blocks until the draws are enough, or would plainly not be half of that within so many. */
    private static boolean fill(Draws draws, IntConsumer add, double enough, int most) {
        do {
            add.accept(draws.blocks());
        } while (draws.effective() < enough && draws.blocks() < most
            && 2 * (draws.effective() + Math.sqrt(draws.effective())) * most >= enough * draws.blocks());
        return draws.effective() >= enough;
    }

    public Observed observed() {
        return observed;
    }

    /** The one that was used, which for a far group is wider than the one that was given. */
    public Prior prior() {
        return prior;
    }

    /** Of θ. */
    public double[] mean() {
        return mean.clone();
    }

    /** False if the members do not stand for the posterior. */
    public boolean isSettled() {
        return settled;
    }
}
