package org.isopar.io.inp;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isopar.linalg.Vec3;
import org.isopar.model.Direction;
import org.isopar.model.Orientation;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** The axes that *ORIENTATION defines, as they lie on an element. The model's are fixed in space, section by section. */
final class Orientations {
    /** A radial direction this near to a shell's normal has a projection that is only the mesh's noise. */
    private static final double RADIAL = Math.cos(Math.toRadians(5));

    /**
     * One definition.
     *
     * @param about the local axis of the further rotation, counted from zero
     */
    record Definition(Card card, Transforms.Axes axes, int about, double angle) {
        private Vec3 axis(int index, Vec3 at) {
            if (axes.isOnAxis(at)) {
                throw card.error(
                        "has its axis through the middle of an element, where there is no radial direction. Give that element other axes.");
            }
            return Patch.rounded(axes.direction(index, at).rotated(axes.direction(about, at), angle));
        }
    }

    private final Consumer<Problem> warnings;
    private final Map<String, Definition> definitions = new HashMap<>();

    Orientations(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    void read(Card card) {
        card.choice("DEFINITION", "COORDINATES");
        boolean round =
                card.choice("SYSTEM", "RECTANGULAR", "R", "CYLINDRICAL", "C").startsWith("C");
        card.requireAtMostLines(2);
        if (card.lines().isEmpty()) {
            throw card.error("has no points. Give two on the next line.");
        }
        Line line = card.lines().get(0);
        line.requireAtMost(round ? 6 : 9, round ? "two points" : "two points, origin");
        Instance instance = card.instance();
        UnaryOperator<Vec3> place =
                round ? instance::place : point -> instance.turn(point.minus(line.vector(6, "the origin")));
        Transforms.Axes axes = new Transforms.Axes(
                round, place.apply(line.vector(0, "a point")), place.apply(line.vector(3, "a point")));
        if (!(axes.third().length() > 0.5)) {
            throw line.error("the two points of *ORIENTATION mark out no axes. Move one.");
        }
        Definition definition = new Definition(card, axes, 2, 0);
        if (card.lines().size() == 2) {
            Line turn = card.lines().get(1);
            turn.requireAtMost(2, "local axis, angle");
            int about = turn.integer(0, "the axis of the rotation", 1);
            if (about > 3) {
                throw turn.error("the axis of the rotation must be 1, 2 or 3. Correct it.");
            }
            definition = new Definition(card, axes, about - 1, Math.toRadians(turn.number(1, "the angle", 0)));
        }
        if (definitions.put(Line.key(instance.qualify(card.required("NAME"))), definition) != null) {
            throw card.error("repeats the name " + card.required("NAME") + ". Rename one.");
        }
    }

    /** The one that a section names on a line: that of its own part, or else of the whole deck. */
    Definition named(String name, Card card, Line line) {
        Definition found =
                definitions.getOrDefault(Line.key(card.instance().qualify(name)), definitions.get(Line.key(name)));
        if (found == null) {
            throw line.error(card.title() + " uses the orientation " + Line.excerpt(name)
                    + ", which is not defined. Add it with *ORIENTATION.");
        }
        if (found.axes().cylindrical()) {
            warnings.accept(
                    found.card()
                            .head()
                            .warning(
                                    "Isopar takes the cylindrical axes " + name
                                            + " at the middle of each element, and gives results in no such axes. Check the result on a finer mesh."));
        }
        return found;
    }

    static Orientation inSolid(Definition definition, Patch patch) {
        return new Orientation(
                direction(definition.axis(0, patch.centre())), direction(definition.axis(2, patch.centre())), null);
    }

    /** The direction whose projection is a shell's direction 1. */
    Vec3 onShell(@Nullable Definition definition, Patch patch) {
        if (definition == null) {
            return patch.isAcross(Vec3.X) ? Vec3.Z : Vec3.X;
        }
        Vec3 at = patch.centre();
        // Abaqus takes the axis of the rotation for the normal, and projects the next.
        boolean namesNormal = definition.about() < 2
                && Math.abs(definition.axis(definition.about(), at).dot(patch.normal())) > Math.sqrt(0.5);
        if (namesNormal) {
            warnings.accept(definition
                    .card()
                    .head()
                    .warning("*ORIENTATION turns about its axis " + (definition.about() + 1)
                            + ", so a shell's direction 1 follows its axis " + (definition.about() + 2)
                            + ", as in Abaqus. CalculiX always projects axis 1."));
        }
        Vec3 first = definition.axis(namesNormal ? definition.about() + 1 : 0, at);
        if (patch.isAcross(first)
                || (definition.axes().cylindrical() && Math.abs(first.dot(patch.normal())) > RADIAL)) {
            throw definition
                    .card()
                    .error("has its axis 1 along the normal of a shell, where it gives no direction."
                            + " Turn it, or name the axis that is normal on a second data line.");
        }
        return first;
    }

    static Direction direction(Vec3 unit) {
        return new Direction(Expression.of(unit.x()), Expression.of(unit.y()), Expression.of(unit.z()));
    }
}
