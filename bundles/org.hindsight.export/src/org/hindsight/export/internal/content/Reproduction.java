package org.hindsight.export.internal.content;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hindsight.format.internal.Digits;
import org.hindsight.model.internal.file.FileForm;
import org.hindsight.model.internal.jmt.JmtImport;
import org.hindsight.model.internal.validation.Words;
import org.hindsight.model.network.Network;
import org.hindsight.model.results.ExactResult;
import org.hindsight.model.results.Options;
import org.hindsight.model.results.Result;
import org.hindsight.model.results.ResultsPackage.Literals;
import org.hindsight.model.results.Status;
import org.hindsight.model.results.SteadyStateResult;

/** The commands that give the same results again, for a POSIX shell, and the model that they need. */
final class Reproduction {
    private static final int LONGEST_MODEL = 400;

    private static final List<String> SAMPLING = List.of("samples", "seed", "method", "maxHorizon");

    /** Each command's options beside the sampling ones; the workbench keeps others too, which it would refuse. */
    private static final Map<String, String> OWN_OPTIONS = Map.of(
            "run", "precision confidence measures estimator noControls copies require",
            "sweep", "vary commands precision confidence measures estimator noControls copies epsilon require",
            "size", "vary until commands everyValue confidence noControls require",
            "coupling", "precision confidence",
            "chain", "precision confidence",
            "bounds", "epsilon");

    private Reproduction() {}

    static void add(List<Result> results, Origin origin, Outline outline) {
        Result lead = results.get(0);
        Network network = lead.getNetwork();
        String file = origin.model()
                .map(Path::toString)
                .map(name -> name.startsWith("-") ? "./" + name : name)
                .orElse(network == null ? "chain.mtx" : "model.yaml");
        outline.section("commands", "How to reproduce it")
                .say("With Hindsight " + lead.getToolVersion() + ", the same numbers come from:");
        if (results.stream().anyMatch(result -> result.getStatus() == Status.PARTIAL)) {
            outline.say("(A study that was stopped early will go on to its end, and so give other numbers.)");
        }
        results.forEach(result -> outline.code(command(result, file, origin.plugins())));
        if (network != null) {
            String text = new String(FileForm.YAML.write(network), StandardCharsets.UTF_8);
            if (text.lines().count() <= LONGEST_MODEL) {
                outline.section("model", "The model")
                        .say("The model as it was when the results were made, in the form of a .yaml file.")
                        .code(text);
            }
        }
    }

    private static String name(Result result) {
        if (result instanceof SteadyStateResult) {
            return result instanceof ExactResult ? "solve" : "run";
        }
        return result.eClass().getName().replace("Result", "").toLowerCase(Locale.ROOT);
    }

    private static String command(Result result, String file, List<Path> plugins) {
        String name = name(result);
        Options options = result.getOptions();
        List<String> words = new ArrayList<>(List.of("hindsight", name, file));
        options.getSettings()
                .forEach(setting -> words.addAll(List.of("--set", setting.getName() + "=" + setting.getValue())));
        List<String> wanted =
                new ArrayList<>(List.of(OWN_OPTIONS.getOrDefault(name, "").split(" ")));
        wanted.addAll(name.equals("solve") || name.equals("bounds") ? List.of() : SAMPLING);
        wanted.stream()
                .map(Literals.OPTIONS::getEStructuralFeature)
                .filter(option -> option != null && (options.eIsSet(option) || option == Literals.OPTIONS__SEED))
                .forEach(option -> addOption(option, options.eGet(option), words));
        if (JmtImport.isJmtName(file)) {
            result.getNetwork().getParameters().stream()
                    .filter(parameter -> JmtImport.LIMIT_PARAMETER.equals(parameter.getName()))
                    .forEach(limit -> words.addAll(List.of("--unbounded-capacity", limit.getValue())));
        }
        plugins.forEach(folder -> words.addAll(List.of("--plugins", folder.toString())));
        return words.stream().map(Reproduction::quoted).collect(Collectors.joining(" "));
    }

    private static void addOption(EStructuralFeature option, Object value, List<String> words) {
        String flag = "--" + option.getName().replaceAll("\\p{Lu}", "-$0").toLowerCase(Locale.ROOT);
        if (value instanceof List<?> values) {
            values.forEach(each -> words.addAll(List.of(flag.replaceFirst("s$", ""), each.toString())));
        } else if (value instanceof Boolean) {
            words.add(flag);
        } else {
            words.addAll(List.of(flag, value instanceof Double number ? Digits.inFull(number) : value.toString()));
        }
    }

    private static String quoted(String word) {
        return word.matches("[\\w./:,=+-]+")
                ? word
                : "'" + Words.printable(word).replace("'", "'\\''") + "'";
    }
}
