package org.isopar.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words that make a {@link Comparison} a lesson.
 *
 * @param text its paragraphs
 * @param lab an element to offer in the Element Lab
 */
public record Lesson(
        List<String> text,
        String question,
        String answer,
        @Nullable String lab) {
    public Lesson {
        text = List.copyOf(text);
    }
}
