package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopar.assembly.LoadVector;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.model.Axis;
import org.isopar.model.Load;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Position;
import org.isopar.model.VectorField;
import org.isopar.progress.Progress;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** Writes each load under the keyword that fits it, and all others as their consistent nodal forces. */
final class LoadCards {
    /** A data line, whose third field is the size of the load. */
    private record Entry(Load load, String keyword, List<Object> fields) {}

    private final Structure structure;
    private final MeshedModel meshed;
    private final Scope scope;
    private final MeshCards sets;
    private final DeckText deck;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Load> nodal = new ArrayList<>();
    private boolean spinning;

    LoadCards(Structure structure, MeshCards sets, DeckText deck) {
        this.structure = structure;
        this.meshed = structure.meshed();
        this.scope = structure.scope();
        this.sets = sets;
        this.deck = deck;
    }

    /** Writes the sets that the loads act on, which must come before the step. */
    void writeDefinitions() {
        // A load that Isopar would refuse must not reach the deck.
        LoadVector.of(structure, Loading.ALL, Progress.NONE);
        for (Load load : structure.model().loads()) {
            if (load instanceof Load.Pressure pressure && isUniform(pressure.pressure())) {
                addPressure(pressure);
            } else if (load instanceof Load.Gravity gravity
                    && structure.model().masses().isEmpty()) {
                addGravity(gravity);
            } else if (load instanceof Load.Spin spin
                    && !spinning
                    && structure.model().masses().isEmpty()) {
                // CalculiX does not add up spins about different axes, so any further one becomes nodal forces.
                spinning = true;
                addSpin(spin);
            } else if (load instanceof Load.BodyForce body && isUniform(body.x(), body.y(), body.z())) {
                addBodyForce(body);
            } else if (!(load instanceof Load.Temperature || load instanceof Load.InitialStress)) {
                nodal.add(load);
            }
        }
    }

    /** Writes the loads of a step, given the deck's name of the amplitude of each that has one. */
    void write(LocalAxes axes, Loading loading, Map<String, String> amplitudes, boolean follows) {
        Loading steady = loading;
        Map<String, Loading> varied = new LinkedHashMap<>();
        for (Map.Entry<String, String> each : amplitudes.entrySet()) {
            steady = steady.with(each.getKey(), 0);
            varied.put(
                    each.getValue(),
                    varied.getOrDefault(each.getValue(), Loading.none(structure.model()))
                            .with(each.getKey(), loading.factor(each.getKey())));
        }
        write(axes, steady, follows, follows ? ", OP=NEW" : "");
        varied.forEach((name, part) -> write(axes, part, false, ", AMPLITUDE=" + name));
    }

    /** A step that follows another first removes its loads. CalculiX heeds OP only on the first card of a kind. */
    private void write(LocalAxes axes, Loading loading, boolean follows, String parameters) {
        for (String keyword : List.of("*DLOAD", "*DSLOAD")) {
            if (follows
                    && entries.stream()
                            .anyMatch(entry ->
                                    keyword.equals("*DLOAD") || entry.keyword().equals(keyword))) {
                deck.keyword(keyword + parameters);
            }
            for (Entry entry : entries) {
                double factor = loading.factor(entry.load().name());
                // In CalculiX a body force outlasts OP=NEW, so it is set to zero.
                boolean stated = factor != 0 || (follows && entry.load() instanceof Load.BodyForce);
                if (entry.keyword().equals(keyword) && stated && !isReversedSpin(entry.load(), loading)) {
                    Object[] fields = entry.fields().toArray();
                    fields[2] = factor * (double) fields[2];
                    deck.under(keyword + parameters);
                    deck.data(fields);
                }
            }
        }
        List<Load> acting = structure.model().loads().stream()
                .filter(load ->
                        (nodal.contains(load) && loading.factor(load.name()) != 0) || isReversedSpin(load, loading))
                .toList();
        if (follows) {
            deck.keyword("*CLOAD" + parameters);
        }
        acting.stream()
                .filter(load -> !(load instanceof Load.PointLoad))
                .forEach(load -> deck.comment(load.title() + " is written as its consistent nodal forces."));
        MeshedModel rest = meshed.reusedFor(structure.model().withLoads(acting), meshed.topology())
                .orElseThrow();
        double[] forces =
                LoadVector.of(new Structure(rest), loading, Progress.NONE).forces();
        axes.turn(forces);
        for (int freedom = 0; freedom < forces.length; freedom++) {
            if (forces[freedom] != 0) {
                deck.under("*CLOAD" + parameters);
                deck.data(
                        meshed.mesh().nodeNumber(freedom / Dof.PER_NODE), freedom % Dof.PER_NODE + 1, forces[freedom]);
            }
        }
    }

    private void addPressure(Load.Pressure load) {
        double pressure = scope.value(load.pressure(), Quantity.STRESS);
        Group group = meshed.group(load);
        if (group.sideCount() > 0) {
            add(load, "*DSLOAD", sets.surface(load.on(), load.name(), group), "P", pressure);
        }
        int[] shells = Arrays.stream(group.cells())
                .filter(cell -> meshed.mesh().shape(cell).dimension() == 2)
                .toArray();
        if (structure.kind().hasDirectors() && shells.length > 0) {
            // The deck's P acts along the normal, and the model's pressure against it.
            add(load, "*DLOAD", sets.elementSet(load.on(), load.name(), shells), "P", -pressure);
        }
    }

    private void addGravity(Load.Gravity load) {
        Vec3 field = VectorField.of(scope, Quantity.ACCELERATION, load.x(), load.y(), load.z())
                .apply(Vec3.ZERO);
        if (field.length() > 0) {
            Vec3 down = field.unit();
            add(load, "*DLOAD", elements(load), "GRAV", field.length(), down.x(), down.y(), down.z());
        }
    }

    private void addSpin(Load.Spin load) {
        double speed = scope.value(load.speed(), Quantity.ANGULAR_SPEED);
        Position through = load.through();
        Vec3 point = through == null ? Vec3.ZERO : through.in(scope);
        Vec3 axis = load.axis().direction();
        add(
                load,
                "*DLOAD",
                elements(load),
                "CENTRIF",
                speed * speed,
                point.x(),
                point.y(),
                point.z(),
                axis.x(),
                axis.y(),
                axis.z());
    }

    private void addBodyForce(Load.BodyForce load) {
        Vec3 field = VectorField.of(scope, Quantity.FORCE_PER_VOLUME, load.x(), load.y(), load.z())
                .apply(Vec3.ZERO);
        String set = elements(load);
        for (Axis axis : Axis.values()) {
            if (field.component(axis.ordinal()) != 0) {
                add(load, "*DLOAD", set, "B" + axis.name(), field.component(axis.ordinal()));
            }
        }
    }

    private String elements(Load load) {
        return sets.elementSet(load.on(), load.name(), meshed.group(load).cells());
    }

    /** The square of a speed cannot be negative. */
    private static boolean isReversedSpin(Load load, Loading loading) {
        return load instanceof Load.Spin && loading.factor(load.name()) < 0;
    }

    private void add(Load load, String keyword, Object... fields) {
        entries.add(new Entry(load, keyword, List.of(fields)));
    }

    static boolean isUniform(@Nullable Expression... expressions) {
        return Arrays.stream(expressions)
                .allMatch(each -> each == null || Collections.disjoint(each.names(), Set.of("x", "y", "z")));
    }
}
