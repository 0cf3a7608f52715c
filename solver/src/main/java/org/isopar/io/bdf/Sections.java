package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopar.io.TextFiles;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.Direction;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Material;
import org.isopar.model.Orientation;
import org.isopar.model.Ply;
import org.isopar.model.Profile;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Makes sections of the properties. Each property is a group, and splits where its elements differ in their axes or offsets. */
final class Sections {
    private static final double PARALLEL = 1e-3;

    private final Grids grids;
    private final Materials materials;
    private final Notes notes;
    private final Map<Integer, Entry> entries;
    private final Map<Integer, Section> properties = new HashMap<>();
    private final Map<Integer, Map<Section, List<Integer>>> placed = new TreeMap<>();
    private final Map<String, List<ExplicitMesh.Cell>> blocks = new LinkedHashMap<>();

    Sections(Bulk bulk, Cells cells, Grids grids, Materials materials, Notes notes) {
        this.grids = grids;
        this.materials = materials;
        this.notes = notes;
        entries = bulk.numbered("PSHELL", "PCOMP", "PBAR", "PROD", "PSOLID");
        entries.forEach((id, entry) -> properties.put(id, read(entry)));
        cells.all().forEach(this::place);
    }

    List<ExplicitMesh.Block> blocks() {
        return blocks.entrySet().stream()
                .map(block -> new ExplicitMesh.Block(block.getKey(), List.copyOf(block.getValue())))
                .toList();
    }

    List<ExplicitMesh.NamedGroup> groups() {
        return placed.entrySet().stream()
                .map(each -> new ExplicitMesh.NamedGroup(
                        "Property " + each.getKey(),
                        List.of(),
                        each.getValue().values().stream().flatMap(List::stream).toList(),
                        List.of()))
                .toList();
    }

    List<Section> all() {
        List<Section> all = new ArrayList<>();
        placed.forEach((id, variants) -> variants.forEach((section, cells) -> {
            if (!entries.isEmpty()) {
                boolean whole = variants.size() == 1;
                all.add(Records.with(
                        Records.with(section, "name", "Section " + id + (whole ? "" : " at element " + cells.get(0))),
                        "on",
                        whole
                                ? List.of("Property " + id)
                                : cells.stream().map(ExplicitMesh::elementId).toList()));
            }
        }));
        return all;
    }

    private Section read(Entry entry) {
        return switch (entry.name()) {
            case "PSHELL" -> shell(entry);
            case "PCOMP" -> laminate(entry);
            case "PBAR" -> beam(entry);
            case "PROD" -> {
                if (entry.skip(3, 4)) {
                    notes.warn(
                            entry,
                            "has a stiffness in torsion, which is left out: Isopar's rod only stretches. Use CBAR where it carries a torque.");
                }
                yield new Section.Bar(
                        "", List.of(), materials.isotropicAt(entry, 1).name(), Expression.of(entry.positive(2, "A")));
            }
            default -> {
                notes.idle(entry, 2, 2, "axes for its stresses");
                if (entry.skip(3, 5)) {
                    notes.warn(entry, "chooses a rule of integration, but Isopar uses that of its own element.");
                }
                if (entry.has(6) && !entry.text(6).equals("SMECH")) {
                    throw entry.error("of a fluid is not supported. Remove its elements.");
                }
                yield new Section.Homogeneous(
                        "", List.of(), materials.isotropicAt(entry, 1).name(), null);
            }
        };
    }

    private Section shell(Entry entry) {
        Material material = materials.at(entry, 1);
        int id = entry.id(1, "MID1");
        if (entry.id(3, "MID2", 0) != id
                || entry.id(5, "MID3", id) != id
                || entry.real(4, "12I/T**3", 1) != 1
                || Math.abs(entry.real(6, "TS/T", 5.0 / 6) - 5.0 / 6) > 5e-3) {
            throw entry.error(
                    "is supported only as a solid sheet of one material. Give MID1, MID2 and MID3 the same number, and leave 12I/T**3 and TS/T blank.");
        }
        if (!entry.has(5)) {
            notes.warn(
                    entry,
                    "has no MID3, so Nastran would not shear it through its thickness. Isopar does, which is softer if the shell is thick.");
        }
        notes.idle(entry, 8, 9, "fibre distances");
        return new Section.Homogeneous("", List.of(), material.name(), Expression.of(entry.positive(2, "T")));
    }

