package org.example.repdens.core.model;

import java.util.function.IntConsumer;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;

/**
 * A group's posterior, as weighted members. Every estimate and every interval comes from these. They are sought in
 * three places, the cheapest first: among the stock's whole members; with the stock's shapes and a level and spread
 * near the group's own; and with all of θ drawn around its mode. Immutable.
 */
public final class Posterior {
    /** So many effective draws put the limits of an interval within about 2% of its width. Half will do. */
    private static final double ENOUGH = 320;
    /** Where the lead is all that the values tell, its even scores do as well with this share of those. */
    private static final double SHARE_FOR_LEAD = 0.55;
    /** With fewer, the posterior has not been found. */
    private static final double TOO_FEW = 20;
    /** A proposal that would need more blocks than this is worth improving, which is tried so many times. */
    private static final int MOST_BLOCKS = 4;
    private static final int MOST_ATTEMPTS = 6;

    final Members members;
    /** The member at the mean of θ. */
    final Draw typical;
    private final Observed observed;
    private final Prior prior;
    private final boolean settled;

    private Posterior(Law law, Observed observed, Prior prior, Members members, Weights weights, boolean resolved) {
        this.observed = observed;
        this.prior = prior;
        this.members = members;
        typical = law.weighted(members.mean());
        settled = resolved && weights.effective() >= TOO_FEW;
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
        Weights whole = solver.weights;
        whole.clear();
        Supplier<Table.Selection> tabulated = () -> stock.table(whole.blocks()).new Selection(whole.choose());
        if (prior == law.prior() && stock.covers(observed)) {
            // The chances of intervals need the members' shapes, of which fewer can be held.
            fill(whole, count -> whole.extend(count * Scores.BLOCK,
                (logs, from, to) -> stock.table(count).weigh(observed, logs, from, to)), enough,
                (int) (effort * effort * stock.size() / (observed.from.length > 0 ? 2 : 1)));
            if (whole.effective() >= enough / 2) {
                return new Posterior(law, observed, prior, tabulated.get(), whole, law.isResolved());
            }
        }
        Proposal first = solver.proposal(observed, adapted);
        Draws best = new Draws(law, observed, first, stock::block);
        int most = closeness * MOST_BLOCKS;
        if (!fill(best.weights, best::extend, law.placement() > 0 ? SHARE_FOR_LEAD * enough : enough,
                Math.min(stock.size(), 2 * most))) {
            Draws own = own(law, observed, whole.effective() > TOO_FEW / 2 ? tabulated.get().improve(first) : first,
                enough, most);
            best = own.weights.effective() >= best.weights.effective() ? own : best;
            if (whole.effective() > best.weights.effective()) {
                return new Posterior(law, observed, prior, tabulated.get(), whole, law.isResolved());
            }
        }
        if (!(best.weights.effective() > 0)) {
            throw new InputException("the values fit no member of the family.");
        }
        return new Posterior(law, observed, prior, best.members(), best.weights, solver.isResolved());
    }

    private static Draws own(Law law, Observed observed, Proposal first, double enough, int most) {
        Proposal proposal = first;
        for (int attempt = 1;; attempt++) {
            Draws draws = new Draws(law, observed, proposal, proposal::block);
            fill(draws.weights, draws::extend, enough, most);
            if (draws.weights.effective() >= enough / 2 || !(draws.weights.effective() > 0)) {
                return draws;
            }
            if (attempt == MOST_ATTEMPTS) {
                while (draws.weights.effective() < enough && draws.weights.blocks() < 3 * most) {
                    draws.extend(draws.weights.blocks() + 1);
                }
                return draws;
            }
            proposal = draws.improved();
        }
    }

    /** Adds blocks until the draws are enough, or would plainly not be half of that within so many. */
    private static boolean fill(Weights weights, IntConsumer extend, double enough, int most) {
        extend.accept(1);
        for (double found = weights.effective(); found < enough && weights.blocks() < most
                && 2 * (found + Math.sqrt(found)) * most >= enough * weights.blocks(); found = weights.effective()) {
            int blocks = weights.blocks();
            // As many at once as will surely be needed, since long rows are weighed quickest.
            extend.accept(Math.min(most, Math.max(blocks + 1,
                (int) Math.min(4 * blocks, blocks * enough / (found + Math.sqrt(found) / 2)))));
        }
        return weights.effective() >= enough;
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
        return members.mean().clone();
    }

    /** False if the members do not stand for the posterior. */
    public boolean isSettled() {
        return settled;
    }
}
