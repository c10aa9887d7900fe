package org.abmediation.benchmarks;

import java.io.PrintStream;

/** All simulation studies of docs/which-test.md, then their figures. */
final class Simulations {
    private Simulations() {}

    static void run(PrintStream out) {
        paper(out);
        map(out);
        InteractionStudy.run(out);
        FdrStudy.run(out);
        StudyFigures.run(out);
    }

    static void paper(PrintStream out) {
        PaperStudy.run(out);
        JointStudy.run(out);
        NonlinearStudy.run(out);
    }

    static void map(PrintStream out) {
        MapStudy.linear(out);
        MapStudy.joint(out);
        MapStudy.glm(out);
        TunedStudy.run(out);
    }
}
