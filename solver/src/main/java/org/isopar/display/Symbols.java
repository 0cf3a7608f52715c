package org.isopar.display;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.model.Assignment;
import org.isopar.model.Axis;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.PointMass;
import org.isopar.model.Position;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.model.VectorField;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** Lays out the symbols of a model's supports and loads. */
public final class Symbols {
    /** A deck may load each of thousands of nodes on its own; more than this would only blot the picture. */
    private static final int MOST_ROWS = 1500;

    private final Scope scope;

    private Symbols(Scope scope) {
        this.scope = scope;
    }

    /** Symbols stand about {@code spacing} apart along edges. Whatever cannot be evaluated has none. */
    public static List<Symbol.Row> of(Model model, Targets targets, double spacing) {
        Symbols symbols = new Symbols(model.scope());
        return Stream.of(model.supports(), model.loads(), model.masses())
                .<Assignment>flatMap(List::stream)
                .flatMap(owner -> {
                    List<List<Station>> places = owner instanceof Load.OnVolume
                                    && owner.on().isEmpty()
                            ? List.of(List.of(new Station(targets.bounds().centre(), 0, Vec3.ZERO)))
                            : owner.on().stream()
                                    .limit(MOST_ROWS)
                                    .map(id -> targets.stations(id, spacing))
                                    .toList();
                    return places.stream().flatMap(stations -> symbols.row(owner, stations).stream());
                })
                .limit(MOST_ROWS)
                .toList();
    }

    private Optional<Symbol.Row> row(Assignment owner, List<Station> stations) {
        if (owner instanceof PointMass) {
            return stations.stream()
                    .findFirst()
                    .map(at ->
                            new Symbol.Row(owner, List.of(new Symbol(Symbol.Kind.NOTE, at, Vec3.ZERO)), owner.name()));
        }
        try {
            return Optional.of(
                            owner instanceof Load load
                                    ? load(load, stations)
                                    : new Symbol.Row(
                                            owner,
                                            stations.stream()
                                                    .flatMap(station -> support((Support) owner, station))
                                                    .toList(),
                                            ""))
                    .filter(row -> !row.symbols().isEmpty());
        } catch (InputException reportedElsewhere) {
            return Optional.empty();
        }
    }

    private Stream<Symbol> support(Support support, Station station) {
        if (support instanceof Support.Link) {
            return Stream.of(new Symbol(Symbol.Kind.LINK, station, Vec3.ZERO));
        }
        if (support instanceof Support.Elastic elastic) {
            return Dof.ALL.stream()
                    .filter(dof -> elastic.stiffness(dof) != null)
                    .map(dof -> new Symbol(
                            dof.isRotation() ? Symbol.Kind.HELD_ROTATION : Symbol.Kind.SPRING,
                            station,
                            outside(Vec3.axis(dof.axis()), station)));
        }
        if (support instanceof Support.Foundation foundation) {
            Axis along = foundation.along();
            boolean sheet = station.dimension() == 2 && station.normal().z() > 0;
            return Stream.of(new Symbol(
                    Symbol.Kind.SPRING,
                    station,
                    along == null
                            ? station.normal().times(sheet ? -1 : 1)
                            : along.direction().times(-1)));
        }
        if (support instanceof Support.Inclined inclined) {
            return Stream.of(new Symbol(
                    Symbol.Kind.ROLLER,
                    station,
                    outside(
                            vector(Quantity.NUMBER, inclined.x(), inclined.y(), inclined.z())
                                    .apply(station)
                                    .unit(),
                            station)));
        }
        if (support instanceof Support.Cylindrical cylindrical) {
            Position through = cylindrical.through();
            Vec3 axis = cylindrical.axis().direction();
            Vec3 around = axis.cross(station.position().minus(through == null ? Vec3.ZERO : through.in(scope)))
                    .unit();
            return Stream.of(
                            cylindrical.radial() == null ? null : around.cross(axis),
                            cylindrical.tangential() == null ? null : around,
                            cylindrical.axial() == null ? null : axis)
                    .filter(Objects::nonNull)
                    .map(direction -> new Symbol(Symbol.Kind.HELD, station, outside(direction, station)));
        }
        if (support instanceof Support.Hinge) {
            return Stream.of(new Symbol(Symbol.Kind.HINGE, station, Vec3.ZERO))
                    .filter(symbol -> station.dimension() == 0);
        }
        if (support instanceof Support.Prescribed prescribed) {
            return Dof.ALL.stream()
                    .filter(dof -> prescribed.value(dof) != null)
                    .map(dof -> new Symbol(
                            dof.isRotation() ? Symbol.Kind.HELD_ROTATION : Symbol.Kind.HELD,
                            station,
                            outside(Vec3.axis(dof.axis()), station)));
        }
        Axis axis = support instanceof Support.Roller roller
                ? roller.holds()
                : support instanceof Support.Symmetry symmetry ? symmetry.normal() : null;
        Symbol.Kind kind = support instanceof Support.Fixed
                ? Symbol.Kind.FIXED
                : support instanceof Support.Roller
                        ? Symbol.Kind.ROLLER
                        : support instanceof Support.Symmetry ? Symbol.Kind.SYMMETRY : Symbol.Kind.PINNED;
        return Stream.of(
                new Symbol(kind, station, axis == null ? station.normal() : outside(axis.direction(), station)));
    }

