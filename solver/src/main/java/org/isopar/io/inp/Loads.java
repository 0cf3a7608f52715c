package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isopar.element.Family;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Turns *CLOAD, *DLOAD and *DSLOAD lines into loads. Within a step, lines on the same place add up; a later step replaces them. */
final class Loads {
    private final DeckMesh mesh;
    private final Groups groups;
    private final Properties properties;

    private final Step step;
    private final Consumer<Problem> warnings;
    private final PointLoads forces;
    private final Tally onSurfaces = Tally.adding();
    private final Tally pressures = Tally.adding();
    private final Tally lineLoads = Tally.adding();
    private final VolumeLoads volume;

    /** The keywords that have OP=NEW in this step. */
    private final Set<String> renewed = new HashSet<>();

    Loads(
            DeckMesh mesh,
            Groups groups,
            Properties properties,
            RigidBodies bodies,
            Step step,
            Consumer<Problem> warnings) {
        this.forces = new PointLoads(mesh, groups, bodies);
        this.mesh = mesh;
        this.groups = groups;
        this.properties = properties;
        this.step = step;
        this.warnings = warnings;
        this.volume = new VolumeLoads(mesh, groups, properties, warnings);
    }

    void readConcentrated(Card card) {
        card.lines().forEach(line -> forces.read(card, line, select(mesh.nodes(), line)));
    }

    void readDistributed(Card card) {
        for (Line line : card.lines()) {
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
        card.lines().forEach(line -> pressSurface(card, line));
    }

    /** The loads that act in the step that ends. They carry over to the next. */
    List<Load> endStep() {
        List<Load> loads = loads();
        if ((renewed.contains("*DLOAD") && onSurfaces.hasCarried())
                || (renewed.contains("*DSLOAD") && distributed().anyMatch(Tally::hasCarried))) {
            warnings.accept(step.start()
                    .head()
                    .warning("in this step OP=NEW removes only the loads of its own keyword, as in Abaqus."
                            + " CalculiX does not tell *DLOAD from *DSLOAD. Give both OP=NEW."));
        }
        volume.endStep(step.start());
        renewed.clear();
        Stream.concat(Stream.of(forces.tally(), onSurfaces), distributed()).forEach(Tally::carryOver);
        return loads;
    }

    private Stream<Tally> distributed() {
        return Stream.concat(Stream.of(pressures, lineLoads), volume.tallies());
    }

    private List<Load> loads() {
        List<Load> loads = new ArrayList<>(forces.loads());
        for (Tally tally : List.of(pressures, onSurfaces)) {
            for (Tally.Batch batch : tally.batches()) {
                double net = batch.values().values().stream()
                        .mapToDouble(value -> value)
                        .sum();
                loads.add(new Load.Pressure(batch.name("Pressure"), batch.on(), Expression.of(net)));
            }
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

    /** OP=NEW removes the loads of earlier steps that its keyword gave. */
    void renew(String keyword) {
        renewed.add(keyword);
        switch (keyword) {
            case "*CLOAD" -> forces.tally().dropCarried();
            case "*DSLOAD" -> onSurfaces.dropCarried();
            default -> distributed().forEach(Tally::dropCarried);
        }
    }

    void dropCarried() {
        Stream.concat(Stream.of(forces.tally(), onSurfaces), distributed()).forEach(Tally::dropCarried);
    }

    /** Lets this step's lines of another amplitude replace what is carried over. Tells whether both load one place. */
    boolean yieldTo(Loads other) {
        return Stream.of(
                        forces.tally().yieldTo(other.forces.tally()),
                        onSurfaces.yieldTo(other.onSurfaces),
                        pressures.yieldTo(other.pressures),
                        lineLoads.yieldTo(other.lineLoads),
                        volume.yieldTo(other.volume))
                .toList()
                .contains(true);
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
                press(pressures, new Face(element, Face.BOTTOM), value, line);
            } else if (side >= 1 && side <= type.shape().sideCount()) {
                // EDNOR is a force per length.
                press(
                        pressures,
                        new Face(element, side),
                        type.isShell() ? value / properties.thickness(element, line) : value,
                        line);
            } else {
                throw line.error("*DLOAD of type " + label + " is not supported on a " + type.name() + ". Use "
                        + (type.isShell() ? "P, or EDNOR1 to EDNOR" : "P1 to P")
                        + type.shape().sideCount() + ".");
            }
        }
        if (label.equals("P")) {
            pressures.offer(
                    1,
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
        Tally tally = card.keyword().equals("*DSLOAD") ? onSurfaces : pressures;
        surface.faces().forEach(face -> press(tally, face, value, line));
        tally.offer(
                surface.faces().iterator().next().side() == Face.BOTTOM ? 1 : 0,
                groups.nameOf(surface),
                surface.faces().stream().map(Face::id).toList());
    }

    /** The model's pressure on a shell pushes on its top. The bottom is a component of its own, which a later step replaces apart. */
    private static void press(Tally tally, Face face, double pressure, Line line) {
        tally.put(
                face.side() == Face.BOTTOM ? 1 : 0, face.id(), face.side() == Face.BOTTOM ? -pressure : pressure, line);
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
