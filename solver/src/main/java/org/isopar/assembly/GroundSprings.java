package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.model.Axis;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;

/** The springs of elastic supports and foundations, each as a restraint that yields. */
final class GroundSprings {
    private final Structure structure;
    private final Sampler sampler;

    GroundSprings(Structure structure, Sampler sampler) {
        this.structure = structure;
        this.sampler = sampler;
    }

    List<Restraint> of(Support.Elastic support) {
        structure.meshed().requirePoints(support, "Under an edge or a face, use a foundation.");
        List<Restraint> springs = new ArrayList<>();
        for (Dof dof : Dof.ALL) {
            double stiffness = structure
                    .scope()
                    .valueOrZero(
                            support.stiffness(dof),
                            dof.isRotation() ? Quantity.MOMENT_PER_ROTATION : Quantity.FORCE_PER_LENGTH);
            for (int node : stiffness == 0
                    ? new int[0]
                    : structure.meshed().group(support).nodes()) {
                if (!structure.has(node, dof)) {
                    throw new InputException(
                            structure.meshed().describeNode(node) + " has no freedom " + dof.key() + ".");
                }
                springs.add(Restraint.spring(
                        new int[] {dof.of(node)}, new double[] {1}, positive(stiffness), support.name()));
            }
        }
        if (springs.isEmpty()) {
            throw new InputException("it has no stiffness. Give at least one.");
        }
        return springs;
    }

    /** One spring at each integration point gives the consistent matrix of Winkler's foundation (Cook, Malkus, Plesha 1989, 8.9). */
    List<Restraint> of(Support.Foundation support) {
        Formula modulus = structure.scope().formula(support.modulus(), Quantity.FORCE_PER_VOLUME, Variables.POSITION);
        Axis along = support.along();
        List<Restraint> springs = new ArrayList<>();
        for (Sampler.Sample sample : samples(support)) {
            boolean member = sample.ofLine() && structure.kind() != ModelKind.AXISYMMETRIC;
            if (member != (support.width() != null)
                    || (member && along == null && !structure.kind().movesInPlane())) {
                throw new InputException(
                        member
                                ? "under a member it needs the width that bears on it, and in space the axis that it acts along."
                                : "only a foundation under members has a width. Leave it out.");
            }
            double width = member
                    ? positive(structure.scope().valueOrZero(support.width(), Quantity.LENGTH))
                    : sample.at().dimension() == 1 ? sample.depth() : 1;
            Vec3 direction = along != null
                    ? along.direction()
                    : member ? sampler.tangent(sample).cross(Vec3.Z) : sample.normal();
            double stiffness = positive(modulus.at(
                            sample.position().x(),
                            sample.position().y(),
                            sample.position().z()))
                    * sample.measure()
                    * width;
            springs.add(spring(sample, direction, stiffness, support.name()));
        }
        return springs;
    }

    private List<Sampler.Sample> samples(Support.Foundation support) {
        for (String id : support.on()) {
            if (bearing(structure.meshed().group(id)).isEmpty()) {
                throw new InputException("it cannot lie under " + id
                        + ". Put it on a boundary, a shell or a member; at a point, use a spring.");
            }
        }
        return bearing(structure.meshed().group(support));
    }

    private List<Sampler.Sample> bearing(Group group) {
        List<Sampler.Sample> samples = new ArrayList<>();
        IntStream.range(0, group.sideCount())
                .forEach(i -> samples.addAll(sampler.ofSide(group.sides()[2 * i], group.sides()[2 * i + 1])));
        Arrays.stream(sampler.cells(group, 2))
                .filter(cell -> structure.kind().hasDirectors())
                .forEach(cell -> samples.addAll(sampler.ofCell(cell)));
        Arrays.stream(sampler.cells(group, 1))
                .filter(cell -> group.sideCount() == 0)
                .forEach(cell -> samples.addAll(sampler.ofCell(cell)));
        return samples;
    }

    private Restraint spring(Sampler.Sample sample, Vec3 direction, double stiffness, String name) {
        List<Dof> moved = Dof.TRANSLATIONS.stream()
                .filter(dof -> Math.abs(direction.component(dof.axis())) > 1e-12)
                .toList();
        if (!moved.stream().allMatch(dof -> structure.has(sample.nodes()[0], dof))) {
            throw new InputException(
                    "it acts in a direction in which this model does not move. Choose another axis for it.");
        }
        int count = moved.size();
        return Restraint.spring(
                IntStream.range(0, count * sample.nodes().length)
                        .map(i -> moved.get(i % count).of(sample.nodes()[i / count]))
                        .toArray(),
                IntStream.range(0, count * sample.nodes().length)
                        .mapToDouble(i -> sample.at().values()[i / count]
                                * direction.component(moved.get(i % count).axis()))
                        .toArray(),
                stiffness,
                name);
    }

    private static double positive(double value) {
        if (value < 0) {
            throw new InputException("a stiffness or a width cannot be negative.");
        }
        return value;
    }
}
