package org.hindsight.ui.internal.start;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.hindsight.ui.internal.Ui;
import org.hindsight.ui.internal.Workspace;

/** The first page: what Hindsight does, and a click to an example, a new model or a file. */
public final class Welcome extends EditorPart {
    private static final int COLUMNS = 3;
    private static final int MOST_EXAMPLES = 6;
    private static final IEditorInput INPUT = new Input();

    private Button first;

    /** Fills the window with the page, since the views have nothing to show yet. */
    public static void open(IWorkbenchPage page) {
        try {
            IEditorPart editor = page.openEditor(INPUT, Workspace.WELCOME_ID);
            if (page.getEditorReferences().length == 1) {
                page.setPartState(page.getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
            }
        } catch (PartInitException failure) {
            Ui.log(failure);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        Composite sheet = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(24, 20).applyTo(sheet);
        Composite column = new Composite(sheet, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(column);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .equalWidth(true)
                .spacing(18, 16)
                .applyTo(column);
        addMasthead(column);
        Composite buttons = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(buttons);
        buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(10).create());
        first = button(
                buttons,
                "New Model…",
                "model",
                () -> StartCommand.open(new ModelWizard(), getSite().getPage()));
        button(buttons, "Open a File…", "open", () -> OpenFile.browse(getSite().getPage()));
        Label heading = new Label(column, SWT.NONE);
        heading.setText("Or open an example, and press Run");
        heading.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults().span(COLUMNS, 1).indent(0, 10).applyTo(heading);
        Example.all().stream().limit(MOST_EXAMPLES).forEach(example -> addCard(column, example));
        scroller.setContent(sheet);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(sheet.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static void addMasthead(Composite column) {
        Composite masthead = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(masthead);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(masthead);
        Label logo = new Label(masthead, SWT.NONE);
        logo.setImage(Ui.image("logo64"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = new Label(masthead, SWT.NONE);
        name.setText("Hindsight");
        Font large = FontDescriptor.createFrom(name.getFont())
                .setHeight(24)
                .setStyle(SWT.BOLD)
                .createFont(name.getDisplay());
        name.setFont(large);
        name.addDisposeListener(event -> large.dispose());
        new Label(masthead, SWT.NONE)
                .setText("Draw a network of queues, and get its steady state from exact samples: no warm-up to guess.");
    }

    private static Button button(Composite row, String text, String icon, Runnable work) {
        Button button = new Button(row, SWT.PUSH);
        button.setText(text);
        button.setImage(Ui.image(icon));
        button.addListener(SWT.Selection, event -> Ui.later(work));
        return button;
    }

    private void addCard(Composite column, Example example) {
        Composite card = new Composite(column, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(card);
        GridLayoutFactory.fillDefaults().applyTo(card);
        Runnable open = () -> example.open(getSite().getPage());
        Thumbnail picture = new Thumbnail(card);
        picture.show(example.model().network());
        picture.canvas().setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        picture.canvas().addListener(SWT.MouseUp, event -> Ui.later(open));
        GridDataFactory.fillDefaults().hint(350, 150).applyTo(picture.canvas());
        Link title = new Link(card, SWT.WRAP);
        title.setText("<a>" + Ui.literal(example.model().title()) + "</a>");
        title.addListener(SWT.Selection, event -> Ui.later(open));
        GridDataFactory.fillDefaults().hint(350, SWT.DEFAULT).applyTo(title);
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}

    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return getName();
        }
    }
}