    /** A ply that names no material or thickness has those of the ply before. */
    private Section laminate(Entry entry) {
        notes.idle(entry, 3, 6, "a failure theory, a reference temperature or damping");
        boolean symmetric = entry.text(7).equals("SYM");
        if (entry.has(7) && !symmetric) {
            throw entry.error(
                    "with LAM=" + TextFiles.excerpt(entry.text(7)) + " is not supported. Use SYM, or leave it blank.");
        }
        List<Ply> plies = new ArrayList<>();
        String material = "";
        double thickness = 0;
        double whole = 0;
        for (int field = 8; field < entry.size(); field += 4) {
            if (IntStream.range(field, field + 4).anyMatch(entry::has)) {
                material = plies.isEmpty() || entry.has(field)
                        ? materials.at(entry, field).name()
                        : material;
                thickness = plies.isEmpty() || entry.has(field + 1) ? entry.positive(field + 1, "T") : thickness;
                plies.add(new Ply(material, Expression.of(thickness), degrees(entry.real(field + 2, "THETA", 0))));
                whole += symmetric ? 2 * thickness : thickness;
                // Whether the ply's stresses are printed.
                entry.skip(field + 3, field + 3);
            }
        }
        if (plies.isEmpty()) {
            throw entry.error("has no plies. Give them on its continuations.");
        }
        double offset = entry.real(1, "Z0", -whole / 2) + whole / 2;
        return new Section.Laminate(
                "",
                List.of(),
                List.copyOf(plies),
                symmetric,
                Math.abs(offset) < 1e-9 * whole ? null : Expression.of(offset),
                null);
    }

    /** Plane 1 holds the element's y axis, along which the profile has its height. */
    private Section beam(Entry entry) {
        double area = entry.positive(2, "A");
        double shear = entry.real(16, "K1", 0);
        if (shear != entry.real(17, "K2", 0) || shear < 0) {
            throw entry.error(16, "is supported only with K1 and K2 equal. Make them so, or leave both blank.");
        }
        notes.idle(entry, 8, 15, "points for stresses");
        return new Section.Beam(
                "",
                List.of(),
                materials.isotropicAt(entry, 1).name(),
                new Profile.General(
                        Expression.of(area),
                        Expression.of(entry.positive(3, "I1")),
                        Expression.of(entry.positive(4, "I2")),
                        Expression.of(entry.positive(5, "J")),
                        shear == 0 ? null : Expression.of(shear * area),
                        null,
                        null),
                null,
                null,
                null,
                null);
    }

    private void place(Cells.Cell cell) {
        Entry entry = cell.entry();
        boolean bar = entry.name().equals("CBAR");
        List<String> fitting = cell.shape().dimension() == 3
                ? List.of("PSOLID")
                : cell.shape().dimension() == 2 ? List.of("PSHELL", "PCOMP") : List.of(bar ? "PBAR" : "PROD");
        Entry property = entries.get(cell.property());
        if (!entries.isEmpty() && (property == null || !fitting.contains(property.name()))) {
            throw entry.error("needs a " + String.join(" or a ", fitting) + " numbered " + cell.property()
                    + ". Define it, or correct the number.");
        }
        // A file without any property is a bare mesh, whose sections are never handed out.
        Section section = properties.getOrDefault(cell.property(), new Section.Homogeneous("", List.of(), "", null));
        if (property == null) {
            notes.warn(entry, "has no property, as none in this file has. Only the mesh is read.");
            entry.skip(2, entry.size());
        } else if (bar) {
            section = turned((Section.Beam) section, cell);
        } else if (cell.shape().dimension() == 2) {
            section = laid((Section.OnBodies) section, cell, property);
        }
        placed.computeIfAbsent(cell.property(), key -> new LinkedHashMap<>())
                .computeIfAbsent(section, key -> new ArrayList<>())
                .add(cell.number());
        String type =
                switch (cell.shape()) {
                    case LINE2 ->
                        !bar ? "BAR2" : property != null && property.real(16, "K1", 0) > 0 ? "BEAM2S" : "BEAM2";
                    case TRI3 -> "MITC3+";
                    case QUAD4 -> "MITC4+";
                    case QUAD8 -> "SHELL8R";
                    case HEX8 -> "H8I";
                    case HEX20 -> "H20";
                    case WEDGE6 -> "W6";
                    case WEDGE15 -> "W15";
                    default -> cell.shape().name();
                };
        blocks.computeIfAbsent(type, key -> new ArrayList<>()).add(new ExplicitMesh.Cell(cell.number(), cell.nodes()));
    }

