package org.hindsight.experiment.internal;

/** Work that cannot be done as asked. */
public abstract sealed class Refusal extends RuntimeException
        permits LimitException, SettingException, UnsuitableModelException {
    private static final long serialVersionUID = 1L;

    private final Explanation explanation;

    /** @param thrown null unless the refusal stems from an exception */
    Refusal(Explanation explanation, Throwable thrown) {
        super(explanation.toString(), thrown);
        this.explanation = explanation;
    }

    public Explanation explanation() {
        return explanation;
    }
}
