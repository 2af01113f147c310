package org.example.library;

import org.hindsight.study.Estimate;
import org.hindsight.study.LeastValue;
import org.hindsight.study.Measure;
import org.hindsight.study.Model;
import org.hindsight.study.ModelBuilder;
import org.hindsight.study.Problem;
import org.hindsight.study.SteadyState;
import org.hindsight.study.Study;
import org.hindsight.study.StudyException;
import org.hindsight.study.StudyOptions;
import org.hindsight.study.SweepTable;
import org.hindsight.study.Target;
import org.hindsight.study.Variation;

/** Builds a workshop of two queues, and asks what it loses and how much room it needs. */
public final class Shop {
    private static final Measure LOSS = Measure.ofNetwork("lossProbability");

    private Shop() {}

    public static void main(String[] arguments) {
        ModelBuilder shop = Model.builder("Shop").parameter("room", 10).parameter("demand", 0.8);
        shop.source("orders").rate("demand").route("cut");
        shop.queue("cut").capacity("room").servers(2).rate(0.6).route("pack").blocking();
        shop.queue("pack").capacity(5).rate(1.1);
        Model model = shop.build();

        StudyOptions options = StudyOptions.defaults().withPrecision(0.02).withMeasures(LOSS);
        SteadyState run = new Study(model, options, new Progress()).run();
        System.out.println("run: " + run.estimates().get(LOSS) + ", " + run.guarantee());

        Study exact = new Study(model, options.withQuestions(StudyOptions.Question.SOLVE));
        SweepTable sweep = exact.sweep(Variation.range("demand", 0.6, 1.0, 0.2));
        for (SweepTable.Point point : sweep.points()) {
            Estimate loss = point.estimates().get(LOSS);
            System.out.println("demand " + point.value("demand") + ": " + loss);
        }

        LeastValue room = new Study(model).size(Variation.range("room", 2, 50), Target.atMost(LOSS, 0.001));
        room.found().ifPresent(least -> System.out.println("least room: " + least.value()));

        String typed = "sources: {orders: {rate: 1, to: cat}}\nqueues: {cut: {capacity: 5, rate: 2}}";
        try {
            new Study(Model.parse(typed)).run();
        } catch (StudyException refused) {
            for (Problem problem : refused.problems()) {
                System.out.println("line " + problem.line().orElse(0) + ": " + problem.cause() + ". " + problem.mend());
            }
        }
    }
}
