package org.hindsight.study.internal.compile;

import org.hindsight.model.network.Choice;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Order;
import org.eclipse.emf.ecore.EStructuralFeature;
import java.util.Set;
import org.hindsight.model.internal.validation.Findings;
import org.hindsight.model.internal.validation.Words;

/** Refuses by name what a model can say and no method can run. */
final class Unsimulated {

private static final Set<EStructuralFeature> FEATURES = Set.of(Literals.QUEUE__AMONG_EQUALS, Literals.ROUTE__PROBABILITIES, Literals.ROUTE__SAMPLE, Literals.ROUTE__TASKS, Literals.ROUTE__BRANCHES, Literals.ROUTE__LEAVES, Literals.JOIN__NEEDS_BY_CLASS, Literals.REGION__SIZES, Literals.REGION__ORDER, Literals.REGION__IF_FULL_BY_CLASS);

private Unsimulated() {}

static void refuse(Network network, Findings findings) {
 network.eAllContents().forEachRemaining(element -> element.eClass().getEAllStructuralFeatures().stream().filter(element::eIsSet).forEach(feature -> {
  Object value = element.eGet(feature);
  boolean isWord = value instanceof Order order && order.getValue() > Order.SHORTEST_JOB_VALUE || value instanceof Choice choice && choice.getValue() > Choice.ALL_VALUE;
  if (isWord || FEATURES.contains(feature)) {
   findings.error(element, feature, Words.name(element) + " has " + Words.key(feature) + (isWord ? ": " + value : "") + ", which cannot be simulated", "Remove it.");
  }
 }));
}
}
