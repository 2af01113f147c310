package org.hindsight.design.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.Elements;
import org.hindsight.model.edit.internal.QueueLoad;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.model.edit.internal.Values;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.SteadyStateResult;

/** What is worked out from a whole network, kept until it changes, since Sirius asks again for each element. */
final class Facts extends EContentAdapter {
    private final Network network;
    private final Map<Result, Boolean> staleness = new WeakHashMap<>();
    private final Map<SteadyStateResult, Map<String, QueueLoad>> loads = new WeakHashMap<>();
    private Values values;
    private Diagnosis diagnosis;
    private Runnable waiting;

    private Facts(Network network) {
        this.network = network;
    }

    /** Sirius may still ask about an element that was deleted, which then counts as part of an empty network. */
    static Facts of(EObject element) {
        Network network =
                Objects.requireNonNullElseGet(Elements.network(element), NetworkFactory.eINSTANCE::createNetwork);
        if (EcoreUtil.getExistingAdapter(network, Facts.class) instanceof Facts known) {
            return known;
        }
        Facts facts = new Facts(network);
        network.eAdapters().add(facts);
        return facts;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Facts.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            forget();
        }
    }

    private synchronized void forget() {
        values = null;
        diagnosis = null;
        staleness.clear();
        Optional.ofNullable(waiting).ifPresent(Runnable::run);
        waiting = null;
    }

    /** In place of any earlier listener. It hears once, however many changes a command makes. */
    synchronized void onNextChange(Runnable listener) {
        waiting = listener;
    }

    synchronized Values values() {
        values = values == null ? new Values(network) : values;
        return values;
    }

    synchronized Diagnosis diagnosis() {
        diagnosis = diagnosis == null ? Diagnosis.of(network) : diagnosis;
        return diagnosis;
    }

    /** Where the model is on disk, by which the workbench keeps its results. */
    Optional<Path> file() {
        return Optional.ofNullable(network.eResource()).map(Resource::getURI).map(uri -> {
            if (!uri.isPlatformResource()) {
                return uri.isFile() ? Path.of(uri.toFileString()) : null;
            }
            IPath location = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(uri.toPlatformString(true)))
                    .getLocation();
            return location == null ? null : location.toPath();
        });
    }

    /** Empty if the model has changed since. */
    synchronized <R extends Result> Optional<R> latest(Class<R> kind) {
        return file().flatMap(file -> ResultStore.SHARED.latest(file, kind))
                .filter(result -> !staleness.computeIfAbsent(result, unjudged -> ResultStore.isStale(result, network)));
    }

    /** By the queue's name; empty without results. */
    synchronized Map<String, QueueLoad> loads() {
        return latest(SteadyStateResult.class)
                .map(result -> loads.computeIfAbsent(result, QueueLoad::of))
                .orElse(Map.of());
    }
}
