package org.isopar.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Applied;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Physics;
import org.isopar.problem.Problem;

/** What is allowed but seldom meant, and takes a mesh to see: parts that are not joined, and loads that do nothing. */
final class Checklist {
    private Checklist() {}

    static List<Problem> of(Equations equations) {
        return Stream.concat(
                        separateParts(equations),
                        equations.structure().model().loads().stream().flatMap(load -> idle(load, equations).stream()))
                .toList();
    }

    private static Stream<Problem> separateParts(Equations equations) {
        MeshedModel meshed = equations.structure().meshed();
        Mesh mesh = meshed.mesh();
        int[] part = RigidMotions.parts(mesh, equations.restraints());
        Map<Integer, Integer> firstCells = new LinkedHashMap<>();
        IntStream.range(0, mesh.cellCount()).forEach(cell -> firstCells.putIfAbsent(part[mesh.node(cell, 0)], cell));
        return firstCells.values().stream()
                .skip(1)
                .limit(10)
                .map(cell -> Problem.warning(
                        "The part with " + meshed.owner(cell) + ", near "
                                + meshed.model().kind().describe(mesh.centre(cell)) + ", is not connected to "
                                + meshed.owner(0) + ". If they should act together, give them a common edge or a link.",
                        meshed.owner(cell)));
    }

    private static Optional<Problem> idle(Load load, Equations equations) {
        Structure structure = equations.structure();
        // Only a load whose every node is held in some direction is worth evaluating alone.
        if (load instanceof Load.OnVolume
                || Physics.isCondition(load)
                || !Arrays.stream(structure.meshed().group(load).nodes())
                        .allMatch(node -> Dof.ALL.stream()
                                .anyMatch(dof -> structure.has(node, dof)
                                        && equations.numbering().equation(dof.of(node)) < 0))) {
            return Optional.empty();
        }
        Applied alone = equations.applied(Loading.none(structure.model()).with(load.name(), 1));
        double whole = largest(alone.forces());
        return whole > 0
                        && alone.spanLoads().isEmpty()
                        && largest(equations.numbering().reduce(alone.forces())) <= 1e-12 * whole
                ? Optional.of(Problem.warning(
                        load.title()
                                + " acts only on held freedoms, so it goes straight into the supports. Move it, or free them.",
                        load.name()))
                : Optional.empty();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
