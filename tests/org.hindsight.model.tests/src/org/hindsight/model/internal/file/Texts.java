package org.hindsight.model.internal.file;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.NetworkRules;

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

    static String as(FileForm form, String yaml) {
        return new String(form.write(parse("m.yaml", yaml).network()), StandardCharsets.UTF_8);
    }
}
