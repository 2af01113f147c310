package org.hindsight.design.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.network.Network;
import org.junit.jupiter.api.Test;

class RuleServicesTest {
    private static final String QUEUE = "queues: {q: {capacity: 2, rate: 1}}\n";

    private final RuleServices rules = new RuleServices();

    private void assertMends(String yaml, String fragment, String rule, Consumer<EObject> fix) throws Exception {
        Network network = Models.parse(yaml);
        EObject element = ModelResource.find(network, fragment).orElseThrow();
        assertFalse(rules.keeps(element, rule), rule);
        assertFalse(rules.problem(element, rule).isEmpty());
        assertEquals(!rule.equals("error"), rules.keeps(element, "error"));
        assertTrue(new Viewpoint().all("audits").stream().anyMatch(audit -> audit.getAttribute("auditExpression")
                .contains("'" + rule + "'")));
        fix.accept(element);
        assertTrue(rules.keeps(element, rule), rule);
        assertFalse(Diagnosis.hasErrors(Diagnosis.of(network).all()));
    }

    @Test
    void eachQuickFixMendsItsRule() throws Exception {
        String split = QUEUE + "sources: {s: {rate: 1, routes: [{to: q, probability: %s}, {to: q, probability: %s}]}}";
        assertMends(split.formatted("1/3", "1 - 1/7"), "//@sources=s", "sum", rules::scaleRoutes);
        assertMends(split.formatted("0.1", "0.2"), "//@sources=s", "shortfall", rules::scaleRoutes);
        assertMends(split.formatted("0", "0"), "//@sources=s", "shortfall", rules::scaleRoutes);
        assertMends(QUEUE + "sources: {s: {rate: 1}}", "//@sources=s", "unconnected", rules::feedQueue);
        assertMends(
                QUEUE + "sources: {s: {rate: 1, to: q, if-full: block}}",
                "//@sources=s/@routes.0",
                "blocking",
                rules::loseWhenFull);
        String both = "queues: {q: {capacity: 2, rate: 1, servers: 2, rates: [1, 2]}}";
        assertMends(both, "//@queues=q", "rates", rules::keepRateTable);
        assertMends(both, "//@queues=q", "rates", rules::dropRateTable);
        assertMends("name: empty", "/", "empty", new EditServices()::addQueue);
    }

    @Test
    void theNetworkAnswersForWhatHasNoSymbol() throws Exception {
        assertMends(QUEUE + "measures: {m: nobody > 1}", "/", "error", network -> ((Network) network)
                .getMeasures()
                .clear());
    }
}
