package org.hindsight.design.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.ui.PlatformUI;
import org.hindsight.model.edit.internal.ResultStore;
import org.hindsight.ui.internal.Ui;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, if Sirius is there. */
public final class Activator extends Plugin {
    static final String BUNDLE = "org.hindsight.design";

    private final Consumer<Path> refresher = model -> Ui.later(() -> Editors.showResults(model));
    private Collection<?> viewpoints = List.of();

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        if (Sirius.isInstalled()) {
            servePictures(new Pictures(getStateLocation().toPath()));
            // Validation looks for a picture by its URI.
            URIConverter.URI_MAP.put(
                    URI.createPlatformPluginURI(Pictures.FOLDER, true),
                    URI.createFileURI(getStateLocation().addTrailingSeparator().toOSString()));
            viewpoints = registry()
                    .call("registerFromPlugin", BUNDLE + "/description/hindsight.odesign")
                    .as(Collection.class);
            ResultStore.SHARED.addListener(refresher);
            if (PlatformUI.isWorkbenchRunning()) {
                Ui.later(Editors::watch);
            }
        }
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        ResultStore.SHARED.removeListener(refresher);
        viewpoints.forEach(viewpoint -> registry().call("disposeFromPlugin", viewpoint));
        super.stop(context);
    }

    private static Sirius registry() {
        return Sirius.core("business.api.componentization.ViewpointRegistry").call("getInstance");
    }

    private static void servePictures(Pictures pictures) {
        Class<?> getter = Sirius.common("tools.api.resource.IFileGetter").as(Class.class);
        InvocationHandler handler = (self, method, arguments) -> switch (method.getName()) {
            case "getFile" ->
                pictures.file(arguments[0].toString()).map(Path::toFile).orElse(null);
            case "exists" -> pictures.file(arguments[0].toString()).map(file -> true);
            default -> method.invoke(pictures, arguments);
        };
        Sirius.common("tools.api.resource.FileProvider")
                .call("getDefault")
                .call(
                        "registerFileGetter",
                        Proxy.newProxyInstance(getter.getClassLoader(), new Class<?>[] {getter}, handler));
    }
}
