package org.hindsight.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.hindsight.model.internal.results.Rows;
import org.hindsight.model.internal.validation.Suggestions;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.QueueResult;
import org.hindsight.model.results.SteadyStateResult;

/** The steady state's measures, estimated by {@link Study#run()} or exact from {@link Study#solve()}. */
public final class SteadyState extends Answer {
    /** What is promised of the numbers. Later releases may add constants anywhere, so their order means nothing. */
    public enum Guarantee {
        /** Right to rounding. */
        EXACT,
        /** Unbiased, from exact samples. */
        EXACT_START,
        /** Unbiased, by a correction that two runs measure. */
        UNBIASED,
        /** From independent runs after a warm-up; some bias may remain. */
        WARM_UP;

        static Guarantee of(String key) {
            return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
        }
    }

    private final SteadyStateResult result;
    private Estimates estimates;

    SteadyState(SteadyStateResult result) {
        super(result);
        this.result = result;
    }

    /** Every measure of the model, whichever the precision was asked for. */
    public synchronized Estimates estimates() {
        if (estimates == null) {
            estimates = new Estimates(Rows.of(result));
        }
        return estimates;
    }

    /**
     * The probability of each length of the queue, from 0 on; empty if the estimator did not settle it. Where
     * customers were simulated it ends at the longest length that was seen.
     *
     * @throws StudyException if there is no such queue
     */
    public double[] distribution(String queue) {
        return result.getQueues().stream()
                .filter(each -> each.getName().equals(queue))
                .findFirst()
                .orElseThrow(() -> StudyException.usage(
                        "there is no queue " + Words.quote(queue),
                        new Suggestions()
                                .mend(
                                        queue,
                                        result.getQueues().stream()
                                                .map(QueueResult::getName)
                                                .toList(),
                                        "queues")))
                .getDistribution()
                .clone();
    }

    public Guarantee guarantee() {
        return Guarantee.of(result.getGuarantee());
    }

    /** Why the guarantee holds, for people. */
    public String guaranteeReason() {
        return result.getGuaranteeReason();
    }

    /** The method that was used, as JSON results name it. */
    public String method() {
        return result.getMethod();
    }

    /** The number of independent samples, pairs of runs or runs; 0 for exact values. */
    public long samples() {
        return result.getSamples();
    }

    /** The measures that an exact solution could not give, by their names in options, each with the reason. Their values are undefined. */
    public Map<String, String> missing() {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (result instanceof ExactResult exact) {
            exact.getMissing().forEach(measure -> reasons.put(measure.getName(), measure.getReason()));
        }
        return Collections.unmodifiableMap(reasons);
    }

    /** The number of customers at which an exact solution cut off each place that has no limit, such as "queue 'desk'". */
    public Map<String, Integer> cuts() {
        Map<String, Integer> cuts = new LinkedHashMap<>();
        if (result instanceof ExactResult exact) {
            exact.getCuts().forEach(cut -> cuts.put(cut.getPlace(), cut.getCustomers()));
        }
        return Collections.unmodifiableMap(cuts);
    }
}
