package org.hindsight.model.edit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.Result;

/** The latest result of each kind for each model file, shared by every editor and view. For any thread. */
public final class ResultStore {
    public static final ResultStore SHARED = new ResultStore();

    private final Map<Path, List<Result>> results = new HashMap<>();
    private final List<Consumer<Path>> listeners = new CopyOnWriteArrayList<>();

    /** Whether a result no longer describes the model. Positions, notes and the model's name do not count. */
    public static boolean isStale(Result result, Network model) {
        return result.getNetwork() == null || !new Likeness().equals(meaning(result.getNetwork()), meaning(model));
    }

    private static Network meaning(Network network) {
        Network copy = EcoreUtil.copy(network);
        copy.setFormatVersion(0);
        copy.setName(null);
        copy.setNotes(null);
        Elements.placed(copy).forEach(element -> element.setPosition(null));
        Elements.nodes(copy).forEach(node -> node.setNotes(null));
        copy.getEvents().forEach(event -> event.setNotes(null));
        copy.getClasses().forEach(customers -> customers.setNotes(null));
        copy.getRegions().forEach(region -> region.setNotes(null));
        return copy;
    }

    /** The result must not change afterwards. */
    public void put(Path model, Result result) {
        synchronized (results) {
            List<Result> kept = results.computeIfAbsent(key(model), file -> new ArrayList<>());
            kept.removeIf(old -> old.eClass() == result.eClass());
            kept.add(0, result);
        }
        listeners.forEach(listener -> listener.accept(model));
    }

    /** Follows a file that was renamed or moved. */
    public void move(Path from, Path to) {
        synchronized (results) {
            Optional.ofNullable(results.remove(key(from))).ifPresent(kept -> results.put(key(to), kept));
        }
    }

    /** The newest first. */
    public List<Result> of(Path model) {
        synchronized (results) {
            return List.copyOf(results.getOrDefault(key(model), List.of()));
        }
    }

    public <R extends Result> Optional<R> latest(Path model, Class<R> kind) {
        return of(model).stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** The listener is told the model's file, on the thread that put the result. */
    public void addListener(Consumer<Path> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Path> listener) {
        listeners.remove(listener);
    }

    private static Path key(Path model) {
        return model.toAbsolutePath().normalize();
    }
}
