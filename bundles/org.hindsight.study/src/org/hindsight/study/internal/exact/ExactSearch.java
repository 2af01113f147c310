package org.hindsight.study.internal.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hindsight.analysis.internal.chain.MarkovChainMethod;
import org.hindsight.analysis.internal.exact.ExactMethod;
import org.hindsight.analysis.internal.formula.SingleQueueMethod;
import org.hindsight.analysis.internal.product.ProductFormMethod;
import org.hindsight.experiment.internal.LimitException;
import org.hindsight.experiment.internal.Monitor;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.study.internal.compile.CompiledModel;

/** Asks the exact methods, from the cheapest, until a wish is met or none is left. */
public final class ExactSearch {
    private final CompiledModel model;
    private final List<Solver> solvers;

    private ExactSearch(CompiledModel model, Stream<Solver> solvers) {
        this.model = model;
        this.solvers = solvers.toList();
    }

    /** @param lengths empty unless the lengths alone are the model's state */
    public static ExactSearch of(CompiledModel model, Optional<LengthsChain> lengths) {
        return withAll(model, lengths.map(chain -> new LengthsSolver(chain, false)));
    }

    /** For findings that say what a solution would hold. Their values must not be read. */
    public static ExactSearch foreseeing(CompiledModel model, Optional<LengthsChain> lengths) {
        return withAll(model, lengths.map(chain -> new LengthsSolver(chain, true)));
    }

    /** With only the methods that write out no chain. */
    public static ExactSearch inClosedForm(CompiledModel model) {
        return new ExactSearch(model, closedForms(model));
    }

    private static ExactSearch withAll(CompiledModel model, Optional<Solver> ofLengths) {
        Solver chain = new CustomerSolver(Approach.CHAIN, new MarkovChainMethod(), model);
        return new ExactSearch(
                model, Stream.concat(Stream.concat(ofLengths.stream(), closedForms(model)), Stream.of(chain)));
    }

    private static Stream<Solver> closedForms(CompiledModel model) {
        return Stream.of(
                new CustomerSolver(Approach.FORMULA, new SingleQueueMethod(), model),
                new CustomerSolver(Approach.PRODUCT_FORM, new ProductFormMethod(), model));
    }

    /** @throws InputException if the first method that takes the model finds that it has no steady state */
    public ExactFindings find(Wish wish, Monitor monitor) {
        ExactFindings findings = new ExactFindings(model, wish);
        for (Solver solver : solvers) {
            if (findings.isComplete()) {
                break;
            }
            monitor.checkCancelled();
            Optional<String> objection = solver.objection();
            if (objection.isPresent()) {
                findings.add(new Setback(solver.approach(), Setback.Kind.FEATURE, objection.get()));
            } else if (solver.approach() == Approach.CHAIN && findings.hasTooManyLengths()) {
                tryFewerStates(solver, wish, findings, monitor);
            } else {
                patienceFor(solver, wish, findings).ifPresent(patience -> attempt(solver, patience, findings, monitor));
            }
        }
        return findings;
    }

    /** Empty, with the reason among the findings, if the solver has nothing to add. */
    private static Optional<ExactMethod.Patience> patienceFor(Solver solver, Wish wish, ExactFindings findings) {
        List<Measure> lacking = findings.lacking(wish.needed());
        if (findings.isEmpty() && wish.extent() != Wish.Extent.NEEDED_ALONE
                || lacking.stream()
                        .anyMatch(measure -> solver.objection(measure).isEmpty())) {
            return Optional.of(wish.patience());
        }
        lacking.stream()
                .findFirst()
                .flatMap(solver::objection)
                .ifPresent(why -> findings.add(new Setback(solver.approach(), Setback.Kind.MEASURE, why)));
        return findings.lacksWhatIsWelcome()
                ? Optional.of(
                        wish.patience() == ExactMethod.Patience.FULL ? ExactMethod.Patience.BRIEF : wish.patience())
                : Optional.empty();
    }

    private static void attempt(Solver solver, ExactMethod.Patience patience, ExactFindings findings, Monitor monitor) {
        Setback.Kind kind = Setback.Kind.LIMIT;
        try {
            solver.requireWithinLimit();
            kind = patience == ExactMethod.Patience.FULL ? Setback.Kind.LIMIT : Setback.Kind.PATIENCE;
            findings.add(solver.approach(), solver.solve(patience, monitor));
        } catch (LimitException limit) {
            findings.add(
                    new Setback(solver.approach(), kind, limit.explanation().cause()));
        } catch (InputException unsettled) {
            if (findings.isEmpty()) {
                throw unsettled;
            }
            findings.add(new Setback(
                    solver.approach(),
                    Setback.Kind.FEATURE,
                    unsettled.problems().get(0).cause()));
        }
    }

    /**
     * The chain of customers has only those combinations of lengths that can be reached. These are seldom far fewer than
     * all, so the try is brief and its failure is no news.
     */
    private static void tryFewerStates(Solver chain, Wish wish, ExactFindings findings, Monitor monitor) {
        if (wish.patience() == ExactMethod.Patience.FULL || wish.extent() != Wish.Extent.NEEDED_ALONE) {
            try {
                findings.add(chain.approach(), chain.solve(ExactMethod.Patience.BRIEF, monitor));
            } catch (LimitException stillTooMany) {
                // The limit on the lengths is among the findings already.
            }
        }
    }
}
