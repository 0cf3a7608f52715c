package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.FieldLoad;
import org.isopar.model.Load;
import org.isopar.model.MeshedModel;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;

/** Finds the points at which a condition on a scalar field is integrated. */
final class FieldSurfaces {
    /** One point, with the area or the volume that it stands for. */
    record Spot(int[] nodes, double[] shape, Vec3 position, double size) {
        double of(Formula formula) {
            return formula.at(position.x(), position.y(), position.z());
        }

        double of(double[] field) {
            double sum = 0;
            for (int a = 0; a < nodes.length; a++) {
                sum += shape[a] * field[nodes[a]];
            }
            return sum;
        }

        void spread(double amount, double[] nodal) {
            for (int a = 0; a < nodes.length; a++) {
                nodal[nodes[a]] += shape[a] * amount;
            }
        }
    }

    private final Structure structure;
    private final MeshedModel meshed;
    private final Sampler sampler;

    FieldSurfaces(Structure structure) {
        this.structure = structure;
        meshed = structure.meshed();
        sampler = new Sampler(structure);
    }

    Stream<Spot> volume(Load load) {
        load.on().forEach(meshed::cells);
        return Arrays.stream(meshed.group(load).cells())
                .boxed()
                .flatMap(cell -> sampler.ofCell(cell).stream())
                .map(sample -> spot(sample, sample.depth()));
    }

    Stream<Spot> points(Load load) {
        meshed.requirePoints(load, "Put it on a point.");
        return Arrays.stream(meshed.group(load).nodes()).mapToObj(node -> spot(node, 1));
    }

    List<Spot> surface(Load load) {
        boolean frame = structure.kind().isFrame();
        boolean sheet = structure.kind() == ModelKind.PLANE_STRESS && load instanceof FieldLoad.OnSurface;
        for (String id : load.on()) {
            Group own = meshed.group(id);
            if (!frame && own.sideCount() == 0 && !(sheet && own.cells().length > 0)) {
                throw new InputException("it cannot act on " + id + ". Put it on "
                        + (structure.kind() == ModelKind.SOLID
                                ? "a face."
                                : sheet ? "an edge or a region." : "an edge."));
            }
        }
        Group group = meshed.group(load);
        Expression perimeter = load instanceof FieldLoad.OnSurface surface ? surface.perimeter() : null;
        double around = structure.scope().valueOrZero(perimeter, Quantity.LENGTH);
        boolean alongBar = frame && group.cells().length > 0;
        if (alongBar ? around <= 0 : perimeter != null) {
            throw new InputException(
                    alongBar
                            ? "along a bar it needs the bar's perimeter. Give it a positive one."
                            : "only the side of a bar has a perimeter. Leave it out.");
        }
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < group.sideCount(); i++) {
            sampler.ofSide(group.sides()[2 * i], group.sides()[2 * i + 1])
                    .forEach(sample -> spots.add(spot(sample, sample.at().dimension() == 1 ? sample.depth() : 1)));
        }
        for (int cell : frame || sheet ? group.cells() : new int[0]) {
            sampler.ofCell(cell).forEach(sample -> spots.add(spot(sample, frame ? around : 2)));
        }
        load.on().stream()
                .map(meshed::group)
                .filter(own -> frame && own.cells().length == 0)
                .flatMapToInt(own -> Arrays.stream(own.nodes()))
                .distinct()
                .forEach(node -> spots.add(end(node)));
        if (spots.stream().allMatch(spot -> spot.size() <= 0)) {
            throw new InputException("it lies on the axis, which has no area. Put it on another edge.");
        }
        return spots;
    }

    /** The cut face at the end of a bar. */
    private Spot end(int node) {
        Mesh mesh = structure.mesh();
        int[] slots = IntStream.range(0, mesh.cellCount())
                .flatMap(cell -> IntStream.range(0, 2)
                        .filter(a -> mesh.node(cell, a) == node)
                        .map(a -> mesh.slot(cell, a)))
                .toArray();
        if (slots.length != 1) {
            throw new InputException(meshed.describeNode(node)
                    + " is not the free end of a bar, so it has no surface. Put it on an end or a curve.");
        }
        return spot(node, structure.thickness(slots[0]));
    }

    private Spot spot(int node, double size) {
        return new Spot(new int[] {node}, new double[] {1}, structure.mesh().position(node), size);
    }

    private static Spot spot(Sampler.Sample sample, double depth) {
        return new Spot(sample.nodes(), sample.at().values(), sample.position(), sample.measure() * depth);
    }
}
