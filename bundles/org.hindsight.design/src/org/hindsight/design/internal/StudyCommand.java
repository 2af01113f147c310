package org.hindsight.design.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.handlers.HandlerUtil;

/** Carries out the commands of the Study menu while a Sirius editor of a network is in front. */
public final class StudyCommand extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        Editors.network(HandlerUtil.getActiveEditor(event))
                .ifPresent(network -> WorkbenchServices.ask(network, id.substring(id.lastIndexOf('.') + 1)));
        return null;
    }

    /** Tells those editors from the Sirius editors of other languages. */
    public static final class ShowsNetwork extends PropertyTester {
        @Override
        public boolean test(Object editor, String property, Object[] arguments, Object expected) {
            return Editors.network(editor).isPresent();
        }
    }
}
