package org.hindsight.experiment.internal;

/** A setting of the process, such as a system property, cannot be obeyed. No model is at fault. */
public final class SettingException extends Refusal {
    private static final long serialVersionUID = 1L;

    public SettingException(String cause, String mend) {
        super(new Explanation(cause, mend), null);
    }
}
