package org.example.library;

import org.hindsight.study.Estimate;
import org.hindsight.study.Estimates;
import org.hindsight.study.Measure;
import org.hindsight.study.Model;
import org.hindsight.study.ModelBuilder;
import org.hindsight.study.Study;

/** Builds a call centre with two classes, and prints how long its members wait. */
public final class Centre {
    private Centre() {}

    public static void main(String[] arguments) {
        ModelBuilder centre = Model.builder("Centre").timeUnit("min");
        centre.customerClass("gold").priority(1);
        centre.customerClass("plain").priority(2);
        centre.source("members").rate("30/h").customerClass("gold").route("desk");
        centre.source("others").rate("120/h").customerClass("plain").route("desk");
        centre.queue("desk").servers(10).order("priority").time("lognormal(3min, 2min)");
        centre.measure("level", "share(desk.waitingTime <= 20s)");

        Estimates found = new Study(centre.build()).run().estimates();
        Estimate wait = found.get(Measure.ofQueue("desk", "waitingTime").forClass("gold"));
        System.out.println(wait);
    }
}
