package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.model.Position;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** The types of *DLOAD that act throughout elements. */
final class VolumeLoads {
    /** An axis of spin, by one of its points and its unit direction. */
    private record Spindle(Vec3 through, Vec3 direction) {
        Optional<Axis> globalAxis() {
            return Arrays.stream(Axis.values())
                    .filter(axis -> axis.direction().cross(direction).length() == 0)
                    .findFirst();
        }
    }

    private final DeckMesh mesh;
    private final Groups groups;
    private final Properties properties;
    private final Consumer<Problem> warnings;
    private final Tally gravity = Tally.adding();
    private final Set<Map.Entry<String, Vec3>> falls = new HashSet<>();

    /** The body forces of the step before that no line of this one has replaced. */
    private final Set<Map.Entry<Integer, String>> unstated = new HashSet<>();

    private final Tally bodyForces = Tally.adding();
    private final Map<Spindle, Tally> spins = new LinkedHashMap<>();

    VolumeLoads(DeckMesh mesh, Groups groups, Properties properties, Consumer<Problem> warnings) {
        this.warnings = warnings;
        this.mesh = mesh;
        this.groups = groups;
        this.properties = properties;
    }

    void readGravity(Line line, NamedSet set) {
        line.requireAtMost(6, "elements, GRAV, acceleration, direction");
        set.members().forEach(element -> properties.density(element, line));
        requireEveryMass(line, set);
        Vec3 down = line.direction(3, "the direction of GRAV");
        if (gravity.hasCarried()
                && falls.stream().anyMatch(earlier -> !earlier.equals(Map.entry(Line.key(line.field(0)), down)))) {
            warnings.accept(line.warning("GRAV replaces that of earlier steps on these elements, as in Abaqus."
                    + " CalculiX adds it unless the set and the direction are the same. Use OP=NEW."));
        }
        falls.add(Map.entry(Line.key(line.field(0)), down));
        ids(set).forEach(id -> IntStream.range(0, 3).forEach(axis -> gravity.dropCarried(axis, id)));
        add(gravity, down.times(line.number(2, "the acceleration")), set, line);
    }

    /** Abaqus calls the axes of an axisymmetric model r and z. */
    void readBodyForce(Line line, NamedSet set) {
        line.requireAtMost(3, "elements, type, value");
        String label = Line.key(line.field(1));
        boolean round = mesh.kind() == ModelKind.AXISYMMETRIC;
        if (label.equals("BR") && !round) {
            throw line.error("*DLOAD of type BR needs axisymmetric elements. Use BX, BY or BZ.");
        }
        Vec3 direction =
                switch (label) {
                    case "BY" -> Vec3.Y;
                    case "BZ" -> round ? Vec3.Y : Vec3.Z;
                    default -> Vec3.X;
                };
        int axis = (int) direction.dot(new Vec3(0, 1, 2));
        for (String id : ids(set)) {
            bodyForces.dropCarried(axis, id);
            unstated.remove(Map.entry(axis, id));
        }
        add(bodyForces, direction.times(line.number(2, "the force per volume")), set, line);
    }

    void readSpin(Line line, NamedSet set) {
        line.requireAtMost(9, "elements, CENTRIF, square of the speed, point of the axis, its direction");
        double squared = line.number(2, "the square of the speed");
        requireEveryMass(line, set);
        if (squared < 0) {
            throw line.error("the square of the speed cannot be negative. Correct it.");
        }
        Spindle spindle =
                new Spindle(line.vector(3, "the point of the axis"), line.direction(6, "the axis of CENTRIF"));
        if (!mesh.masses().isEmpty() && spindle.globalAxis().isEmpty()) {
            throw line.error("CENTRIF on MASS elements is supported only about x, y or z. Turn the model.");
        }
        if (mesh.kind() == ModelKind.AXISYMMETRIC
                && (spindle.direction().cross(Vec3.Y).length() != 0
                        || spindle.through().cross(Vec3.Y).length() != 0)) {
            throw line.error("CENTRIF on axisymmetric elements must turn about their own axis. Use 0, 0, 0, 0, 1, 0.");
        }
        Tally tally = spins.computeIfAbsent(spindle, key -> Tally.adding());
        if (spins.size() > 1) {
            warnings.accept(
                    line.warning(
                            "CENTRIF turns about more than one axis. On the same element Isopar adds such loads, and CalculiX does not."));
        }
        for (int element : set.members()) {
            double density = properties.density(element, line);
            spins.values().forEach(any -> any.dropCarried(0, ExplicitMesh.elementId(element)));
            // The model spins only about global axes. About any other, the load becomes a force per volume.
            tally.put(
                    0,
                    ExplicitMesh.elementId(element),
                    spindle.globalAxis().isPresent() ? squared : squared * density,
                    line);
        }
        tally.offer(0, groups.nameOf(set), ids(set));
    }

