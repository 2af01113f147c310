package org.hindsight.model.edit.internal;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One attribute of an element as a user reads and types it.
 *
 * @param feature where validation reports what is wrong with it
 * @param hint what it means, or what holds while it is empty
 * @param choices the values allowed, each with its wording; empty for free text
 * @param writer may throw {@link RefusedEdit}
 */
public record Property(
        String label,
        EStructuralFeature feature,
        String hint,
        Map<String, String> choices,
        Supplier<String> reader,
        Consumer<String> writer) {
    /** Never null. */
    public String value() {
        return Objects.toString(reader.get(), "");
    }
}
