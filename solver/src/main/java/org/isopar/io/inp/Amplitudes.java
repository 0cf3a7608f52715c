package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.model.Amplitude;

/** The tables of *AMPLITUDE, and what they make of a load in each step. */
final class Amplitudes {
    /** An amplitude as the cards of one step use it. */
    record Use(String name, double delay, int step) {
        static final Use NONE = new Use("", 0, 0);
    }

    private record Curve(List<Amplitude.Entry> table, boolean total) {}

    private final Map<String, Curve> curves = new HashMap<>();
    private final Step step;

    Amplitudes(Step step) {
        this.step = step;
    }

    void read(Card card) {
        card.choice("DEFINITION", "TABULAR");
        card.choice("VALUE", "RELATIVE");
        boolean total = card.choice("TIME", "STEPTIME", "TOTALTIME").equals("TOTALTIME");
        List<Amplitude.Entry> table = new ArrayList<>();
        for (Line line : card.lines()) {
            line.requireAtMost(8, "four pairs of time and factor");
            for (int field = 0; field < line.size(); field += 2) {
                double time = line.number(field, "the time") + card.number("SHIFTX");
                if (!table.isEmpty() && time <= table.get(table.size() - 1).time()) {
                    throw line.error("the times of *AMPLITUDE must rise, but " + line.field(field)
                            + " does not. Give a jump a short time.");
                }
                table.add(new Amplitude.Entry(time, line.number(field + 1, "the factor") + card.number("SHIFTY")));
            }
        }
        if (table.isEmpty()) {
            throw card.error("has no pairs of time and factor. Add some.");
        }
        if (curves.put(Line.key(card.required("NAME")), new Curve(table, total)) != null) {
            throw card.error("repeats the name " + card.required("NAME") + ". Rename one.");
        }
    }

    /** The one that a card of loads or supports names. */
    Use of(Card card) {
        if (!card.has("AMPLITUDE")) {
            if (card.has("TIMEDELAY")) {
                throw card.error("has a TIME DELAY but no AMPLITUDE. Add one, or remove the delay.");
            }
            return Use.NONE;
        }
        String name = Line.key(card.required("AMPLITUDE"));
        if (!curves.containsKey(name)) {
            throw card.error(
                    "uses the AMPLITUDE " + Line.excerpt(name) + ", which is not defined. Add it with *AMPLITUDE.");
        }
        return new Use(name, card.number("TIMEDELAY"), step.ended().size());
    }

    /** In the step that has just ended. An amplitude in step time stays where its own step left it. */
    Course course(Use use) {
        Curve curve = curves.get(use.name());
        if (curve == null) {
            return Course.WHOLE;
        }
        int latest = step.ended().size() - 1;
        Procedure now = step.ended().get(latest);
        double shift = use.delay() - (curve.total() ? now.begins() : 0);
        Course course = new Course(
                1,
                curve.table().stream()
                        .map(row -> new Amplitude.Entry(row.time() + shift, row.factor()))
                        .toList());
        if (curve.total() || use.step() == latest) {
            return course;
        }
        return Course.WHOLE.times(course.at(step.ended().get(use.step()).period()));
    }
}
