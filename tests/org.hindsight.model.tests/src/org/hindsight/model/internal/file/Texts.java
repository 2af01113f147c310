package org.hindsight.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkRules;
import org.hindsight.model.internal.validation.NetworkValues;
import org.hindsight.model.network.Network;

/** Reads models from text, for tests. */
final class Texts {
    static final String EVERYTHING =
            """
            name: Everything
            notes: "Two lines,\\nand a <tag> & more"
            parameters: {load: 4.2, C: 2 * half, half: 4}
            sources:
              calls:
                rate: load
                routes:
                  - {to: [no, "front desk"], probability: 1/3}
                  - {to: [01, null], probability: 2/3, choose: index, index: {01: [0, 1.5], null: [1, half]}}
            queues:
              no: {capacity: C, servers: 3, rate: 1.2, to: null, probability: 30%, if-full: block}
              front desk: {capacity: 4, rate: 0.9, to: [no, 01], choose: shortest, notes: "第一"}
              01: {capacity: 5, rates: [1, 1, 1.6]}
              null: {capacity: 1, rate: 1e-3}
            events:
              - {kind: batch-arrival, rate: 0.2, queues: [no], size: 3, accept: part}
            measures:
              congested: no + `front desk` >= C
              quoted: "`01` > 0"
            """;

    /** Has every part of format 2 but for an empirical law, in the looser ways that people type them. */
    static final String CUSTOMERS =
            """
            time-unit: min
            parameters: {talk: 3 min, room: unlimited, calls: 120/h}
            classes:
              gold: {priority: 1, notes: Pays more}
              plain:
              auditors: {population: 3, start: office}
            sources:
              phone: {rate: calls / (1 + desk), class: plain, to: desk}
              vans: {interval: uniform(5min, 9min), class: gold, to: [left, right], choose: all}
              stock: {rate: unlimited, class: gold, to: press, becomes: plain}
            queues:
              desk:
                servers: 12
                waiting-room: 20
                order: priority
                time: {gold: lognormal(5min, 4min), plain: exponential(talk)}  # by class
                patience: {plain: exponential(2min)}
                routes:
                  - {class: gold, to: press, probability: 30%, becomes: plain, if-full: wait}
                  - {class: plain, to: [left, right], probability: 1 / max(1, left), choose: round-robin}
              office: {servers: unlimited, time: fixed(90s), to: office}
              left: {capacity: room, order: shared, weights: {gold: 2}, rate: 1, to: together}
              right: {rates: [2, min(1, talk), 0.5], patience: erlang(4, 2), to: together}
              press: {capacity: 1, rate: 1, fails-after: weibull(1h, 20min), repair: fixed(2)}
            joins:
              together: {needs: 1, to: [desk, press], choose: random}
            regions:
              floor: {queues: [left, right], capacity: 6, capacity-by-class: {gold: 2}, if-full: wait}
              shop: {queues: press, capacity: {plain: 1}}
            measures:
              level: share(desk.waitingTime <= 20s)
              slow: percentile(classes.gold.network.responseTime, 95)
              cost: 40 * talk + 100 * network.lossRate - level
            layout: {joins: {together: [10, 20]}}
            """;

    private Texts() {}

    static ModelFile parse(String name, String text) {
        return ModelFile.parse(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** All that reading and validation report. */
    static List<Problem> problems(String name, String text) {
        try {
            ModelFile file = parse(name, text);
            Findings findings = new Findings();
            NetworkRules.check(file.network(), Map.of(), findings);
            return file.source().problemsWith(findings.all());
        } catch (InputException refused) {
            return refused.problems();
        }
    }

    static NetworkValues values(Network network) {
        return new NetworkValues(network, Map.of(), new Findings());
    }

    static String as(FileForm form, String yaml) {
        return new String(form.write(parse("m.yaml", yaml).network()), StandardCharsets.UTF_8);
    }
}
