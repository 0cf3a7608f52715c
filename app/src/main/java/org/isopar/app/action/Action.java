package org.isopar.app.action;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Something the user can ask for.
 *
 * @param keys the shortcut, as JavaFX spells it; empty if there is none
 * @param selected whether it is switched on; null if it is no switch
 */
public record Action(
        String id,
        String label,
        String icon,
        String keys,
        String help,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier selected,
        Runnable run)
        implements Entry {
    /** An action with no entry in the resources, such as one recent file. */
    public static Action of(String id, String label, String help, Runnable run) {
        return new Action(id, label, "", "", help, () -> true, null, run);
    }

    public Action onlyIf(BooleanSupplier condition) {
        return new Action(
                id, label, icon, keys, help, () -> enabled.getAsBoolean() && condition.getAsBoolean(), selected, run);
    }

    public Action switchedOnIf(BooleanSupplier condition) {
        return new Action(id, label, icon, keys, help, enabled, condition, run);
    }

    public Action withIcon(String name) {
        return new Action(id, label, name, keys, help, enabled, selected, run);
    }
}
