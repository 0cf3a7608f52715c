package org.isopar.io.inp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.Profile;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a *BEAM SECTION says. Its direction 1 runs against the model's z, along the width, and its direction 2 along the
 * model's y, the height.
 *
 * @param first the direction that direction 1 is nearest to
 */
record BeamSection(Profile profile, Vec3 first, double offsetY, double offsetZ) {
    static final String OFFSET_NOTE =
            "with an offset, a beam's supports and point loads act at its nodes in Isopar, but"
                    + " at its centroid in CalculiX. Check those that are on such a beam.";

    /** The sine of the least angle between a beam and a direction that orients it. */
    private static final double PARALLEL = 1e-2;

    /** The section as it lies on one element. */
    record Placed(Profile profile, Axis up, double degrees, double offsetY, double offsetZ) {
        Section section(String name, List<String> on, String material) {
            return new Section.Beam(
                    name,
                    on,
                    material,
                    profile,
                    up,
                    degrees == 0 ? null : Expression.of(Numbers.exact(degrees) + " deg"),
                    unlessZero(offsetY),
                    unlessZero(offsetZ));
        }

        private static @Nullable Expression unlessZero(double value) {
            return value == 0 ? null : Expression.of(value);
        }
    }

    private record Outline(Profile profile, double width, double height) {}

    static BeamSection of(Card card, Consumer<Problem> warnings) {
        String shape = card.keyword().equals("*BEAMSECTION")
                ? card.choice("SECTION", "RECT", "RECTANGULAR", "CIRC", "PIPE", "BOX", "I")
                : card.choice("SECTION", "GENERAL", "RECT", "CIRC", "PIPE", "BOX", "I");
        card.choice("TEMPERATURE", "GRADIENTS");

        if (card.lines().isEmpty()) {
            throw card.error("has no sizes. Give them on the next line.");
        }
        Line sizes = card.lines().get(0);
        Outline outline =
                switch (shape) {
                    case "CIRC" -> circle(sizes, warnings);
                    case "PIPE" -> pipe(sizes);
                    case "BOX" -> box(sizes);
                    case "I" -> flanged(sizes);
                    case "GENERAL" -> general(sizes);
                    default -> rectangle(sizes);
                };
        try {
            outline.profile().in(new Scope(UnitSystem.NONE, List.of()));
        } catch (InputException e) {
            throw e.in(sizes.place());
        }
        Vec3 first = Vec3.Z.times(-1);
        if (card.lines().size() >= 2 && card.lines().get(1).size() > 0) {
            Line line = card.lines().get(1);
            line.requireAtMost(3, "the x, y and z of direction 1");
            first = line.direction(0, "direction 1");
        }
        if (card.number("OFFSET1") != 0 || card.number("OFFSET2") != 0) {
            warnings.accept(card.head().warning(OFFSET_NOTE));
        }
        // An offset leads from the centroid to the nodes, in units of the section's size.
        return new BeamSection(
                outline.profile(),
                card.instance().turn(first),
                (shape.equals("I") ? outline.height() / 2 - sizes.number(0, "the height of the nodes") : 0.0)
                        - card.number("OFFSET2") * outline.height(),
                card.number("OFFSET1") * outline.width());
    }

    /** A general section with the shear area that *TRANSVERSE SHEAR STIFFNESS gives it. */
    BeamSection sheared(Card card, double shearModulus) {
        Line line = card.onlyLine();
        line.requireAtMost(2, "two shear stiffnesses");
        double stiffness = line.number(0, "the shear stiffness");
        if (!(stiffness > 0) || line.number(1, "the second shear stiffness", stiffness) != stiffness) {
            throw line.error("only one positive shear stiffness for both directions is supported. Make the two equal.");
        }
        return new BeamSection(
                Records.with(profile, "shearArea", Expression.of(stiffness / shearModulus)), first, offsetY, offsetZ);
    }

