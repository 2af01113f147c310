package org.hindsight.ui.internal;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.network.Network;

/** The selected elements of one editor. With none, the workbench is told that the model itself is selected. */
public final class ModelSelection implements ISelectionProvider {
    private final Set<ISelectionChangedListener> listeners = new LinkedHashSet<>();
    private List<EObject> elements = List.of();
    private Network network;

    public List<EObject> elements() {
        return elements;
    }

    public void select(Collection<? extends EObject> wanted) {
        List<EObject> next = wanted.stream()
                .filter(element -> element != network)
                .distinct()
                .map(EObject.class::cast)
                .toList();
        if (!next.equals(elements)) {
            elements = next;
            announce();
        }
    }

    /** Drops what was deleted, and finds the same elements again in a model that was read anew. */
    public void follow(Optional<Network> now) {
        Network old = network;
        network = now.orElse(null);
        List<EObject> before = elements;
        elements = before.stream()
                .filter(element -> network != null && Elements.network(element) == old)
                .flatMap(element -> old == network
                        ? Stream.of(element)
                        : ModelResource.find(network, ModelResource.fragment(element)).stream())
                .toList();
        if (old != network || !elements.equals(before)) {
            announce();
        }
    }

    private void announce() {
        SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
        List.copyOf(listeners).forEach(listener -> listener.selectionChanged(event));
    }

    @Override
    public IStructuredSelection getSelection() {
        return new StructuredSelection(elements.isEmpty() && network != null ? List.of(network) : elements);
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection structured) {
            select(structured.stream()
                    .filter(EObject.class::isInstance)
                    .map(EObject.class::cast)
                    .toList());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }
}
