package org.hindsight.study.internal.chain;

import java.nio.file.Path;
import org.hindsight.engine.internal.chain.SparseChain;
import org.hindsight.model.internal.file.InputException;

/**
 * A valid chain from a Matrix Market file.
 *
 * @param recurrent the file's states, counted from 0, that make up {@code chain}; the others are transient
 */
public record ChainFile(String file, int states, boolean generator, int[] recurrent, SparseChain chain) {
    /** @throws InputException if the file is malformed, a row does not add up, or there are several closed classes */
    public static ChainFile read(Path path) {
        MatrixMarket matrix = MatrixMarket.read(path);
        ChainRules rules = new ChainRules(matrix);
        int[] recurrent = rules.recurrentStates();
        return new ChainFile(
                matrix.file(), matrix.size(), rules.isGenerator(), recurrent, rules.restrictedTo(recurrent));
    }
}
