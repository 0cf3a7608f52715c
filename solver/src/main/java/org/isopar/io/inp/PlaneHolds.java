package org.isopar.io.inp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;

/** A plane frame or a plate is written in space, where the freedoms that it lacks must be held. */
final class PlaneHolds {
    private PlaneHolds() {}

    static List<Restraint> of(Structure structure, List<Restraint> own) {
        List<Integer> all =
                IntStream.range(0, structure.mesh().nodeCount()).boxed().toList();
        List<Restraint> holds = new ArrayList<>();
        if (structure.kind() == ModelKind.PLATE) {
            Dof.TURNING_IN_PLANE.forEach(dof -> all.forEach(node -> holds.add(hold(node, dof))));
        } else if (structure.kind() == ModelKind.PLANE_FRAME) {
            all.forEach(node -> holds.add(hold(node, Dof.UZ)));
            // A rotation held at every node stiffens CalculiX's beams in their plane too, by a tenth or more.
            Set<Integer> clamped = new TreeSet<>(straightRuns(structure));
            own.stream()
                    .filter(each -> each.freedoms()[0] % Dof.PER_NODE == Dof.RZ.ordinal())
                    .forEach(each -> clamped.add(each.freedoms()[0] / Dof.PER_NODE));
            List.of(Dof.RX, Dof.RY).forEach(dof -> clamped.forEach(node -> holds.add(hold(node, dof))));
        }
        return holds;
    }

    /** A node of each set of joined beams that lie in one line, about which they could spin. */
    private static List<Integer> straightRuns(Structure structure) {
        Mesh mesh = structure.mesh();
        Map<Integer, List<Integer>> beamsAt = new TreeMap<>();
        for (int cell : structure.lines().cells()) {
            for (int a = 0;
                    structure.dofs(cell).contains(Dof.RZ)
                            && a < mesh.shape(cell).nodeCount();
                    a++) {
                beamsAt.computeIfAbsent(mesh.node(cell, a), node -> new ArrayList<>())
                        .add(cell);
            }
        }
        List<Integer> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        beamsAt.forEach((start, beams) -> {
            Vec3 line = structure.lines().tangent(beams.get(0), 0);
            boolean straight = !seen.contains(beams.get(0));
            for (Deque<Integer> waiting = new ArrayDeque<>(beams); !waiting.isEmpty(); ) {
                int cell = waiting.remove();
                boolean fresh = seen.add(cell);
                for (int a = 0; fresh && a < mesh.shape(cell).nodeCount(); a++) {
                    straight &= structure.lines().tangent(cell, a).cross(line).length() < 1e-2;
                    waiting.addAll(beamsAt.getOrDefault(mesh.node(cell, a), List.of()));
                }
            }
            if (straight) {
                found.add(start);
            }
        });
        return found;
    }

    private static Restraint hold(int node, Dof dof) {
        return new Restraint(new int[] {dof.of(node)}, new double[] {1}, 0, "Plane");
    }
}
