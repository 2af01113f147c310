package org.hindsight.study;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hindsight.model.results.CheckResult;

/** What a valid model is, and how it would be sampled. */
public final class ModelCheck extends Answer {
    /** Where the time of a sample comes from. Later releases may add constants. */
    public enum CostBasis {
        /** A pilot measured it. */
        PILOT,
        /** A bound, so it is at most that. */
        BOUND,
        /** A pilot that did not finish, so it is at least that. */
        UNFINISHED_PILOT
    }

    private final CheckResult result;

    ModelCheck(CheckResult result) {
        super(result);
        this.result = result;
    }

    /** The number of states, rounded once it has more than 15 digits; empty if they cannot be counted. */
    public Optional<BigDecimal> states() {
        return Optional.ofNullable(result.getStates()).map(BigDecimal::new);
    }

    /** Whether every event keeps the order of states, which makes exact samples cheap. */
    public boolean isMonotone() {
        return result.isMonotone();
    }

    /** The method that a run would use, as JSON results name it. */
    public String method() {
        return result.getMethod();
    }

    /** Why that method, for people. */
    public String methodReason() {
        return result.getMethodReason();
    }

    /** The guarantee that a run would have. */
    public SteadyState.Guarantee guarantee() {
        return SteadyState.Guarantee.of(result.getGuarantee());
    }

    /** Why that guarantee and no stronger one, for people. */
    public String guaranteeReason() {
        return result.getGuaranteeReason();
    }

    /** How {@link Study#solve()} would take the model, as JSON results name it; empty unless a quick try shows that it can. */
    public Optional<String> solveMethod() {
        return Optional.ofNullable(result.getSolve().getMethod());
    }

    /** What stood in the way of that try, for people; empty if nothing did. */
    public Optional<String> solveObstacle() {
        return Optional.ofNullable(result.getSolve().getObstacle());
    }

    /** Each queue's offered rate over its peak rate, but for queues that never serve or that an event touches. */
    public Map<String, Double> loads() {
        Map<String, Double> loads = new LinkedHashMap<>();
        result.getQueues().stream()
                .filter(queue -> !Double.isNaN(queue.getLoad()))
                .forEach(queue -> loads.put(queue.getName(), queue.getLoad()));
        return Collections.unmodifiableMap(loads);
    }

    /** On one thread of this machine. */
    public double secondsPerSample() {
        return result.getSecondsPerSample();
    }

    public CostBasis costBasis() {
        return switch (result.getCostBasis()) {
            case PILOT -> CostBasis.PILOT;
            case BOUND -> CostBasis.BOUND;
            case UNFINISHED_PILOT -> CostBasis.UNFINISHED_PILOT;
        };
    }
}
