package org.hindsight.model.internal.file;

import org.hindsight.model.internal.validation.Limits;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;

/** Refuses a file while it is being counted, since building all that it holds could fill the memory first. */
final class SizeLimits {
    private SizeLimits() {}

    static void requireValues(long values, int line, SourceMap source) {
        if (values > Limits.FILE_VALUES) {
            throw source.fatal(
                    Severity.LIMIT,
                    line,
                    "the file has more than " + Words.count(Limits.FILE_VALUES) + " values, which is past the limit",
                    "Shorten its longest lists; equal servers need only servers and rate, not a table of rates.");
        }
    }

    static void requireQueues(int queues, int line, SourceMap source) {
        if (queues > Limits.QUEUES) {
            throw source.fatal(
                    Severity.LIMIT,
                    line,
                    "the model has more than " + Words.count(Limits.QUEUES) + " queues, which is past the limit",
                    "Remove or merge some of them.");
        }
    }
}
