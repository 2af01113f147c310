package org.hindsight.study.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.engine.internal.chain.ChainSampling;
import org.hindsight.engine.internal.sampling.Method;
import org.hindsight.experiment.internal.measure.Interval;
import org.hindsight.experiment.internal.run.StopRule;
import org.hindsight.model.internal.file.InputException;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.results.ChainResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.ResultsFactory;
import org.hindsight.study.internal.chain.ChainFile;
import org.hindsight.study.internal.compile.Refusals;

/** Exact samples of any finite chain, and its estimated law. It throws what a {@link NetworkStudy} does. */
public final class ChainStudy {
    private final ChainFile file;
    private final Options options;
    private final Environment environment;
    private final ChainSampling sampling;

    public ChainStudy(ChainFile file, Options options, Environment environment) {
        this.file = file;
        this.options = options;
        this.environment = environment;
        OptionRules rules = new OptionRules(options);
        if (rules.simulatedMethod().isPresent()
                || rules.method().filter(method -> method != Method.GENERAL).isPresent()) {
            throw InputException.usage(
                    "a matrix has no order and no events, so only the method general suits it", "Leave out --method.");
        }
        sampling = Refusals.explained(
                file.file(),
                () -> new ChainSampling(
                        file.chain(), options.getSeed(), options.getMaxHorizon(), environment.listener()));
    }

    public ChainResult estimate() {
        boolean neither = options.getSamples() == 0 && options.getPrecision() == 0;
        StopRule stop =
                new StopRule(neither ? sampling.defaultSamples() : options.getSamples(), options.getPrecision());
        ChainSampling.Law law = Refusals.explained(
                file.file(),
                () -> sampling.estimate(stop, options.getConfidence(), environment.runner(), environment.listener()));
        if (law.samples() == 0) {
            throw new CancellationException();
        }
        ChainResult result = ResultsFactory.eINSTANCE.createChainResult();
        result.setToolVersion(Release.VERSION);
        result.setModelName(file.file());
        result.setOptions(EcoreUtil.copy(options));
        result.setGenerator(file.generator());
        result.setSamples(law.samples());
        for (int state = 0; state < file.states(); state++) {
            int position = Arrays.binarySearch(file.recurrent(), state);
            result.getDistribution()
                    .add(ResultParts.estimate(
                            position < 0
                                    ? Interval.exactly(0)
                                    : law.probabilities().get(position)));
        }
        Interval worst = Collections.max(law.probabilities(), Comparator.comparingDouble(Interval::relativeError));
        ResultParts.end(
                result,
                law.ending(),
                law.samples(),
                stop,
                new ResultParts.Shortfall(
                        "the probability of state "
                                + (file.recurrent()[law.probabilities().indexOf(worst)] + 1),
                        worst.relativeError()));
        int transients = file.states() - file.recurrent().length;
        if (transients > 0) {
            result.getNotes()
                    .add("Transient states, which have probability 0 exactly: " + Words.count(transients) + ".");
        }
        return result;
    }

    /** Hands over as many exact states as the options ask for, counted from 1 as in the file, and returns how many. */
    public long sample(Consumer<int[]> states) {
        return Refusals.explained(
                file.file(),
                () -> environment.handOver(sampling, options.getSamples(), batch -> {
                    Arrays.stream(batch).forEach(state -> states.accept(new int[] {file.recurrent()[state] + 1}));
                    return batch.length;
                }));
    }
}
