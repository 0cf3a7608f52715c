package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isopar.element.Dof;
import org.isopar.element.Family;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Turns *CLOAD, *DLOAD and *DSLOAD lines into loads. Within a step, lines on the same place add up. */
final class Loads {
    private final DeckMesh mesh;
    private final Groups groups;
    private final Properties properties;
    private final Transforms transforms;
    private final Step step;
    private final Consumer<Problem> warnings;
    private final Tally forces = Tally.adding();
    private final Tally pressures = Tally.adding();
    private final Tally lineLoads = Tally.adding();
    private final VolumeLoads volume;

    Loads(
            DeckMesh mesh,
            Groups groups,
            Properties properties,
            Transforms transforms,
            Step step,
            Consumer<Problem> warnings) {
        this.transforms = transforms;
        this.mesh = mesh;
        this.groups = groups;
        this.properties = properties;
        this.step = step;
        this.warnings = warnings;
        this.volume = new VolumeLoads(mesh, groups, properties, warnings);
    }

    /** On axisymmetric elements a force is the total around the circle, as it is in the model. */
    void readConcentrated(Card card) {
        for (Line line : lines(card)) {
            line.requireAtMost(3, "nodes, freedom, value");
            NamedSet set = select(mesh.nodes(), line);
            Dof dof = Boundaries.dof(card, line, 1);
            double value = line.number(2, "the size of the load");
            if (value == 0) {
                continue;
            }
            if (!set.members().stream().allMatch(mesh::isConnected)) {
                throw line.error("*CLOAD on " + line.field(0)
                        + " reaches a node of no element, where the load would be lost. Put it on the mesh.");
            }
            for (int node : set.members()) {
                for (Transforms.Share share : transforms.required(card, node, dof, line)) {
                    forces.put(share.dof().ordinal(), ExplicitMesh.nodeId(node), value * share.weight(), line);
                }
            }
            if (set.members().stream().allMatch(node -> transforms.at(node).isEmpty())) {
                forces.offer(
                        dof.ordinal(),
                        groups.nameOf(set),
                        set.members().stream().map(ExplicitMesh::nodeId).toList());
            }
        }
    }

    void readDistributed(Card card) {
        for (Line line : lines(card)) {
            String label = Line.key(line.field(1));
            if (mesh.elements().set(line.field(0)).isEmpty()
                    && mesh.surface(line.field(0)).isPresent()) {
                // CalculiX takes a surface here too.
                pressSurface(card, line);
            } else if (label.equals("GRAV")) {
                volume.readGravity(line, elements(line));
            } else if (label.equals("CENTRIF")) {
                volume.readSpin(line, elements(line));
            } else if (label.matches("B[XYZR]")) {
                volume.readBodyForce(line, elements(line));
            } else if (label.matches("P[XYZ]")) {
                loadBeams(line, label);
            } else if (label.matches("P\\d?|EDNOR\\d")) {
                pressElements(line, label);
            } else {
                throw line.error(
                        "*DLOAD of type '" + Line.excerpt(label)
                                + "' is not supported. Use P, P1 to P6, PX, PY, PZ, EDNOR1 to EDNOR4, GRAV, CENTRIF, BX, BY or BZ.");
            }
        }
    }

    void readOnSurfaces(Card card) {
        lines(card).forEach(line -> pressSurface(card, line));
    }

