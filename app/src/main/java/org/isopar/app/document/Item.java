package org.isopar.app.document;

import org.isopar.display.Target;

/** Something that can be selected. */
public record Item(Kind kind, String id) {
    /** What an item is. The first four are in the order of their dimension. */
    public enum Kind {
        POINT,
        EDGE,
        FACE,
        SOLID,
        GROUP,
        CONSTRAINT,
        SKETCH,
        PARAMETER,
        FEATURE,
        CONTROL,
        MATERIAL,
        SECTION,
        MASS,
        SUPPORT,
        LOAD,
        CASE,
        ANALYSIS_STEP,
        PROBE,
        CUT,
        VIEW,
        /** A heading of the tree, whose id is its key. */
        TOPIC
    }

    public static final Item MODEL = new Item(Kind.TOPIC, "model");
    public static final Item PARAMETERS = new Item(Kind.TOPIC, "parameters");

    public static Item of(Target target) {
        return new Item(Kind.values()[target.dimension()], target.id());
    }

    public static Item of(Step step) {
        return new Item(Kind.TOPIC, step.key());
    }

    /** Whether an assignment can be on it. */
    public boolean isTarget() {
        return kind.compareTo(Kind.GROUP) <= 0;
    }
}
