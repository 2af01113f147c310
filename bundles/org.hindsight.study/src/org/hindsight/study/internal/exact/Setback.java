package org.hindsight.study.internal.exact;

/** Why one approach gave nothing. */
record Setback(Approach approach, Kind kind, String cause) {
    enum Kind {
        /** Something in the model rules it out. */
        FEATURE,
        /** It takes the model, and cannot give the measures that were still wanted. */
        MEASURE,
        /** No patience would be enough. */
        LIMIT,
        /** More patience might be. */
        PATIENCE
    }

    boolean isOfSize() {
        return kind == Kind.LIMIT || kind == Kind.PATIENCE;
    }

    /** To follow a colon or a semicolon. */
    String clause() {
        return switch (kind) {
            case FEATURE -> approach.deniedBy(cause);
            case MEASURE -> cause;
            case LIMIT, PATIENCE -> approach.stoppedBy(cause);
        };
    }
}
