package org.hindsight.study.internal;

import org.hindsight.engine.internal.sampling.Trace;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;

/**
 * Goes between the API's types and what they wrap. The API implements it and the bridge calls it; it has those types
 * as parameters so that this package need not know them.
 *
 * @param <M> the API's model
 * @param <O> its options
 * @param <S> its study
 * @param <A> its answer
 */
public interface Wrapping<M, O, S, A> {
    M model(ModelFile file);

    O options(Options recorded);

    Result result(A answer);

    Trace trace(S study);
}
