package org.hindsight.study.internal.compile;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.simulator.internal.steady.Flaw;
import org.hindsight.simulator.internal.steady.Wording;

/** Lends the checks for a steady state the model's words, and places what they find at its elements. */
final class Flaws implements Wording {
    private static final int DIGITS = 4;

    static Finding placed(Flaw flaw, Network model) {
        EObject element =
                switch (flaw.part()) {
                    case NETWORK -> model;
                    case CLASS -> model.getClasses().get(flaw.position());
                    case SOURCE -> model.getSources().get(flaw.position());
                    case QUEUE -> model.getQueues().get(flaw.position());
                    case JOIN -> model.getJoins().get(flaw.position());
                    case REGION -> model.getRegions().get(flaw.position());
                };
        return new Finding(Severity.valueOf(flaw.gravity().name()), element, null, flaw.cause(), flaw.mend());
    }

    @Override
    public String quote(String name) {
        return Words.quote(name);
    }

    @Override
    public String number(double value) {
        return Words.number(value, DIGITS);
    }

    @Override
    public String list(List<String> items) {
        return Words.list(items, StructureRules.MOST_NAMED);
    }
}
