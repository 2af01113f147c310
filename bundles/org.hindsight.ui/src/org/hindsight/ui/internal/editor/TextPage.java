package org.hindsight.ui.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hindsight.drawing.internal.Ink;
import org.hindsight.drawing.internal.diagram.Layout;
import org.hindsight.model.edit.internal.Captions;
import org.hindsight.model.edit.internal.ModelDocument;
import org.hindsight.model.internal.file.Problem;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.ui.internal.Banner;
import org.hindsight.ui.internal.Pause;
import org.hindsight.ui.internal.Ui;

/** The file as text, with its problems at their lines. Typing reaches the model after a pause. */
final class TextPage {
    private static final Pattern TOKEN =
            Pattern.compile("((?<!\\S)#.*|<!--.*)|\"[^\"]*\"|(?<!\\w)'[^']*'|([\\p{L}\\p{N}_-]++(?=:(?:\\s|$)|=\"))");
    private static final int MOST_LISTED = 3;

    private final ModelEditor editor;
    private final Composite page;
    private final Banner banner;
    private final SourceViewer viewer;
    private final Document text = new Document();
    private final Pause pause;
    private final Map<Integer, Problem> problems = new TreeMap<>();
    private boolean isRefreshing;

    TextPage(Composite parent, ModelEditor editor) {
        this.editor = editor;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        CompositeRuler ruler = new CompositeRuler();
        LineNumberRulerColumn numbers = new LineNumberRulerColumn();
        numbers.setForeground(Ui.colour(Ink.LINE));
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(page, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        banner = new Banner(page);
        viewer.setDocument(text);
        viewer.prependAutoEditStrategy(new DefaultIndentLineAutoEditStrategy(), IDocument.DEFAULT_CONTENT_TYPE);
        // YAML forbids tabs.
        viewer.prependAutoEditStrategy(
                (document, typed) -> typed.text = "\t".equals(typed.text) ? "  " : typed.text,
                IDocument.DEFAULT_CONTENT_TYPE);
        StyledText widget = widget();
        widget.setFont(JFaceResources.getTextFont());
        numbers.setFont(JFaceResources.getTextFont());
        widget.setLeftMargin(8);
        widget.addLineStyleListener(TextPage::colour);
        widget.addLineBackgroundListener(event -> problemAt(widget.getLineAtOffset(event.lineOffset))
                .ifPresent(problem -> event.lineBackground =
                        Ui.colour(Ink.tint(problem.severity() == Severity.WARNING ? Ink.AMBER : Ink.RED, 0.15))));
        widget.addListener(
                SWT.MouseMove,
                event -> widget.setToolTipText(problemAt(widget.getLineIndex(event.y))
                        .map(problem -> Ui.literal(message(problem)))
                        .orElse(null)));
        pause = new Pause(widget, () -> {
            editor.document().setText("Typing", text.get());
            editor.dirtyChanged();
        });
        viewer.addTextListener(event -> {
            if (!isRefreshing && event.getDocumentEvent() != null) {
                pause.restart();
                editor.dirtyChanged();
            }
        });
        widget.addListener(SWT.FocusOut, event -> finishTyping());
        editor.addTypist(widget, this::finishTyping);
    }

    private static void colour(LineStyleEvent line) {
        line.styles = TOKEN.matcher(line.lineText)
                .results()
                .filter(token -> token.group(1) != null || token.group(2) != null)
                .map(token -> new StyleRange(
                        line.lineOffset + token.start(),
                        token.group().length(),
                        Ui.colour(token.group(1) != null ? Ink.TEAL : Ink.BLUE),
                        null))
                .toArray(StyleRange[]::new);
    }

    private Optional<Problem> problemAt(int lineIndex) {
        return Optional.ofNullable(problems.get(lineIndex + 1));
    }

    private static String message(Problem problem) {
        return (problem.line() > 0 ? "Line " + problem.line() + ": " : "")
                + Captions.message(problem.cause(), problem.mend());
    }

    Control control() {
        return page;
    }

    StyledText widget() {
        return viewer.getTextWidget();
    }

    boolean isTyping() {
        return pause.isPending();
    }

    void finishTyping() {
        pause.finish();
    }

    void refresh() {
        ModelDocument document = editor.document();
        if (!isTyping()) {
            show(document.text());
        }
        List<Problem> found = document.problems().stream()
                .map(ModelDocument.Located::problem)
                .sorted(Comparator.comparing(problem -> problem.severity() == Severity.WARNING))
                .toList();
        problems.clear();
        found.forEach(problem -> problems.putIfAbsent(problem.line(), problem));
        widget().redraw();
        List<String> lines = new ArrayList<>(
                found.stream().limit(MOST_LISTED).map(TextPage::message).toList());
        if (found.size() > MOST_LISTED) {
            lines.add("The Problems view lists " + (found.size() - MOST_LISTED) + " more.");
        }
        if (document.network().isEmpty()) {
            lines.add("The diagram comes back once the text can be read.");
        } else if (!Layout.canDraw(document.network().get())) {
            lines.add("A diagram holds up to " + Words.count(Layout.MOST_SYMBOLS) + " symbols and "
                    + Words.count(Layout.MOST_LINKS) + " links, so this model is edited as text.");
        }
        if (lines.isEmpty()) {
            banner.hide();
        } else {
            banner.show(
                    String.join("\n", lines),
                    found.isEmpty() || found.get(0).severity() == Severity.WARNING ? Ink.AMBER : Ink.RED);
        }
    }

    /** Replaces only what differs, so that the caret and the scroll position stay. */
    private void show(String wanted) {
        String old = text.get();
        int start = Arrays.mismatch(old.toCharArray(), wanted.toCharArray());
        if (start < 0) {
            return;
        }
        int tail = 0;
        while (tail < Math.min(old.length(), wanted.length()) - start
                && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
            tail++;
        }
        // The widget refuses an edit between the two characters of a Windows line end.
        start -= start > 0 && old.charAt(start - 1) == '\r' ? 1 : 0;
        tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
        isRefreshing = true;
        try {
            text.replace(start, old.length() - tail - start, wanted.substring(start, wanted.length() - tail));
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            isRefreshing = false;
        }
    }

    void reveal(int line) {
        editor.showPage(true);
        StyledText widget = widget();
        widget.setSelection(widget.getOffsetAtLine(Math.max(0, Math.min(line, widget.getLineCount()) - 1)));
        widget.showSelection();
    }
}
