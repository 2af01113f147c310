package org.hindsight.ui.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.Diagnosis;
import org.hindsight.model.edit.internal.ElementProperties;
import org.hindsight.model.edit.internal.Property;
import org.hindsight.model.internal.validation.Finding;
import org.hindsight.model.network.Network;
import org.hindsight.model.network.NetworkEvent;
import org.hindsight.ui.internal.EditedModel;
import org.hindsight.ui.internal.Ui;

/** A form for the selected element, or for the model if none is, with what is wrong with it underneath. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
    private final EditedModel editor;
    private final Runnable refresh = this::refresh;
    private final List<Runnable> updates = new ArrayList<>();
    private ScrolledComposite scroller;
    private Composite form;
    private Label heading;
    private Label problems;
    private EObject element;
    private List<String> shownLabels = List.of();

    public PropertiesPage(EditedModel editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> layOut());
        ISelectionChangedListener selected = event -> refresh();
        editor.selection().addSelectionChangedListener(selected);
        editor.document().addListener(refresh);
        scroller.addDisposeListener(event -> {
            editor.selection().removeSelectionChangedListener(selected);
            editor.document().removeListener(refresh);
        });
        refresh();
    }

    @Override
    public void setActionBars(IActionBars bars) {
        editor.shareUndo(bars);
    }

    private void refresh() {
        IStructuredSelection selection = editor.selection().getSelection();
        EObject now = selection.size() == 1 ? (EObject) selection.getFirstElement() : null;
        List<Property> properties = now == null ? List.of() : ElementProperties.of(now);
        List<String> labels = properties.stream()
                .map(property -> property.label() + property.choices())
                .toList();
        if (form == null || now != element || !labels.equals(shownLabels)) {
            element = now;
            shownLabels = labels;
            build(properties);
        }
        updates.forEach(Runnable::run);
        heading.setText(Ui.literal(
                element != null
                        ? Captions.heading(element)
                        : selection.isEmpty() ? "Mend the text to see properties." : selection.size() + " elements"));
        List<Finding> findings = editor.document().diagnosis().about(element);
        problems.setText(Ui.literal(findings.stream()
                .limit(5)
                .map(finding -> Captions.message(finding.cause(), finding.mend()))
                .collect(Collectors.joining("\n\n"))));
        problems.setForeground(Ui.colour(Diagnosis.hasErrors(findings) ? Ink.RED : Ink.AMBER));
        layOut();
    }

    private void build(List<Property> properties) {
        if (form != null) {
            // One of its own fields may be sending the event that led here.
            form.setVisible(false);
            Ui.later(form::dispose);
        }
        updates.clear();
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(10, 5)
                .applyTo(form);
        heading = wrapped();
        heading.setFont(JFaceResources.getBannerFont());
        for (Property property : properties) {
            if (property.label().equals("Notes") && element instanceof NetworkEvent
                    || property.label().equals("Choose")) {
                updates.add(new QueueList(form, editor, element)::update);
            }
            updates.add(new PropertyField(form, editor, element, property, this::refuse)::update);
        }
        problems = wrapped();
        if (element instanceof Network) {
            Label hint = wrapped();
            hint.setText("Select a source, queue, route or event in the diagram to edit it here.");
            hint.setForeground(Ui.colour(Ink.LINE));
        }
        scroller.setContent(form);
    }

    private void refuse(String reason) {
        problems.setText(Ui.literal(reason));
        problems.setForeground(Ui.colour(Ink.RED));
        layOut();
    }

    private Label wrapped() {
        Label label = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void layOut() {
        if (form != null) {
            scroller.setMinHeight(form.computeSize(Math.max(120, scroller.getClientArea().width), SWT.DEFAULT).y);
            form.layout(true);
        }
    }

    @Override
    public Control getControl() {
        return scroller;
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        refresh();
    }
}
