package org.isopar.io.inp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Vec3;
import org.isopar.material.CrossSection;
import org.isopar.model.Material;
import org.isopar.model.Profile;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** Writes the sections of beams. See {@link BeamSection} for the directions and the offsets. */
final class BeamCards {
    private final Structure structure;
    private final Scope scope;
    private final MeshCards sets;
    private final MaterialCards materials;
    private final DeckText deck;

    BeamCards(Structure structure, MeshCards sets, MaterialCards materials, DeckText deck) {
        this.structure = structure;
        this.scope = structure.scope();
        this.sets = sets;
        this.materials = materials;
        this.deck = deck;
    }

    void write(Section.Beam beam, Material.Isotropic material, List<Integer> cells) {
        cells.stream()
                .collect(Collectors.groupingBy(this::firstDirection, LinkedHashMap::new, Collectors.toList()))
                .forEach((first, sharing) -> {
                    String set = ", ELSET=" + sets.elementSet(beam, sharing);
                    if (beam.profile() instanceof Profile.General) {
                        general(beam, material, set, first);
                    } else {
                        shaped(beam, set + ", MATERIAL=" + materials.name(material.name()), first);
                    }
                });
    }

    private void general(Section.Beam beam, Material.Isotropic material, String set, Vec3 first) {
        if (length(beam.offsetY()) != 0 || length(beam.offsetZ()) != 0) {
            throw offCentre(beam, "a general profile with an offset");
        }
        CrossSection constants = beam.profile().in(scope);
        double modulus = scope.value(material.youngsModulus(), Quantity.STRESS);
        double shear = modulus / (2 + 2 * scope.value(material.poissonsRatio(), Quantity.NUMBER));
        deck.keyword("*BEAM GENERAL SECTION" + set + ", SECTION=GENERAL"
                + (material.density() == null
                        ? ""
                        : ", DENSITY=" + DeckText.real(scope.valueOrZero(material.density(), Quantity.DENSITY))));
        deck.data(constants.area(), constants.secondMomentZ(), 0.0, constants.secondMomentY(), constants.torsion());
        deck.data(first.x(), first.y(), first.z());
        deck.data(modulus, shear, scope.valueOrZero(material.thermalExpansion(), Quantity.EXPANSION));
        deck.keyword("*TRANSVERSE SHEAR STIFFNESS");
        deck.data(shear * constants.shearAreaZ(), shear * constants.shearAreaY());
    }

    private void shaped(Section.Beam beam, String target, Vec3 first) {
        CrossSection outline = beam.profile().in(scope);
        double width = outline.width();
        double height = outline.height();
        String shape = "RECT";
        Object[] sizes = {width, height};
        String offsets = offset(1, length(beam.offsetZ()) / width) + offset(2, -length(beam.offsetY()) / height);
        if (beam.profile() instanceof Profile.Round) {
            shape = "CIRC";
            deck.comment("The sizes are CalculiX's two diameters. Abaqus needs the radius in their place.");
        } else if (beam.profile() instanceof Profile.Tube tube) {
            shape = "PIPE";
            sizes = new Object[] {width / 2, length(tube.wall())};
        } else if (beam.profile() instanceof Profile.Box box) {
            double wall = length(box.wall());
            shape = "BOX";
            sizes = new Object[] {width, height, wall, wall, wall, wall};
        } else if (beam.profile() instanceof Profile.I flanged) {
            if (length(beam.offsetZ()) != 0) {
                throw offCentre(beam, "an I with an offset along its width");
            }
            double flange = length(flanged.flange());
            shape = "I";
            sizes = new Object[] {
                height / 2 - length(beam.offsetY()), height, width, width, flange, flange, length(flanged.web())
            };
            offsets = "";
        }
        deck.keyword("*BEAM SECTION" + target + ", SECTION=" + shape + offsets);
        deck.fitted(sizes);
        deck.data(first.x(), first.y(), first.z());
    }

    private double length(@Nullable Expression expression) {
        return scope.valueOrZero(expression, Quantity.LENGTH);
    }

    private static InputException offCentre(Section beam, String what) {
        return new InputException(
                beam.title() + " is " + what + ", which Isopar cannot write to a deck. Leave the offset out.",
                beam.name());
    }

    private static String offset(int direction, double value) {
        return value == 0 ? "" : ", OFFSET" + direction + "=" + DeckText.real(value);
    }

    private Vec3 firstDirection(int cell) {
        return Patch.rounded(IntStream.range(0, structure.mesh().shape(cell).nodeCount())
                .mapToObj(a -> structure
                        .lines()
                        .height(cell, a)
                        .cross(structure.lines().tangent(cell, a)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit());
    }
}
