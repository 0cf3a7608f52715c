package org.isopar.units;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes units into and out of the text of an expression, leaving the rest as typed. */
final class UnitRewriter {
    private record Edit(int start, int end, String text) {}

    private UnitRewriter() {}

    /** Spells out the units that bare numbers were taken to have. */
    static Expression withUnits(Expression expression, List<Compiler.Assumed> assumed) {
        List<Edit> edits = new ArrayList<>();
        for (Compiler.Assumed each : assumed) {
            Syntax part = each.part();
            boolean simple = Numbers.parse(expression.text().substring(part.start(), part.end()))
                    .isPresent();
            if (!simple) {
                edits.add(new Edit(part.start(), part.start(), "("));
            }
            edits.add(new Edit(part.end(), part.end(), (simple ? " " : ") ") + each.unit()));
        }
        return apply(expression, edits);
    }

    /** Replaces each unit, but those of angles, by its size in a system. */
    static Expression withoutUnits(Expression expression, Syntax syntax, UnitSystem system) {
        List<Edit> edits = new ArrayList<>();
        collect(syntax, system, edits);
        return apply(expression, edits);
    }

    private static void collect(Syntax syntax, UnitSystem system, List<Edit> edits) {
        if (syntax instanceof Syntax.Measured measured
                && !measured.unit().dimension().withoutAngle().isNone()) {
            double size = system.sizeOf(measured.unit());
            if (measured.value() instanceof Syntax.Literal literal) {
                edits.add(new Edit(syntax.start(), syntax.end(), Numbers.rounded(literal.value() * size, 14)));
                return;
            }
            edits.add(new Edit(syntax.start(), syntax.start(), "("));
            edits.add(new Edit(measured.value().end(), syntax.end(), " * " + Numbers.rounded(size, 14) + ")"));
        }
        syntax.children().forEach(child -> collect(child, system, edits));
    }

    private static Expression apply(Expression expression, List<Edit> edits) {
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Edit edit : edits) {
            result.append(expression.text(), at, edit.start()).append(edit.text());
            at = edit.end();
        }
        return new Expression(result.append(expression.text().substring(at)).toString());
    }
}
