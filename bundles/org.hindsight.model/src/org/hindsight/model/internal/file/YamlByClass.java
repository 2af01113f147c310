package org.hindsight.model.internal.file;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.ClassValue;
import org.hindsight.model.network.CustomerClass;
import org.hindsight.model.network.Join;
import org.hindsight.model.network.NetworkFactory;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.hindsight.model.network.Quorum;

/** Reads what a typed file gives for each class. */
record YamlByClass(YamlNames<CustomerClass> classes, SourceMap source) {

    void readOneOr(YamlFields fields, EAttribute one, EReference byClass, List<ClassValue> values) {
        String key = Words.key(one);
        if (fields.value(key, one).orElse(null) instanceof YamlNode.Mapping) {
            read(fields, key, byClass, values);
        } else {
            fields.copy(key, one);
        }
    }

    void read(YamlFields fields, String key, EReference feature, List<ClassValue> values) {
        fields.entries(key, feature)
                .forEach(entry ->
                        readValue(entry, key, add(entry, NetworkFactory.eINSTANCE.createClassValue(), values)));
    }

    /** A number of tasks, or one for each class of tasks. */
    void readQuorum(YamlNode.Entry entry, Join join) {
        Quorum quorum = add(entry, NetworkFactory.eINSTANCE.createQuorum(), join.getNeedsByClass());
        if (entry.value() instanceof YamlNode.Mapping guard) {
            for (YamlNode.Entry tasks : YamlFields.withoutSplitNumbers(guard, source)) {
                readValue(tasks, "needs", add(tasks, NetworkFactory.eINSTANCE.createClassValue(), quorum.getTasks()));
            }
        } else {
            readValue(entry, "needs", quorum);
        }
    }

    private <V extends ClassValue> V add(YamlNode.Entry entry, V value, List<V> siblings) {
        source.mark(value, null, entry.line());
        siblings.add(value);
        classes.find(entry.key(), entry.line(), value, null).ifPresent(value::setCustomerClass);
        return value;
    }

    private void readValue(YamlNode.Entry entry, String key, ClassValue value) {
        value.setValue(YamlFields.text(entry.value(), key, value, Literals.CLASS_VALUE__VALUE, source));
    }
}