    void endStep(Card step) {
        Set<Map.Entry<Integer, String>> acting = bodyForces.entries().keySet();
        if (!acting.containsAll(unstated)) {
            warnings.accept(step.head()
                    .warning(
                            "in this step OP=NEW removes a body force, as in Abaqus. CalculiX keeps it. Set it to 0."));
        }
        unstated.clear();
        unstated.addAll(acting);
    }

    boolean yieldTo(VolumeLoads other) {
        boolean shared = gravity.yieldTo(other.gravity);
        shared |= bodyForces.yieldTo(other.bodyForces);
        for (Tally own : spins.values()) {
            for (Tally spin : other.spins.values()) {
                shared |= own.yieldTo(spin);
            }
        }
        return shared;
    }

    Stream<Tally> tallies() {
        return Stream.concat(Stream.of(gravity, bodyForces), spins.values().stream());
    }

    List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        for (Tally.Batch batch : gravity.batches()) {
            loads.add(new Load.Gravity(
                    name(batch, "Gravity"),
                    mesh.masses().isEmpty() ? on(batch) : List.of(),
                    batch.expression(0),
                    batch.expression(1),
                    batch.expression(2)));
        }
        for (Tally.Batch batch : bodyForces.batches()) {
            loads.add(new Load.BodyForce(
                    name(batch, "Body force"),
                    on(batch),
                    batch.expression(0),
                    batch.expression(1),
                    batch.expression(2)));
        }
        spins.forEach((spindle, tally) -> tally.batches().forEach(batch -> loads.add(spin(spindle, batch))));
        return loads;
    }

    private Load spin(Spindle spindle, Tally.Batch batch) {
        Vec3 point = spindle.through();
        Optional<Axis> axis = spindle.globalAxis();
        if (axis.isPresent()) {
            Position through = point.length() == 0
                    ? null
                    : new Position(Expression.of(point.x()), Expression.of(point.y()), Expression.of(point.z()));
            return new Load.Spin(
                    name(batch, "Spin"),
                    mesh.masses().isEmpty() ? on(batch) : List.of(),
                    Expression.of(Math.sqrt(batch.value())),
                    axis.get(),
                    through);
        }
        Vec3 along = spindle.direction();
        IntFunction<Expression> component = i -> {
            // A row of ρω²(I - aaᵀ), which takes the part of a position that is square to the axis.
            Vec3 row = Vec3.axis(i).minus(along.times(along.component(i))).times(batch.value());
            return Expression.of(Numbers.exact(row.x()) + "*x + (" + Numbers.exact(row.y()) + ")*y + ("
                    + Numbers.exact(row.z()) + ")*z - (" + Numbers.exact(row.dot(point)) + ")");
        };
        return new Load.BodyForce(
                name(batch, "Spin"), on(batch), component.apply(0), component.apply(1), component.apply(2));
    }

    private void add(Tally tally, Vec3 vector, NamedSet set, Line line) {
        if (vector.z() != 0 && mesh.kind().isPlanar()) {
            throw line.error("*DLOAD has a part along z, which plane elements cannot carry. Remove that part.");
        }
        for (int axis = 0; axis < 3; axis++) {
            if (vector.component(axis) != 0) {
                tally.putAll(axis, groups.nameOf(set), ids(set), vector.component(axis), line);
            }
        }
    }

    /** The model's gravity and spin reach the point masses only if they act on everything. */
    private void requireEveryMass(Line line, NamedSet set) {
        if (!mesh.masses().isEmpty()
                && !line.field(0).isEmpty()
                && !(set.aside().containsAll(mesh.masses().keySet())
                        && set.members().size() == mesh.cells().size())) {
            throw line.error("*DLOAD of type " + Line.key(line.field(1))
                    + " is supported beside MASS elements only on a set of all elements, those included. Use one.");
        }
    }

    /** A load on nothing acts on the whole model, which is plainer than a list of every element. */
    private List<String> on(Tally.Batch batch) {
        boolean all = batch.on().size() == mesh.cells().size()
                && mesh.cells().keySet().stream()
                        .map(ExplicitMesh::elementId)
                        .allMatch(Set.copyOf(batch.on())::contains);
        return all ? List.of() : batch.on();
    }

    private String name(Tally.Batch batch, String what) {
        return on(batch).isEmpty() ? what : batch.name(what);
    }

    private static List<String> ids(NamedSet set) {
        return set.members().stream().map(ExplicitMesh::elementId).toList();
    }
}
