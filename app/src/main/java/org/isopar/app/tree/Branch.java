package org.isopar.app.tree;

import java.util.List;
import org.isopar.app.document.Item;
import org.isopar.app.document.Step;
import org.jspecify.annotations.Nullable;

/**
 * A line of the model tree, with those under it.
 *
 * @param step the one that choosing it goes to; null to stay
 */
public record Branch(
        Item item,
        String label,
        String detail,
        Mark mark,
        @Nullable Step step,
        List<Branch> children) {
    /** How far along a part of the model is. */
    public enum Mark {
        NONE,
        DONE,
        MISSING,
        STALE,
        ERROR
    }
}