    /** The model orients a beam by a global axis and a roll from there. */
    Placed along(Vec3 chord, DeckMesh.Element element, Card card) {
        if (chord.length() == 0) {
            throw element.line().error("the beam has no length. Move its nodes apart.");
        }
        Vec3 tangent = chord.unit();
        if (tangent.cross(first).length() < PARALLEL) {
            throw card.error("has its direction 1 along element "
                    + element.line().field(0) + ". Give a direction across the beam on the second data line.");
        }
        Axis up = Arrays.stream(Axis.values())
                .filter(axis -> tangent.cross(axis.direction()).length() >= PARALLEL)
                .max(Comparator.comparingDouble(axis -> Math.abs(first.dot(axis.direction()))))
                .orElseThrow();
        Vec3 width = tangent.cross(up.direction()).unit();
        Vec3 height = tangent.cross(first);
        double roll = Math.toDegrees(Math.atan2(height.dot(width), height.dot(width.cross(tangent))));
        // Rounding lets the elements of a straight member share one section.
        return new Placed(profile, up, Math.rint(roll * 1e9) / 1e9 + 0.0, offsetY, offsetZ);
    }

    private static Outline rectangle(Line line) {
        line.requireAtMost(2, "the sizes along directions 1 and 2");
        double width = line.number(0, "the size along direction 1");
        double height = line.number(1, "the size along direction 2");
        return new Outline(new Profile.Rectangle(Expression.of(width), Expression.of(height)), width, height);
    }

    /** CalculiX gives the two axes of an ellipse, and Abaqus a radius. */
    private static Outline circle(Line line, Consumer<Problem> warnings) {
        line.requireAtMost(2, "a radius, or two equal diameters");
        double diameter = line.number(0, "the size of the circle");
        if (line.size() == 1) {
            diameter *= 2;
            warnings.accept(line.warning("the one size of SECTION=CIRC is taken as the radius, as in Abaqus."
                    + " CalculiX takes it as the diameter; if that is meant, give it twice."));
        } else if (line.number(1, "the second diameter") != diameter) {
            throw line.error("SECTION=CIRC with two diameters that differ is an ellipse, which is not supported."
                    + " Make them equal.");
        }
        return new Outline(new Profile.Round(Expression.of(diameter)), diameter, diameter);
    }

    private static Outline pipe(Line line) {
        line.requireAtMost(2, "outer radius, wall");
        double diameter = 2 * line.number(0, "the outer radius");
        Expression wall = Expression.of(line.number(1, "the wall"));
        return new Outline(new Profile.Tube(Expression.of(diameter), wall), diameter, diameter);
    }

    private static Outline box(Line line) {
        line.requireAtMost(6, "the sizes along directions 1 and 2, four walls");
        double width = line.number(0, "the size along direction 1");
        double height = line.number(1, "the size along direction 2");
        double wall = line.number(2, "a wall");
        if (IntStream.range(3, 6).anyMatch(field -> line.number(field, "a wall") != wall)) {
            throw line.error("SECTION=BOX with walls that differ is not supported. Make the four equal.");
        }
        return new Outline(
                new Profile.Box(Expression.of(width), Expression.of(height), Expression.of(wall)), width, height);
    }

    /** Its first field is the height of the nodes above the bottom. */
    private static Outline flanged(Line line) {
        line.requireAtMost(7, "height of the nodes, height, two widths, two flanges, web");
        double height = line.number(1, "the height");
        double width = line.number(2, "the width of the bottom flange");
        double flange = line.number(4, "the thickness of the bottom flange");
        if (line.number(3, "the width of the top flange") != width
                || line.number(5, "the thickness of the top flange") != flange) {
            throw line.error("SECTION=I with flanges that differ is not supported. Make the two equal.");
        }
        Expression web = Expression.of(line.number(6, "the thickness of the web"));
        return new Outline(
                new Profile.I(Expression.of(width), Expression.of(height), web, Expression.of(flange)), width, height);
    }

    /** In Abaqus the whole area of such a section carries shear. */
    private static Outline general(Line line) {
        line.requireAtMost(5, "area, I11, I12, I22, torsion constant");
        if (line.number(2, "I12", 0) != 0) {
            throw line.error("a section with I12 is not supported. Lay direction 1 along a principal axis.");
        }
        Expression area = Expression.of(line.number(0, "the area"));
        return new Outline(
                new Profile.General(
                        area,
                        Expression.of(line.number(1, "I11")),
                        Expression.of(line.number(3, "I22")),
                        Expression.of(line.number(4, "the torsion constant")),
                        area,
                        null,
                        null),
                0,
                0);
    }
}
