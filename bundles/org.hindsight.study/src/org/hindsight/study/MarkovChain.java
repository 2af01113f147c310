package org.hindsight.study;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.hindsight.model.results.ChainResult;
import org.hindsight.study.internal.ChainStudy;
import org.hindsight.study.internal.chain.ChainFile;

/**
 * Any finite Markov chain, to sample exactly. Its questions throw and stop as those of a {@link Study} do. States are
 * counted from 1, as in the file.
 */
public final class MarkovChain {
    private final ChainFile file;

    private MarkovChain(ChainFile file) {
        this.file = file;
    }

    /**
     * Reads a transition matrix or a generator from a Matrix Market file.
     *
     * @throws StudyException if the file is malformed, a row does not add up, or there is no single steady state
     */
    public static MarkovChain read(Path file) {
        return new MarkovChain(StudyException.translating(() -> ChainFile.read(file)));
    }

    public int states() {
        return file.states();
    }

    /** Estimates the stationary law. Without samples or a precision it takes 100,000 samples, or fewer if they are slow. */
    public Law estimate(StudyOptions options, Study.Listener listener) {
        return new Law(ask(options, listener, ChainStudy::estimate));
    }

    /** Hands over so many exact states, and returns how many: fewer if it was stopped. */
    public long sample(long count, StudyOptions options, Study.Listener listener, IntConsumer states) {
        return ask(options.withSamples(count), listener, study -> study.sample(state -> states.accept(state[0])));
    }

    private <T> T ask(StudyOptions options, Study.Listener listener, Function<ChainStudy, T> question) {
        ListenerAdapter adapter = new ListenerAdapter(listener);
        return adapter.asking(() -> question.apply(new ChainStudy(file, options.recorded(), options.local(adapter))));
    }

    /** A chain's estimated stationary law. */
    public static final class Law extends Answer {
        private final ChainResult result;

        private Law(ChainResult result) {
            super(result);
            this.result = result;
        }

        /**
         * @param state counted from 1
         * @throws IndexOutOfBoundsException if the chain has no such state
         */
        public Estimate probability(int state) {
            return new Estimate(result.getDistribution().get(state - 1));
        }

        public long samples() {
            return result.getSamples();
        }
    }
}
