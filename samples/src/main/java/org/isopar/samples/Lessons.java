package org.isopar.samples;

import java.util.List;
import org.isopar.problem.InputException;

/** The bundled lessons, in their order. Each is a model with a comparison and the words that go with it. */
public final class Lessons {
    private Lessons() {}

    public static List<String> names() {
        return Bundle.text("lessons/order.txt").lines().toList();
    }

    public static Sample named(String name) {
        if (!names().contains(name)) {
            throw new InputException(
                    "There is no lesson or file '" + name + "'. The lessons are " + String.join(", ", names()) + ".");
        }
        return new Sample("lessons/" + name, "Lessons");
    }
}