    List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        for (Tally.Batch batch : forces.batches()) {
            loads.add(new Load.PointLoad(
                    batch.name(batch.values().keySet().stream().allMatch(dof -> dof >= 3) ? "Moment" : "Force"),
                    batch.on(),
                    batch.expression(0),
                    batch.expression(1),
                    batch.expression(2),
                    batch.expression(3),
                    batch.expression(4),
                    batch.expression(5)));
        }
        for (Tally.Batch batch : pressures.batches()) {
            loads.add(new Load.Pressure(batch.name("Pressure"), batch.on(), Expression.of(batch.value())));
        }
        for (Tally.Batch batch : lineLoads.batches()) {
            loads.add(new Load.LineLoad(
                    batch.name("Line load"),
                    batch.on(),
                    batch.expression(0),
                    batch.expression(1),
                    batch.expression(2)));
        }
        loads.addAll(volume.loads());
        return loads;
    }

    /** OP=NEW removes the loads of earlier steps, and there are none. */
    private List<Line> lines(Card card) {
        step.requireOpen(card);
        card.choice("OP", "MOD", "NEW");
        return card.lines();
    }

    private void loadBeams(Line line, String label) {
        line.requireAtMost(3, "elements, type, value");
        NamedSet set = select(mesh.elements(), line);
        if (set.members().stream()
                .anyMatch(element -> mesh.element(element).type().family() != Family.BEAM)) {
            throw line.error("*DLOAD of type " + label + " is only for beams. Take other elements out of the set.");
        }
        lineLoads.putAll(
                label.charAt(1) - 'X',
                groups.nameOf(set),
                set.members().stream().map(ExplicitMesh::elementId).toList(),
                line.number(2, "the force per length"),
                line);
    }

    private void pressElements(Line line, String label) {
        line.requireAtMost(3, "elements, type, value");
        double value = line.number(2, "the size of the load");
        NamedSet set = select(mesh.elements(), line);
        for (int element : set.members()) {
            DeckElement type = mesh.element(element).type();
            if (type.shape().dimension() == 1) {
                // It is a force per length in Abaqus, and a pressure in CalculiX.
                throw line.error("*DLOAD of type " + label + " is not supported on a " + type.name()
                        + ". Use *CLOAD, or on a beam PX, PY or PZ for a force per length.");
            }
            int side = Face.numberAfter(type.isShell() ? "EDNOR" : "P", label);
            if (type.isShell() && label.equals("P")) {
                // A positive P acts along the normal, and so pushes on the bottom.
                press(new Face(element, Face.BOTTOM), value, line);
            } else if (side >= 1 && side <= type.shape().sideCount()) {
                // EDNOR is a force per length.
                press(new Face(element, side), type.isShell() ? value / properties.thickness(element) : value, line);
            } else {
                throw line.error("*DLOAD of type " + label + " is not supported on a " + type.name() + ". Use "
                        + (type.isShell() ? "P, or EDNOR1 to EDNOR" : "P1 to P")
                        + type.shape().sideCount() + ".");
            }
        }
        if (label.equals("P")) {
            pressures.offer(
                    0,
                    groups.nameOf(set),
                    set.members().stream().map(ExplicitMesh::elementId).toList());
        }
    }

    private void pressSurface(Card card, Line line) {
        String label = Line.key(line.field(1));
        if (!label.equals("P")) {
            throw line.error(
                    card.title() + " of type '" + Line.excerpt(label) + "' is not supported on a surface. Use P.");
        }
        line.requireAtMost(3, "surface, P, value");
        double value = line.number(2, "the pressure");
        DeckMesh.Surface surface = mesh.surface(line.field(0))
                .filter(found -> found.nodes().isEmpty() && !found.faces().isEmpty())
                .orElseThrow(() -> line.error("there is no surface of element faces called '"
                        + Line.excerpt(line.field(0)) + "'. Define it with *SURFACE, or correct the name."));
        mesh.budget().spend(surface.faces().size(), line);
        surface.faces().forEach(face -> press(face, value, line));
        pressures.offer(
                0,
                groups.nameOf(surface),
                surface.faces().stream().map(Face::id).toList());
    }

    /** The model's pressure on a shell pushes on its top. */
    private void press(Face face, double pressure, Line line) {
        pressures.put(0, face.id(), face.side() == Face.BOTTOM ? -pressure : pressure, line);
    }

    /** Abaqus/CAE leaves the field blank for a load on the whole model. */
    private NamedSet elements(Line line) {
        if (!line.field(0).isEmpty()) {
            return select(mesh.elements(), line);
        }
        mesh.budget().spend(mesh.cells().size(), line);
        NamedSet all = new NamedSet("");
        mesh.cells().keySet().forEach(all::add);
        return all;
    }

    private NamedSet select(Roster roster, Line line) {
        NamedSet set = roster.select("", line.field(0), line);
        if (set.members().isEmpty()) {
            throw line.error(
                    "the set " + set.name() + " is empty, so the load would be lost. Fill it, or remove this line.");
        }
        if (set.repeats()) {
            warnings.accept(line.warning("the set " + set.name()
                    + " lists some members more than once. Each is loaded once; CalculiX would load it each time."));
        }
        return set;
    }
}
