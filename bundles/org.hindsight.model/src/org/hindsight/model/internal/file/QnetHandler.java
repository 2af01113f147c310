package org.hindsight.model.internal.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.hindsight.model.internal.results.FirstRelease;
import org.hindsight.model.internal.validation.Severity;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.NetworkPackage.Literals;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** EMF's XMI reader, made to note each element's line, to word its errors for users, and to stay within the file. */
final class QnetHandler extends SAXXMIHandler {
    private static final String MEASURE_ELEMENT = "values";

    private final SourceMap source;
    private final XmiForm form;
    private int depth;

    QnetHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, SourceMap source, XmiForm form) {
        super(resource, helper, options);
        this.form = form;
        this.source = source;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (depth == 0) {
            if (!name.endsWith(":" + form.root().getName())) {
                throw form.mismatch(source, getLineNumber());
            }
            Optional.ofNullable(attributes.getValue("formatVersion"))
                    .ifPresent(version -> FormatVersion.require(
                            version,
                            form == XmiForm.RESULTS ? FormatVersion.OF_RESULTS : FormatVersion.CURRENT,
                            getLineNumber(),
                            source));
        }
        XmlText.requireDepth(++depth, getLineNumber(), source);
        for (int position = 0; position < attributes.getLength(); position++) {
            if (attributes.getQName(position).equals("href")) {
                throw pointsOutside();
            }
        }
        if (objects.peekEObject() != null
                && objects.peekEObject().eClass().getEStructuralFeature(name) instanceof EReference reference
                && !reference.isContainment()) {
            throw source.fatal(
                    Severity.ERROR,
                    getLineNumber(),
                    Words.quote(name) + " is written as an element",
                    "Write it as an attribute, as in " + name + "=\"//@queues.0\".");
        }
        if (form == XmiForm.RESULTS && FirstRelease.isMeasure(name)) {
            AttributesImpl named = new AttributesImpl(attributes);
            named.addAttribute("", "name", "name", "CDATA", name);
            super.startElement(uri, MEASURE_ELEMENT, MEASURE_ELEMENT, named);
        } else {
            super.startElement(uri, localName, name, attributes);
        }
    }

    /** Called for references only: in results, an attribute of the same name holds a queue's name. */
    @Override
    protected void setValueFromId(EObject element, EReference reference, String ids) {
        if (ids.contains("#")) {
            throw pointsOutside();
        }
        super.setValueFromId(element, reference, ids);
    }

    private InputException pointsOutside() {
        return source.fatal(
                Severity.ERROR,
                getLineNumber(),
                "a reference points outside this file",
                "Refer to this model's own queues, as in //@queues.0.");
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        depth--;
        super.endElement(uri, localName, name);
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        source.noteComments();
    }

    @Override
    protected void handleObjectAttribs(EObject element) {
        source.mark(element, null, getLineNumber());
        super.handleObjectAttribs(element);
    }

    /** EMF would try to load an unknown namespace as an address. */
    @Override
    protected EPackage getPackageForURI(String uri) {
        return form.metamodel(uri).orElseThrow(() -> form.mismatch(source, getLineNumber()));
    }

    @Override
    public void error(XMIException problem) {
        int line = Math.max(1, problem.getLine());
        if (problem instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
            List<String> names = unknown.getObject().eClass().getEAllStructuralFeatures().stream()
                    .map(EStructuralFeature::getName)
                    .toList();
            source.error(
                    line,
                    "unknown key " + Words.quote(unknown.getName()) + " in " + Words.name(unknown.getObject()),
                    source.suggestions().mend(unknown.getName(), names, "keys"));
        } else if (problem instanceof UnresolvedReferenceException dangling) {
            boolean isClass =
                    dangling.getFeature() != null && dangling.getFeature().getEType() == Literals.CUSTOMER_CLASS;
            source.error(
                    line,
                    "the reference " + Words.quote(dangling.getReference()) + " leads to no "
                            + (isClass ? "class" : "queue"),
                    isClass
                            ? "Classes are counted from 0, as in //@classes.0."
                            : "Queues are counted from 0, as in //@queues.0.");
            source.markUnreadable(dangling.getObject(), dangling.getFeature());
        } else if (problem instanceof IllegalValueException illegal) {
            source.error(
                    line,
                    illegal.getFeature().getName() + " cannot be " + Words.quote(String.valueOf(illegal.getValue())),
                    "Give it one of the values that the manual lists.");
        } else {
            source.error(
                    line,
                    "this is no part of a model (" + problem.getMessage().replaceAll(" \\(model.qnet.*", "") + ")",
                    "Remove or mend it.");
        }
    }
}
