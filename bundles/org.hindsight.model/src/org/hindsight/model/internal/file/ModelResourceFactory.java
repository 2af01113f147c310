package org.hindsight.model.internal.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets any EMF tool open {@code .qnet} and {@code .yaml} models. */
public final class ModelResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ModelResource(uri);
    }
}
