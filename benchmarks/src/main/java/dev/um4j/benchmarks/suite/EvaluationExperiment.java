package dev.um4j.benchmarks.suite;

import dev.um4j.benchmarks.EvaluationBenchmark;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What the six stages and a receipt cost beyond verification. Times are for one manifest. */
final class EvaluationExperiment implements Experiment {

    @Override
    public String name() {
        return "evaluation";
    }

    @Override
    public List<Figure> measure(Setting setting) throws RunnerException {
        Jmh jmh = Jmh.of(setting, EvaluationBenchmark.class).warmedUp(4);
        Figure bulk = cost(jmh, "evaluation.bulk", "in bulk", "InBulk");
        return setting.gate()
                ? List.of(bulk)
                : List.of(cost(jmh, "evaluation.single", "one by one, from recurring signers", "Singly"), bulk);
    }

    private static Figure cost(Jmh jmh, String id, String manner, String suffix) throws RunnerException {
        double verify =
                jmh.run("verify" + suffix).per(EvaluationBenchmark.COUNT).micros();
        double evaluate =
                jmh.run("evaluate" + suffix).per(EvaluationBenchmark.COUNT).micros();
        String times = Figure.time(evaluate) + " against " + Figure.time(verify);
        return Figure.ratio(id, "Evaluation against verification: " + manner, "at most 1.5×", evaluate / verify, times);
    }
}
