package org.hindsight.benchmarks;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the named sections, or all, and prints their tables in Markdown. */
public final class Benchmarks {
    private static final List<String> SECTIONS = List.of(
            "samples",
            "whole",
            "controls",
            "splitting",
            "methods",
            "threads",
            "process",
            "lanes",
            "growth",
            "customers",
            "analysis",
            "exact",
            "kernels");

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        List<String> chosen = arguments.length == 0 ? SECTIONS : List.of(arguments);
        if (!SECTIONS.containsAll(chosen)) {
            System.err.println("benchmark: the sections are " + String.join(", ", SECTIONS) + ".");
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String section : chosen) {
            switch (section) {
                case "samples" -> SamplerBenchmarks.againstTheBaseline();
                case "whole" -> RunBenchmarks.wholeSamplers();
                case "controls" -> VarianceBenchmarks.controls();
                case "splitting" -> VarianceBenchmarks.splitting();
                case "methods" -> SamplerBenchmarks.methods();
                case "threads" -> RunBenchmarks.threads();
                case "process" -> RunBenchmarks.wholeProcesses();
                case "lanes" -> RunBenchmarks.lanes();
                case "growth" -> GrowthBenchmarks.growth();
                case "customers" -> CustomerBenchmarks.all();
                case "analysis" -> GrowthBenchmarks.analysis();
                case "exact" -> RunBenchmarks.exactAnswers();
                default -> Kernels.runAll();
            }
        }
    }
}
