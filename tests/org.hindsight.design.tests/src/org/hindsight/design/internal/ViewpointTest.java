package org.hindsight.design.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.expressions.EvaluationContext;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.ExpressionConverter;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.w3c.dom.Element;

class ViewpointTest {
    private static final EPackage METAMODEL = NetworkPackage.eINSTANCE;

    private final Viewpoint viewpoint;

    ViewpointTest() throws Exception {
        viewpoint = new Viewpoint();
    }

    @Test
    void namesOnlyWhatExists() {
        assertEquals(List.of(), viewpoint.faults(METAMODEL));
        assertEquals("12.0.0.201704030900", viewpoint.root().getAttribute("version"));
        assertEquals(
                List.of(ModelSession.DIAGRAM, ModelSession.QUEUES, ModelSession.ROUTING),
                viewpoint.all("ownedRepresentations").stream()
                        .map(each -> each.getAttribute("name"))
                        .toList());
    }

    @Test
    void renamingInTheMetamodelIsCaught() {
        for (String name : List.of(
                "Network.queues",
                "Network.events",
                "Route.destinations",
                "Route.ifFull",
                "Queue.servers",
                "Named.name",
                "Source")) {
            EPackage changed = copy(METAMODEL);
            assertEquals(List.of(), viewpoint.faults(changed));
            String[] parts = name.split("\\.");
            EClass owner = (EClass) changed.getEClassifier(parts[0]);
            (parts.length == 1 ? owner : owner.getEStructuralFeature(parts[1])).setName("renamed");
            assertFault(copy(changed), parts[parts.length - 1] + " in ");
        }
    }

    private static EPackage copy(EPackage metamodel) {
        EPackage copy = EcoreUtil.copy(metamodel);
        for (int i = 0; i < copy.getEClassifiers().size(); i++) {
            copy.getEClassifiers()
                    .get(i)
                    .setInstanceClass(metamodel.getEClassifiers().get(i).getInstanceClass());
        }
        return copy;
    }

    @Test
    void anUnfitCallIsCaught() {
        Element exit = viewpoint.all("borderedNodeMappings").get(0);
        Map.of(
                        "self.hasExits()", "no service hasExits",
                        "self.hasExit('x')", "no service hasExit",
                        "self.name.hasExit()", "no service hasExit",
                        "self.exitPicture()", "an unfit",
                        "queue.hasExit()", "no variable queue")
                .forEach((expression, fault) -> {
                    exit.setAttribute("preconditionExpression", "aql:" + expression);
                    assertFault(METAMODEL, fault);
                });
    }

    private void assertFault(EPackage metamodel, String fault) {
        List<String> faults = viewpoint.faults(metamodel);
        assertTrue(faults.stream().anyMatch(found -> found.contains(fault)), fault + " is not among " + faults);
    }

    @Test
    void eachColumnEditsTheFeatureThatItNames() {
        List<Element> tools = viewpoint.all("directEdit").stream()
                .filter(tool -> ((Element) tool.getParentNode()).hasAttribute("featureName"))
                .toList();
        assertEquals(
                ElementProperties.of(NetworkFactory.eINSTANCE.createQueue()).size(), tools.size());
        for (Element tool : tools) {
            Element column = (Element) tool.getParentNode();
            Element edit =
                    (Element) tool.getElementsByTagName("firstModelOperation").item(0);
            String feature = "('" + column.getAttribute("featureName") + "'";
            assertTrue(column.getAttribute("labelExpression").contains(feature), feature);
            assertTrue(edit.getAttribute("browseExpression").contains(feature), feature);
        }
    }

    @Test
    void coloursAreThoseOfTheWorkbench() {
        assertEquals(
                Map.of(
                        "Text",
                        Ink.TEXT,
                        "Rule",
                        Ink.RULE,
                        "Paper",
                        Ink.PAPER,
                        "Line",
                        Ink.LINE,
                        "Blocking",
                        Ink.AMBER,
                        "Event",
                        Ink.VIOLET,
                        "Some Loss",
                        Ink.mix(Ink.LINE, Ink.RED, 0.65),
                        "Much Loss",
                        Ink.RED),
                viewpoint.all("entries").stream()
                        .collect(Collectors.toMap(
                                colour -> colour.getAttribute("name"), colour -> Stream.of("red", "green", "blue")
                                        .map(channel -> Integer.valueOf(colour.getAttribute(channel)))
                                        .reduce(0xff, (ink, channel) -> ink << 8 | channel))));
    }

    @Test
    void withoutSiriusTheBundleStartsAndItsMenusStayHidden() throws Exception {
        assertEquals(Bundle.ACTIVE, Platform.getBundle(Activator.BUNDLE).getState());
        assertFalse(Sirius.isInstalled());
        EvaluationContext context = new EvaluationContext(null, List.of());
        context.addVariable("org.eclipse.core.runtime.Platform", Platform.class);
        List<IConfigurationElement> menus = Stream.of(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus"))
                .filter(place -> place.getContributor().getName().equals(Activator.BUNDLE))
                .flatMap(place -> Stream.of(place.getChildren()))
                .toList();
        assertFalse(menus.isEmpty());
        for (IConfigurationElement menu : menus) {
            IConfigurationElement condition = menu.getChildren("visibleWhen")[0].getChildren()[0];
            assertEquals(
                    EvaluationResult.FALSE,
                    ExpressionConverter.getDefault().perform(condition).evaluate(context));
        }
    }
}
