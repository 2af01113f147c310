package org.hindsight.model.edit.internal;

import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hindsight.model.network.Named;

/** Compares references to queues by name, since following the routes of a long network would overflow the stack. */
final class Likeness extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    @Override
    protected boolean haveEqualReference(EObject one, EObject other, EReference reference) {
        return reference.isContainment()
                ? super.haveEqualReference(one, other, reference)
                : names(one.eGet(reference)).equals(names(other.eGet(reference)));
    }

    private static List<String> names(Object targets) {
        List<?> all = targets instanceof List<?> many ? many : Collections.singletonList(targets);
        return all.stream()
                .map(target -> target instanceof Named named ? named.getName() : null)
                .toList();
    }
}
