package org.hindsight.ui.internal.canvas;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.BusyIndicator;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.Shapes;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.Edits;
import org.hindsight.model.edit.internal.Kinds;
import org.hindsight.model.network.Destination;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.Node;
import org.hindsight.model.network.Placed;
import org.hindsight.model.network.Queue;
import org.hindsight.model.network.Route;
import org.hindsight.ui.internal.EditedModel;

/** The edits that a diagram makes, each as one command. */
public final class DiagramEdits {
    private final EditedModel editor;
    private final DiagramView view;

    DiagramEdits(EditedModel editor, DiagramView view) {
        this.editor = editor;
        this.view = view;
    }

    /** Also stores the positions that the model lacks, so that the other symbols stay where they are shown. */
    void apply(String label, Runnable change) {
        view.hold();
        Map<Placed, Point2D> shown = view.centres();
        editor.edit(label, () -> {
                    shown.forEach(DiagramEdits::place);
                    change.run();
                })
                .ifPresent(refusal -> view.showHint(refusal, Ink.RED));
    }

    private static void place(Placed element, Point2D centre) {
        Edits.place(element, (int) Math.round(centre.getX()), (int) Math.round(centre.getY()));
    }

    private void applyAndSelect(String label, Supplier<List<? extends EObject>> change) {
        List<EObject> made = new ArrayList<>();
        apply(label, () -> made.addAll(change.get()));
        if (!made.isEmpty()) {
            editor.selection().select(made);
            made.stream().filter(Placed.class::isInstance).forEach(view::reveal);
        }
    }

    /** What is put on a queue is joined to it, and goes beside it. */
    void create(Tool tool, Point2D at) {
        Network network = view.network();
        Optional<Placed> under = view.diagram().symbolAt(at);
        boolean followsQueue = tool == Tool.QUEUE
                || Kinds.find(tool.eventKind())
                        .filter(kind -> kind.roles().get(0).takesFrom())
                        .isPresent();
        Point2D centre = under.map(view.centres()::get)
                .map(other -> Layout.free(
                        new Point2D.Double(other.getX() + (followsQueue ? 220 : -180), other.getY()),
                        view.centres().values()))
                .orElse(new Point2D.Double(Layout.snapped(at.getX()), Layout.snapped(at.getY())));
        applyAndSelect("Add " + tool.title(), () -> {
            Placed made = tool == Tool.QUEUE
                    ? Edits.addQueue(network)
                    : tool == Tool.SOURCE ? Edits.addSource(network) : Edits.addEvent(network, tool.eventKind());
            place(made, centre);
            if (made instanceof Queue queue) {
                under.ifPresent(origin -> join(origin, queue));
            } else if (under.orElse(null) instanceof Queue queue) {
                join(made, queue);
            }
            return List.of(made);
        });
    }

    private static EObject join(EObject origin, Destination queue) {
        if (origin instanceof Node node) {
            return Edits.connect(node, queue);
        }
        Edits.addQueueTo(origin, queue);
        return origin;
    }

    /** @param origin a node for a new route, or a route or event that gets one more queue */
    void connect(EObject origin, Destination queue) {
        applyAndSelect(origin instanceof Route ? "Add Destination" : "Connect", () -> List.of(join(origin, queue)));
    }

    void move(Map<Placed, Point2D> centres) {
        apply("Move", () -> centres.forEach(DiagramEdits::place));
    }

    /** Where the symbols would stand with the selected ones shifted. */
    Map<Placed, Point2D> shifted(double right, double down) {
        Set<EObject> selected = Set.copyOf(editor.selection().elements());
        Map<Placed, Point2D> centres = new LinkedHashMap<>(view.centres());
        centres.replaceAll((element, centre) -> selected.contains(element)
                ? new Point2D.Double(Layout.snapped(centre.getX() + right), Layout.snapped(centre.getY() + down))
                : centre);
        return centres;
    }

    public void deleteSelection() {
        List<EObject> selected = editor.selection().elements();
        if (!selected.isEmpty()) {
            apply("Delete", () -> Edits.delete(selected));
        }
    }

    public void duplicateSelection() {
        List<Placed> selected = editor.selection().elements().stream()
                .filter(view.centres()::containsKey)
                .map(Placed.class::cast)
                .toList();
        if (selected.isEmpty()) {
            return;
        }
        double drop = Shapes.union(selected.stream()
                                .map(element -> view.diagram().boxOf(element).orElseThrow()))
                        .getHeight()
                + 30;
        applyAndSelect("Duplicate", () -> {
            List<Placed> copies = Edits.duplicate(selected);
            copies.forEach(copy -> Edits.place(
                    copy,
                    copy.getPosition().getX(),
                    Layout.snapped(copy.getPosition().getY() + drop)));
            return copies;
        });
    }

    public void arrange() {
        BusyIndicator.showWhile(
                view.canvas().getDisplay(),
                () -> apply("Arrange", () -> Layout.arranged(view.network()).forEach(DiagramEdits::place)));
        view.fit();
    }
}
