package org.hindsight.ui.application.internal;

import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.hindsight.ui.internal.Ui;

/** The menus that every program has. Their ids are our own, so that the platform adds nothing to them. */
final class Menus extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "&File",
                "file",
                command("newModel"),
                command("newExample"),
                command("open"),
                new Separator(),
                action(ActionFactory.SAVE),
                action(ActionFactory.SAVE_AS),
                action(ActionFactory.CLOSE),
                new Separator("exchange"),
                command("importJmt"),
                command("exportReport"),
                new Separator(),
                action(ActionFactory.QUIT)));
        bar.add(menu(
                "&Edit",
                "edit",
                action(ActionFactory.UNDO),
                action(ActionFactory.REDO),
                new Separator(),
                action(ActionFactory.CUT),
                action(ActionFactory.COPY),
                action(ActionFactory.PASTE),
                new Separator(),
                action(ActionFactory.DELETE),
                action(ActionFactory.SELECT_ALL)));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        IWorkbenchAction reset = ActionFactory.RESET_PERSPECTIVE.create(window);
        reset.setText("&Reset the Layout…");
        register(reset);
        bar.add(menu(
                "&Window",
                "window",
                view(IPageLayout.ID_PROJECT_EXPLORER),
                view("org.hindsight.ui.parameters"),
                view("org.hindsight.ui.properties"),
                view("org.hindsight.ui.results"),
                view("org.hindsight.ui.problems"),
                new Separator(),
                new ActionContributionItem(reset)));
        bar.add(menu("&Help", "help", command("welcome"), action(ActionFactory.ABOUT)));
    }

    private static MenuManager menu(String title, String id, IContributionItem... items) {
        MenuManager menu = new MenuManager(title, "org.hindsight.menu." + id);
        Stream.of(items).forEach(menu::add);
        return menu;
    }

    private IContributionItem action(ActionFactory factory) {
        IWorkbenchAction action = factory.create(window);
        register(action);
        return new ActionContributionItem(action);
    }

    private IContributionItem command(String name) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                window, null, Ui.BUNDLE + "." + name, CommandContributionItem.STYLE_PUSH));
    }

    private IContributionItem view(String id) {
        IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
        Action show = Ui.action(view.getLabel(), null, () -> {
            try {
                window.getActivePage().showView(id);
            } catch (PartInitException failure) {
                Ui.log(failure);
            }
        });
        show.setId("show." + id);
        show.setImageDescriptor(view.getImageDescriptor());
        return new ActionContributionItem(show);
    }
}
