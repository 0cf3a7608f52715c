package org.isopar.app.action;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopar.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Every action by its id. Features add what each does; {@code actions.properties} has its label, icon, shortcut and help,
 * and {@code menus.properties} says where it appears.
 */
public final class Actions {
    private static final Map<String, String> DESCRIPTIONS = Resources.table("actions.properties");
    private static final Map<String, String> MENUS = Resources.table("menus.properties");

    private final Map<String, Action> actions = new LinkedHashMap<>();
    private final Map<String, Supplier<List<Entry>>> lists = new HashMap<>();
    private BooleanSupplier available = () -> true;

    /** Actions added from now on need this to hold, as most need a model to be open. */
    public void requireFromNowOn(BooleanSupplier condition) {
        available = condition;
    }

    public void add(String id, Runnable run) {
        add(id, () -> true, run);
    }

    public void add(String id, BooleanSupplier enabled, Runnable run) {
        add(id, enabled, null, run);
    }

    public void add(String id, BooleanSupplier enabled, @Nullable BooleanSupplier selected, Runnable run) {
        List<String> parts = describe(id);
        actions.put(
                id,
                new Action(id, parts.get(0), parts.get(1), parts.get(2), parts.get(3), enabled, selected, run)
                        .onlyIf(available));
    }

    /** Adds actions that come and go. */
    public void addList(String id, Supplier<? extends List<? extends Entry>> list) {
        BooleanSupplier condition = available;
        lists.put(
                id,
                () -> list.get().stream()
                        .map(entry -> entry instanceof Action action ? action.onlyIf(condition) : entry)
                        .toList());
    }

    public Action get(String id) {
        return Objects.requireNonNull(actions.get(id), id);
    }

    public Collection<Action> all() {
        return Collections.unmodifiableCollection(actions.values());
    }

    public boolean hasMenu(String id) {
        return MENUS.containsKey(id);
    }

    /** The entries of a menu or a tool strip. */
    public List<Entry> menu(String id) {
        return Arrays.stream(Objects.requireNonNull(MENUS.get(id), id).split("\\s+", -1))
                .<Entry>flatMap(this::entries)
                .toList();
    }

    private Stream<? extends Entry> entries(String word) {
        if (word.equals("|")) {
            return Stream.of(new Entry.Gap());
        }
        if (MENUS.containsKey(word)) {
            return Stream.of(new Entry.Submenu(
                    word, describe(word).get(0), describe(word).get(1), () -> menu(word)));
        }
        Supplier<List<Entry>> list = lists.get(word);
        return list == null ? Stream.of(get(word)) : list.get().stream();
    }

    private static List<String> describe(String id) {
        return Arrays.stream((Objects.requireNonNull(DESCRIPTIONS.get(id), id) + "|||").split("\\|", -1))
                .map(String::strip)
                .toList();
    }
}
