package org.isopar.geometry.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.isopar.problem.InputException;

/** Gives out short ids. Each counts on from the highest taken, so the gap that a deleted thing leaves stays a gap. */
public final class Ids {
    private final Set<String> taken;
    private final Map<String, Long> last = new HashMap<>();

    public Ids(Set<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    public String next(String prefix) {
        long number = last.computeIfAbsent(prefix, this::highest);
        do {
            number++;
        } while (taken.contains(prefix + number));
        last.put(prefix, number);
        taken.add(prefix + number);
        return prefix + number;
    }

    /** Takes an id that was chosen elsewhere. */
    void claim(String id) {
        if (id.chars().anyMatch(c -> c == '.' || Character.isWhitespace(c)) || !taken.add(id)) {
            throw new InputException(
                    "The id '" + id + "' is taken, or has a space or a full stop. Choose another.", id);
        }
    }

    private long highest(String prefix) {
        return taken.stream()
                .filter(id -> id.startsWith(prefix))
                .map(id -> id.substring(prefix.length()))
                .filter(rest ->
                        !rest.isEmpty() && rest.length() < 10 && rest.chars().allMatch(Character::isDigit))
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
    }
}
