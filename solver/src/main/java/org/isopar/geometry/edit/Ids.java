package org.isopar.geometry.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Gives out short ids. Each counts on from the highest taken, so the gap that a deleted thing leaves stays a gap. */
public final class Ids {
    private final Set<String> taken;
    private final Map<String, Long> last = new HashMap<>();

    public Ids(Set<String> taken) {
        this.taken = Set.copyOf(taken);
    }

    public String next(String prefix) {
        long number = last.computeIfAbsent(prefix, this::highest);
        do {
            number++;
        } while (taken.contains(prefix + number));
        last.put(prefix, number);
        return prefix + number;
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