    /** Of the two ways along an axis, the one that leaves the material; else the negative one, where the ground is. */
    private static Vec3 outside(Vec3 axis, Station station) {
        return axis.dot(station.normal()) > 0.3 ? axis : axis.times(-1);
    }

    private Symbol.Row load(Load load, List<Station> stations) {
        if (Physics.isCondition(load)) {
            return FieldSymbols.of(load, stations, scope);
        }
        if (load instanceof Load.PointLoad point) {
            Symbol.Row forces = arrows(
                    load,
                    stations,
                    Symbol.Kind.FORCE,
                    Quantity.FORCE,
                    vector(Quantity.FORCE, point.fx(), point.fy(), point.fz()));
            Symbol.Row moments = arrows(
                    load,
                    stations,
                    Symbol.Kind.MOMENT,
                    Quantity.MOMENT,
                    vector(Quantity.MOMENT, point.mx(), point.my(), point.mz()));
            return new Symbol.Row(
                    load,
                    Stream.concat(forces.symbols().stream(), moments.symbols().stream())
                            .toList(),
                    Stream.of(forces, moments)
                            .filter(row -> !row.symbols().isEmpty())
                            .map(Symbol.Row::label)
                            .collect(Collectors.joining(", ")));
        }
        return spread(load, stations);
    }

    private Symbol.Row spread(Load load, List<Station> stations) {
        if (load instanceof Load.Pressure pressure) {
            Formula value = scope.formula(pressure.pressure(), Quantity.STRESS, Variables.POSITION);
            return arrows(
                    load,
                    withNormals(stations),
                    Symbol.Kind.SPREAD,
                    Quantity.STRESS,
                    at -> at.normal()
                            .times(-value.at(
                                    at.position().x(),
                                    at.position().y(),
                                    at.position().z())));
        }
        if (load instanceof Load.Temperature
                || load instanceof Load.ComputedTemperature
                || load instanceof Load.InitialStress) {
            return new Symbol.Row(
                    load,
                    stations.stream()
                            .map(station -> new Symbol(Symbol.Kind.NOTE, station, Vec3.ZERO))
                            .toList(),
                    load.name());
        }
        if (load instanceof Load.EdgeShear edge) {
            Formula value = scope.formula(edge.shear(), Quantity.STRESS, Variables.POSITION);
            return arrows(
                    load,
                    stations,
                    Symbol.Kind.SPREAD,
                    Quantity.STRESS,
                    at -> at.tangent()
                            .times(value.at(
                                    at.position().x(),
                                    at.position().y(),
                                    at.position().z())));
        }
        if (load instanceof Load.Spin spin) {
            double speed = scope.value(spin.speed(), Quantity.ANGULAR_SPEED);
            return arrows(
                    load,
                    stations.stream().limit(1).toList(),
                    Symbol.Kind.MOMENT,
                    Quantity.ANGULAR_SPEED,
                    at -> spin.axis().direction().times(speed));
        }
        // Every other load is a vector, whose components are its first three expressions.
        List<Records.Component> components = Records.components(load.getClass()).stream()
                .filter(each -> each.measures() != null)
                .limit(3)
                .toList();
        Quantity quantity = Objects.requireNonNull(components.get(0).measures()).value();
        return arrows(
                load,
                stations,
                load instanceof Load.LineMoment
                        ? Symbol.Kind.MOMENT
                        : stations.size() == 1 && load instanceof Load.OnVolume
                                ? Symbol.Kind.FORCE
                                : Symbol.Kind.SPREAD,
                quantity,
                vector(
                        quantity,
                        (Expression) components.get(0).get(load),
                        (Expression) components.get(1).get(load),
                        (Expression) components.get(2).get(load)));
    }

    /** A curve that bounds no region is the wall of an axisymmetric model, and a pressure acts on its right. */
    private static List<Station> withNormals(List<Station> stations) {
        return IntStream.range(0, stations.size())
                .mapToObj(i -> {
                    Station own = stations.get(i);
                    Vec3 along = stations.get(Math.min(i + 1, stations.size() - 1))
                            .position()
                            .minus(stations.get(Math.max(i - 1, 0)).position());
                    return own.normal().length() > 0
                            ? own
                            : new Station(
                                    own.position(),
                                    own.dimension(),
                                    along.cross(Vec3.Z).unit());
                })
                .toList();
    }

    private Symbol.Row arrows(
            Load load, List<Station> stations, Symbol.Kind kind, Quantity quantity, Function<Station, Vec3> value) {
        DoubleSummaryStatistics sizes =
                stations.stream().map(value).mapToDouble(Vec3::length).summaryStatistics();
        if (!(sizes.getMax() > 0)) {
            return new Symbol.Row(load, List.of(), "");
        }
        String label = (sizes.getMin() < 0.999 * sizes.getMax() ? "up to " : "")
                + Readout.suiting(sizes.getMax(), quantity, scope.units()).text(sizes.getMax());
        return new Symbol.Row(
                load,
                stations.stream()
                        .map(station ->
                                new Symbol(kind, station, value.apply(station).times(1 / sizes.getMax())))
                        .toList(),
                load instanceof Load.TotalForce
                        ? label + " in all"
                        : load instanceof Load.Gravity ? "g = " + label : label);
    }

    private Function<Station, Vec3> vector(
            Quantity quantity, @Nullable Expression x, @Nullable Expression y, @Nullable Expression z) {
        UnaryOperator<Vec3> field = VectorField.of(scope, quantity, x, y, z);
        return station -> field.apply(station.position());
    }
}
