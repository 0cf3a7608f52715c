package org.isopar.app.sketch;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.isopar.app.form.FormRow;
import org.isopar.model.Model;

/**
 * What a drawing tool asks for and makes. The texts have a prompt for each of its points under "ID.1", "ID.2" and so on.
 *
 * @param points how many it needs; with {@link Flow#UNTIL_ENTER}, at least
 * @param changesSketch whether it works on what is drawn already, so that its preview needs the whole sketch
 */
public record Recipe(
        String id,
        int points,
        Flow flow,
        boolean changesSketch,
        BiFunction<Model, List<Given>, Model> make,
        Supplier<List<FormRow>> options) {
    /** What happens once it has its points. */
    public enum Flow {
        /** It is made, and the tool starts again. */
        REPEAT,
        /** It is made, and its last point is the first of the next. */
        CHAIN,
        /** It takes more points until Enter, or until it closes. */
        UNTIL_ENTER,
        /** It is made, and the tool is put down. */
        ONCE
    }
}
