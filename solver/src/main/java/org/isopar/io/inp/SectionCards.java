package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.material.CrossSection;
import org.isopar.mesh.Mesh;
import org.isopar.model.Material;
import org.isopar.model.Profile;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Writes the materials and sections of a model that is {@link Writable}. */
final class SectionCards {
    private final Structure structure;
    private final Mesh mesh;
    private final Scope scope;
    private final MeshCards sets;
    private final DeckText deck;
    private final Map<String, String> materials = new HashMap<>();

    SectionCards(Structure structure, MeshCards sets, DeckText deck) {
        this.structure = structure;
        this.mesh = structure.mesh();
        this.scope = structure.scope();
        this.sets = sets;
        this.deck = deck;
    }

    void write() {
        structure.model().materials().forEach(material -> material((Material.Isotropic) material));
        IntStream.range(0, mesh.cellCount())
                .boxed()
                .collect(Collectors.groupingBy(structure::sectionIndex, TreeMap::new, Collectors.toList()))
                .forEach((index, cells) -> section(structure.model().sections().get(index), cells));
    }

    private void material(Material.Isotropic material) {
        String name = deck.name(material.name());
        materials.put(material.name(), name);
        deck.keyword("*MATERIAL, NAME=" + name);
        deck.keyword("*ELASTIC");
        deck.data(
                scope.value(material.youngsModulus(), Quantity.STRESS),
                scope.value(material.poissonsRatio(), Quantity.NUMBER));
        if (material.density() != null) {
            deck.keyword("*DENSITY");
            deck.data(scope.valueOrZero(material.density(), Quantity.DENSITY));
        }
        if (material.expands()) {
            deck.keyword("*EXPANSION");
            deck.data(scope.valueOrZero(material.thermalExpansion(), Quantity.EXPANSION));
        }
    }

    private void section(Section section, List<Integer> cells) {
        if (section instanceof Section.Beam beam) {
            Map<Vec3, List<Integer>> byDirection = new LinkedHashMap<>();
            cells.forEach(cell -> byDirection
                    .computeIfAbsent(firstDirection(cell), key -> new ArrayList<>())
                    .add(cell));
            byDirection.forEach((first, sharing) -> beam(beam, sharing, first));
        } else if (section instanceof Section.Bar bar) {
            deck.keyword("*SOLID SECTION" + target(section, cells));
            deck.data(scope.value(bar.area(), Quantity.AREA));
        } else {
            ModelKind kind = structure.kind();
            deck.keyword((kind.hasDirectors() ? "*SHELL" : "*SOLID") + " SECTION" + target(section, cells));
            if (kind != ModelKind.AXISYMMETRIC && kind.family() != Family.SOLID) {
                deck.data(uniformThickness(section, cells));
            }
        }
    }

    /** See {@link BeamSection} for the directions and the offsets. */
    private void beam(Section.Beam beam, List<Integer> cells, Vec3 first) {
        CrossSection outline = beam.profile().in(scope);
        double width = outline.width();
        double height = outline.height();
        String shape = beam.profile() instanceof Profile.Round ? "CIRC" : "RECT";
        Object[] sizes = {width, height};
        if (beam.profile() instanceof Profile.Tube tube) {
            shape = "PIPE";
            sizes = new Object[] {width / 2, scope.value(tube.wall(), Quantity.LENGTH)};
        } else if (beam.profile() instanceof Profile.Box box) {
            double wall = scope.value(box.wall(), Quantity.LENGTH);
            shape = "BOX";
            sizes = new Object[] {width, height, wall, wall, wall, wall};
        }
        String target = target(beam, cells);
        if (shape.equals("CIRC")) {
            deck.comment("The sizes are CalculiX's two diameters. Abaqus needs the radius in their place.");
        }
        deck.keyword("*BEAM SECTION" + target + ", SECTION=" + shape
                + offset(1, scope.valueOrZero(beam.offsetZ(), Quantity.LENGTH) / width)
                + offset(2, -scope.valueOrZero(beam.offsetY(), Quantity.LENGTH) / height));
        deck.data(sizes);
        deck.data(first.x(), first.y(), first.z());
    }

    private static String offset(int direction, double value) {
        return value == 0 ? "" : ", OFFSET" + direction + "=" + DeckText.real(value);
    }

    /** Rounded, so that the cells of a straight member share it. */
    private Vec3 firstDirection(int cell) {
        Vec3 mean = IntStream.range(0, mesh.shape(cell).nodeCount())
                .mapToObj(a -> structure
                        .lines()
                        .height(cell, a)
                        .cross(structure.lines().tangent(cell, a)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
        return new Vec3(rounded(mean.x()), rounded(mean.y()), rounded(mean.z()));
    }

    private static double rounded(double component) {
        return Math.rint(component * 1e12) / 1e12 + 0.0;
    }

    private String target(Section section, List<Integer> cells) {
        int[] members = cells.stream().mapToInt(cell -> cell).toArray();
        return ", ELSET=" + sets.elementSet(section.on(), section.name(), members) + ", MATERIAL="
                + materials.get(section.material());
    }

    private double uniformThickness(Section section, List<Integer> cells) {
        DoubleSummaryStatistics range = cells.stream()
                .flatMapToInt(
                        cell -> IntStream.range(0, mesh.shape(cell).nodeCount()).map(a -> mesh.slot(cell, a)))
                .mapToDouble(structure::thickness)
                .summaryStatistics();
        if (range.getMax() - range.getMin() > 1e-12 * range.getMax()) {
            throw new InputException(
                    section.title()
                            + " varies in thickness, which Isopar cannot write to a deck. Give it one thickness.",
                    section.name());
        }
        return range.getMax();
    }
}
