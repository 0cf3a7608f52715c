package org.isopar.app.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.isopar.app.action.Action;
import org.isopar.picture.Plot;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** A row of the properties panel. While a form keeps its keys, the panel keeps its controls and so the cursor. */
public sealed interface FormRow {
    String key();

    /** The title of what follows. */
    record Heading(String key, String text) implements FormRow {}

    /** A few words of explanation, or of warning. */
    record Note(String key, String text, boolean isWarning) implements FormRow {}

    /** A value that can only be read. */
    record Fact(String key, String label, String value) implements FormRow {}

    /**
     * A value to type.
     *
     * @param unit that a bare number has
     * @param isValue whether it is a number, rather than a name: the first such row gets the cursor
     * @param commit throws {@link InputException} to refuse the text
     * @param beside another way to give the value, as a button next to it
     */
    record Input(
            String key,
            String label,
            String unit,
            String help,
            String text,
            String placeholder,
            boolean isValue,
            Consumer<String> commit,
            @Nullable Action beside,
            boolean isTable)
            implements FormRow {

        public Input(
                String key,
                String label,
                String unit,
                String help,
                String text,
                String placeholder,
                boolean isValue,
                Consumer<String> commit,
                @Nullable Action beside) {
            this(key, label, unit, help, text, placeholder, isValue, commit, beside, false);
        }

        public Input(
                String key,
                String label,
                String unit,
                String help,
                String text,
                String placeholder,
                boolean isValue,
                Consumer<String> commit) {
            this(key, label, unit, help, text, placeholder, isValue, commit, null);
        }
        /** An input whose wording is in the texts under its key. */
        public static Input of(String key, String unit, String text, Consumer<String> commit) {
            return new Input(key, Texts.label(key), unit, Texts.help(key), text, Texts.placeholder(key), true, commit);
        }

        /** The same field, holding {@link NumberPairs}. */
        public Input asTable() {
            return new Input(key, label, unit, help, text, placeholder, isValue, commit, beside, true);
        }

        /** What a paste puts in the field, which has one line. Cells and lines never run together. */
        public String pasted(String clipboard) {
            return isTable
                    ? NumberPairs.fromPaste(clipboard)
                    : clipboard
                            .replace("\ufeff", "")
                            .replaceAll("^[\\t\\r\\n]+|[\\t\\r\\n]+$", "")
                            .replaceAll("[\\t\\r\\n]+", " ");
        }
    }

    /** One of several. */
    record Choice(String key, String label, String help, List<String> options, int chosen, IntConsumer choose)
            implements FormRow {
        /** A choice whose wording is in the texts under its key. */
        public static <T> Choice of(
                String key, List<T> options, Function<T, String> label, T chosen, Consumer<T> choose) {
            return new Choice(
                    key,
                    Texts.label(key),
                    Texts.help(key),
                    options.stream().map(label).toList(),
                    options.indexOf(chosen),
                    index -> choose.accept(options.get(index)));
        }

        public Choice withHelp(String text) {
            return new Choice(key, label, text, options, chosen, choose);
        }
    }

    /** On or off. */
    record Toggle(String key, String label, boolean on, Consumer<Boolean> set) implements FormRow {}

    /**
     * A slider that stops at some values.
     *
     * @param slide is told each stop that it passes while it is held
     * @param settle is told where it is let go
     */
    record Slide(String key, String label, List<String> stops, int chosen, IntConsumer slide, IntConsumer settle)
            implements FormRow {}

    /** A paragraph to read. */
    record Prose(String key, String text, boolean isQuestion) implements FormRow {}

    /** Things to do. */
    record Buttons(String key, List<Action> actions) implements FormRow {}

    /**
     * A small table that can only be read.
     *
     * @param lines the first holds the titles of the columns, and each starts with its own title
     */
    record Grid(String key, List<List<String>> lines) implements FormRow {}

    /** A small chart. */
    record Curve(String key, Plot plot) implements FormRow {}

    /** Counts in equal ranges from 0 to 1. */
    record Histogram(String key, List<Integer> counts) implements FormRow {}

    static Heading heading(String text) {
        return new Heading("heading " + text, text);
    }

    /** The line of help that the texts have under a key. */
    static Note help(String key) {
        return new Note(key, Texts.help(key), false);
    }

    static Buttons buttons(List<Action> actions) {
        return new Buttons(actions.stream().map(Action::id).collect(Collectors.joining(" ")), actions);
    }
}
