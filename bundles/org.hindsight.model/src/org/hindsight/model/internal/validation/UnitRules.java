package org.hindsight.model.internal.validation;

import java.util.Map;
import java.util.Optional;
import org.hindsight.experiment.internal.law.Law;
import org.hindsight.model.internal.expression.TimeUnit;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Source;

/**
 * Warns of a time where a rate belongs, and the reverse. It reads the model again in a shorter or longer unit: times and
 * rates then change in opposite ways, through whatever parameters and arithmetic they have come.
 */
final class UnitRules {
    private static final double ROUNDING = 1e-9;

    private UnitRules() {}

    static void check(Network network, Map<String, String> settings, NetworkValues values, Findings findings) {
        if (values.numbers().unit().isEmpty()) {
            return;
        }
        TimeUnit own = values.numbers().unit().get();
        TimeUnit other = own == TimeUnit.SECOND ? TimeUnit.MINUTE : TimeUnit.SECOND;
        double growthOfTimes = own.in(other, 1);
        Findings unwanted = new Findings();
        NetworkValues again =
                new NetworkValues(network, new Numbers(network, settings, Optional.of(other), unwanted), unwanted);
        Parts.nodes(network).forEach(node -> {
            if (node.getRate() != null && isNear(again.rate(node) / values.rate(node), growthOfTimes)) {
                warn(
                        Field.of(node, Literals.NODE__RATE),
                        "a time and not a rate",
                        "Write it like 12/h, or put " + (node instanceof Source ? "interval" : "time")
                                + ": exponential(" + node.getRate() + ") in its place.",
                        findings);
            }
            Parts.laws(node)
                    .filter(law -> isNear(mean(values, law) / mean(again, law), growthOfTimes))
                    .forEach(law -> warn(
                            law,
                            "given by a rate and not by a time",
                            "A law takes its mean: for 12/h write 5min, or 1 / (12/h).",
                            findings));
        });
    }

    private static double mean(NetworkValues values, Field law) {
        return values.law(law).map(Law::mean).orElse(Double.NaN);
    }

    private static boolean isNear(double ratio, double expected) {
        return Math.abs(ratio / expected - 1) < ROUNDING;
    }

    private static void warn(Field field, String what, String mend, Findings findings) {
        findings.warning(
                field.element(),
                field.feature(),
                field.subject() + " is " + Words.quote(field.text()) + ", which by its unit is " + what,
                mend);
    }
}
