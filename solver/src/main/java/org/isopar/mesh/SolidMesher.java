package org.isopar.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;

/**
 * Sweeps the cells of each solid's base into layers of bricks or wedges. A cell that touches the axis of a revolution
 * is collapsed there: it repeats the nodes on the axis.
 */
final class SolidMesher {
    private final Shape shape;
    private final Shape baseShape;
    private final MeshBuilder builder;
    private final EdgeNodes edgeNodes;
    private final Progress progress;

    /** By the edges around a face, since two solids that meet may each have their own copy of it. */
    private final Map<Set<Integer>, SolidSkin> skins = new HashMap<>();

    /** For each node of the shape, the node of the base cell that it lies over, and how many levels above it. */
    private final int[] over;

    private final int[] rise;

    SolidMesher(MeshRequest request, MeshBuilder builder, EdgeNodes edgeNodes, Progress progress) {
        this.builder = builder;
        this.edgeNodes = edgeNodes;
        this.progress = progress;
        shape = request.spec.shape();
        baseShape = request.faceShape();
        over = new int[shape.nodeCount()];
        rise = new int[shape.nodeCount()];
        for (int node = 0; node < over.length; node++) {
            double[] parent = shape.node(node);
            rise[node] = (int) Math.round((parent[2] + 1) / 2 * shape.order());
            while (Math.hypot(
                            baseShape.node(over[node])[0] - parent[0], baseShape.node(over[node])[1] - parent[1])
                    > 1e-9) {
                over[node]++;
            }
        }
    }

    /** A solid that stands on another comes after it, and takes the facets there as its base. */
    void meshAll(List<Sweep> sweeps, EdgeDivision division, FaceMesher faceMesher) {
        List<Sweep> waiting = new ArrayList<>(sweeps);
        while (!waiting.isEmpty()) {
            Sweep sweep = waiting.stream()
                    .filter(each -> waiting.stream().noneMatch(other -> standsOn(each.solid(), other.solid())))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(sweep);
            SolidSkin below = skin(sweep.solid().base());
            if (below.nodesPerFacet > 0 && below.nodesPerFacet != baseShape.nodeCount()) {
                throw mismatch(sweep.solid());
            }
            int[] base = below.nodesPerFacet > 0
                    ? below.facetNodes.toArray()
                    : faceMesher.mesh(sweep.solid().base()).nodes();
            mesh(sweep, base, Spacing.subdivided(division.layers(sweep), shape.order()));
            progress.fraction(1 - (double) waiting.size() / sweeps.size());
        }
    }

    private static boolean standsOn(Solid upper, Solid lower) {
        Set<Integer> base = key(upper.base());
        return upper.base().index() != lower.base().index()
                && (base.equals(key(lower.end())) || lower.walls().stream().anyMatch(wall -> base.equals(key(wall))));
    }

    private static Set<Integer> key(Face face) {
        return face.boundary().stream().map(Edge::index).collect(Collectors.toSet());
    }

    private SolidSkin skin(Face face) {
        return skins.computeIfAbsent(key(face), key -> new SolidSkin(false));
    }

    private void mesh(Sweep sweep, int[] base, double[] levels) {
        Solid solid = sweep.solid();
        NodeColumns columns = new NodeColumns(sweep, levels, builder, edgeNodes, this::skin);
        int order = shape.order();
        int layers = (levels.length - 1) / order;
        int corners = baseShape.cornerCount();
        IdentityHashMap<Face, SolidSkin> fresh = new IdentityHashMap<>();
        int[] nodes = new int[shape.nodeCount()];
        for (int first = 0; first < base.length; first += baseShape.nodeCount()) {
            progress.stopIfCancelled();
            boolean upwards = facesTheSweep(solid, base, first);
            for (int layer = 0; layer < layers; layer++) {
                for (int a = 0; a < nodes.length; a++) {
                    nodes[a] =
                            columns.node(base[first + over[a]], layer * order + (upwards ? rise[a] : order - rise[a]));
                }
                int cell = builder.addCell(solid, shape, nodes);
                if (layer == 0) {
                    addFacet(solid.base(), cell, upwards ? 0 : 1, nodes, fresh);
                }
                if (layer == layers - 1 && solid.end().index() != solid.base().index()) {
                    addFacet(solid.end(), cell, upwards ? 1 : 0, nodes, fresh);
                }
                for (int side = 0; side < corners; side++) {
                    Face wall = columns.wallOver(base[first + side], base[first + (side + 1) % corners], first);
                    if (wall != null) {
                        addFacet(wall, cell, 2 + side, nodes, fresh);
                    }
                }
            }
        }
        fresh.forEach((face, made) -> {
            SolidSkin earlier = skin(face);
            if (earlier.nodesPerFacet == 0) {
                skins.put(key(face), made);
            } else if (earlier.facetNodes.size() != made.facetNodes.size()) {
                throw mismatch(solid);
            }
        });
        columns.anchorTheEnd();
    }

    /** A face that an earlier solid has given its sides keeps those, so that a load on it acts once. */
    private void addFacet(Face face, int cell, int side, int[] nodes, IdentityHashMap<Face, SolidSkin> fresh) {
        MeshBuilder.Members group = builder.of(face);
        SolidSkin made =
                fresh.computeIfAbsent(face, key -> new SolidSkin(group.nodes().isEmpty()));
        made.nodesPerFacet = shape.sideShape(side).nodeCount();
        for (int i = 0; i < made.nodesPerFacet; i++) {
            made.facetNodes.add(nodes[shape.sideNode(side, i)]);
            if (made.fillsGroup) {
                group.nodes().add(nodes[shape.sideNode(side, i)]);
            }
        }
        if (made.fillsGroup) {
            group.addSide(cell, side);
        }
    }

    /** Whether a base cell is counterclockwise when seen from where the sweep takes it. */
    private boolean facesTheSweep(Solid solid, int[] base, int first) {
        Vec3 a = builder.position(base[first]);
        Vec3 b = builder.position(base[first + 1]);
        Vec3 c = builder.position(base[first + 2]);
        Vec3 middle = a.plus(b).plus(c).times(1.0 / 3);
        return b.minus(a)
                        .cross(c.minus(a))
                        .dot(solid.motion().move(middle, 1e-3).minus(middle))
                > 0;
    }

    static InputException mismatch(Solid solid) {
        return new InputException(
                "Solid " + solid.id() + " shares a face with another solid, but their meshes do not match there."
                        + " Sweep both in the same direction, or choose mapped meshes for both.",
                solid.id());
    }
}