    private Section turned(Section.Beam beam, Cells.Cell cell) {
        Entry entry = cell.entry();
        Vec3 start = grids.position(cell.nodes().get(0));
        Vec3 chord = grids.position(cell.nodes().get(1)).minus(start);
        if (!entry.text(7).matches("|[GB][GO][GO]")) {
            throw entry.error(
                    7, "with OFFT=" + TextFiles.excerpt(entry.text(7)) + " is not supported. Leave it blank.");
        }
        Vec3 towards = entry.isWhole(4) && !entry.has(5) && !entry.has(6)
                ? grids.position(grids.at(entry, 4)).minus(start)
                : entry.text(7).startsWith("B")
                        ? entry.vector(4, "the orientation")
                        : grids.system(grids.entry(cell.nodes().get(0)), 5)
                                .vector(entry.vector(4, "the orientation"), start);
        if (!(chord.cross(towards).length() > 1e-6 * chord.length() * towards.length())) {
            throw entry.error(
                    "has no length, or no orientation across it. Give a vector or a grid that is off its line.");
        }
        Vec3 tangent = chord.unit();
        Vec3 height = tangent.cross(towards).cross(tangent).unit();
        Axis up = Arrays.stream(Axis.values())
                .filter(axis -> tangent.cross(axis.direction()).length() >= PARALLEL)
                .max(Comparator.comparingDouble(axis -> Math.abs(height.dot(axis.direction()))))
                .orElseThrow();
        Vec3 width = tangent.cross(up.direction()).unit();
        return new Section.Beam(
                "",
                List.of(),
                beam.material(),
                beam.profile(),
                up,
                degrees(Math.toDegrees(Math.atan2(height.dot(width), height.dot(width.cross(tangent))))),
                null,
                null);
    }

    /** Axis 1 is the side from the first grid to the second, turned by THETA, or else the x axis of a system. */
    private Section laid(Section.OnBodies section, Cells.Cell cell, Entry property) {
        Entry entry = cell.entry();
        int angle =
                switch (entry.name()) {
                    case "CTRIA3" -> 5;
                    case "CQUAD4" -> 6;
                    case "CTRIA6" -> 8;
                    default -> 14;
                };
        double offset = entry.real(angle + 1, "ZOFFS", 0);
        Expression own = section.offset();
        Section laid = offset == 0
                ? section
                : Records.with(
                        section,
                        "offset",
                        Expression.of(offset
                                + (own == null ? 0 : Numbers.parse(own.text()).orElseThrow())));
        Vec3 start = grids.position(grids.at(entry, 2));
        boolean system = entry.isWhole(angle);
        Vec3 first = system
                ? grids.system(entry, angle)
                        .axes(cell.nodes().stream()
                                .map(grids::position)
                                .reduce(Vec3.ZERO, Vec3::plus)
                                .times(1.0 / cell.nodes().size()))
                        .get(0)
                : grids.position(grids.at(entry, 3)).minus(start);
        double theta = system ? 0 : entry.real(angle, "THETA", 0);
        if (section instanceof Section.Homogeneous && materials.at(property, 1) instanceof Material.Isotropic) {
            return laid;
        }
        if (first.length() == 0) {
            throw entry.error("has its first two grids in one place. Move them apart.");
        }
        Vec3 unit = first.unit();
        return Records.with(
                laid,
                "orientation",
                new Orientation(
                        new Direction(
                                Expression.of(rounded(unit.x())),
                                Expression.of(rounded(unit.y())),
                                Expression.of(rounded(unit.z()))),
                        null,
                        theta == 0 ? null : degrees(theta)));
    }

    private static Expression degrees(double angle) {
        return Expression.of(Numbers.exact(rounded(angle)) + " deg");
    }

    /** Rounding lets the elements of a flat face or a straight member share one section. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9 + 0.0;
    }
}
