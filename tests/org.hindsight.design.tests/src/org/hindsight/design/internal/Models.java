package org.hindsight.design.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.internal.file.ModelFile;
import org.hindsight.model.internal.file.ModelResource;
import org.hindsight.model.network.Network;

/** Models as Sirius holds them, and stand-ins for its views. */
final class Models {
    private Models() {}

    static Network load(Path file, String yaml) throws IOException {
        Files.writeString(file, yaml);
        Resource resource = new ModelResource(URI.createFileURI(file.toString()));
        resource.load(Map.of());
        return (Network) resource.getContents().get(0);
    }

    static Network parse(String yaml) {
        return ModelFile.parse("model.yaml", yaml.getBytes(StandardCharsets.UTF_8))
                .network();
    }

    static EObject diagram(String... layers) {
        return view(Map.of(
                "activatedLayers",
                Stream.of(layers).map(layer -> view(Map.of("name", layer))).toList()));
    }

    static EObject edge(EObject from, EObject to) {
        return view(Map.of("sourceNode", view(Map.of("target", from)), "targetNode", view(Map.of("target", to))));
    }

    private static EObject view(Map<String, ?> values) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
        for (String name : values.keySet()) {
            EAttribute feature = EcoreFactory.eINSTANCE.createEAttribute();
            feature.setName(name);
            feature.setEType(EcorePackage.Literals.EJAVA_OBJECT);
            type.getEStructuralFeatures().add(feature);
        }
        EObject view = EcoreUtil.create(type);
        values.forEach((name, value) -> Views.set(view, name, value));
        return view;
    }
}
