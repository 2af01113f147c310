package org.hindsight.model.internal.validation;

import java.util.List;
import org.hindsight.experiment.internal.measure.Measure;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.UserMeasure;

/** Each measure can be read, and those that rest on others do so neither in a circle nor too deeply. */
final class MeasureRules {
    private static final int UNDER_WAY = -1;

    private final List<UserMeasure> measures;
    private final List<MeasureDefinition> definitions;
    private final Findings findings;

    /** The longest chain of measures from each one on; 0 until it is known. */
    private final int[] depths;

    private MeasureRules(Network network, NetworkValues values, Findings findings) {
        measures = network.getMeasures();
        definitions = measures.stream().map(values::measure).toList();
        this.findings = findings;
        depths = new int[measures.size()];
    }

    static void check(Network network, NetworkValues values, Findings findings) {
        MeasureRules rules = new MeasureRules(network, values, findings);
        for (int position = 0; position < rules.depths.length; position++) {
            if (rules.depth(position, 1) > Limits.MEASURE_DEPTH) {
                findings.limit(
                        rules.measures.get(position),
                        Literals.USER_MEASURE__EXPRESSION,
                        Words.name(rules.measures.get(position))
                                + " rests on a chain of measures that is past the limit",
                        "Keep it within " + Limits.MEASURE_DEPTH + ".");
                return;
            }
        }
    }

    private int depth(int position, int level) {
        if (depths[position] == UNDER_WAY) {
            findings.error(
                    measures.get(position),
                    Literals.USER_MEASURE__EXPRESSION,
                    Words.name(measures.get(position)) + " rests on itself: measures are defined in a circle",
                    "Define one of them by lengths or by results such as network.throughput.");
            return 0;
        }
        if (depths[position] == 0 && level <= Limits.MEASURE_DEPTH) {
            depths[position] = UNDER_WAY;
            int deepest = 0;
            if (definitions.get(position) instanceof MeasureDefinition.Derived derived) {
                for (Measure input : derived.inputs().values()) {
                    deepest = Math.max(
                            deepest, input instanceof Measure.OfReward own ? depth(own.position(), level + 1) : 0);
                }
            }
            depths[position] = deepest + 1;
        }
        return Math.max(1, depths[position]);
    }
}
