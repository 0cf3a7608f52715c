package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.mesh.CountSolver.Relation;
import org.isopar.mesh.CountSolver.Rule;
import org.isopar.mesh.MeshSpec.Divisions;

/** How many cells lie along each edge and each sweep: states what every face and solid needs, and has it solved. */
final class EdgeCounts {
    private static final int[] NOTHING = {};

    private final MeshRequest request;
    private final Sizing sizing;
    private final CountSolver solver;
    private final Map<Integer, Integer> layersByWall = new HashMap<>();
    private final Optional<Rule> broken;

    EdgeCounts(MeshRequest request, Sizing sizing, Collection<FaceSurvey> surveys, Map<Integer, Block> blocks) {
        this.request = request;
        this.sizing = sizing;
        solver = new CountSolver(
                request.topology.edges().size() + request.topology.solids().size());
        for (Edge edge : request.edges) {
            Divisions divisions = request.divisions(edge);
            if (divisions == null) {
                solver.want(edge.index(), sizing.along(edge).cells());
            } else {
                solver.fix(edge.index(), divisions.count());
            }
        }
        request.sweeps.forEach(this::addSweep);
        // Faces that may give up being mapped come last, so that a conflict is laid at their door.
        List<FaceSurvey> ordered = new ArrayList<>(surveys);
        ordered.sort(Comparator.comparing(
                survey -> blocks.containsKey(survey.face.index()) && !request.insistsOnMapping(survey.face)));
        for (FaceSurvey survey : ordered) {
            Face face = survey.face;
            Block block = blocks.get(face.index());
            if (request.wantsQuads() && (block == null || block.isTriangle())) {
                solver.add(
                        face,
                        variables(face.loops().stream().flatMap(List::stream).toList()),
                        Relation.SAME_PARITY,
                        NOTHING);
            }
            if (block != null) {
                addBlock(block, survey);
            } else if (request.wantsQuads() && face.loops().get(0).size() == 3) {
                // Four segments round a triangle would leave one quad with a straight angle.
                face.loops().get(0).forEach(trim -> solver.want(trim.edge().index(), 2));
            }
        }
        broken = solver.solve();
    }

    private void addBlock(Block block, FaceSurvey survey) {
        Face face = block.face();
        List<int[]> sides = block.sides().stream().map(EdgeCounts::variables).toList();
        if (block.isTriangle()) {
            for (int side = 0; side < 3; side++) {
                int[] next = sides.get((side + 1) % 3);
                if (request.wantsQuads()) {
                    int[] others = IntStream.concat(IntStream.of(next), IntStream.of(sides.get((side + 2) % 3)))
                            .toArray();
                    solver.add(face, others, Relation.LARGER, sides.get(side));
                } else {
                    solver.add(face, next, Relation.EQUAL, sides.get(side));
                }
            }
            return;
        }
        for (int side = 0; side < 2; side++) {
            solver.add(face, sides.get(side), Relation.EQUAL, sides.get(side + 2));
            if (!face.isRegion()) {
                List<Trim> trims = block.sides().get(side);
                double perLength = sizing.cellsAcross(survey, side) / Block.length(trims);
                trims.forEach(trim -> solver.want(
                        trim.edge().index(), perLength * trim.edge().curve().length()));
            }
        }
    }

    private void addSweep(Sweep sweep) {
        int layers = layersVariable(sweep);
        solver.want(layers, sweep.longestPath() / sizing.ceiling(sweep.solid().base()));
        // Layers of a quarter turn would leave little of a ring's volume.
        solver.want(layers, sweep.turn() / Math.min(sizing.turn(), Math.PI / 4));
        sweep.rails().values().forEach(rail -> tie(sweep, layers, rail.edge().index()));
        for (Sweep.Wall wall : sweep.walls()) {
            tie(sweep, wall.start().index(), wall.end().index());
            tie(sweep, layers, layersByWall.computeIfAbsent(wall.face().index(), index -> layers));
        }
    }

    private void tie(Sweep sweep, int first, int second) {
        solver.add(sweep.solid(), new int[] {first}, Relation.EQUAL, new int[] {second});
    }

    private int layersVariable(Sweep sweep) {
        return request.topology.edges().size() + sweep.solid().index();
    }

    private static int[] variables(List<Trim> trims) {
        return trims.stream().mapToInt(trim -> trim.edge().index()).toArray();
    }

    /** The face or solid whose needs cannot be met, if there is one. */
    Optional<Entity> conflict() {
        return broken.map(Rule::owner);
    }

    int of(Edge edge) {
        return solver.count(edge.index());
    }

    long of(List<Trim> side) {
        return side.stream().mapToLong(trim -> of(trim.edge())).sum();
    }

    int layers(Sweep sweep) {
        return solver.count(layersVariable(sweep));
    }
}
