package org.isopar.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;

/** The nodes on vertices and edges, made once for all the faces and solids that meet there, and the line cells. */
final class EdgeNodes {
    /** The nodes of an edge from start to end, {@code order} to a segment, and their fractions of its length. */
    record Run(int[] nodes, double[] fractions, int order) {
        int segments() {
            return (nodes.length - 1) / order;
        }
    }

    private final MeshRequest request;
    private final MeshBuilder builder;
    private final Map<Vertex, Integer> vertexNodes = new HashMap<>();
    private final Map<Integer, Run> runs = new HashMap<>();

    EdgeNodes(MeshRequest request, EdgeDivision division, MeshBuilder builder, Progress progress) {
        this.request = request;
        this.builder = builder;
        Set<Edge> onFaces = new HashSet<>();
        request.faces.forEach(face -> MeshRequest.edgesOf(face).forEach(onFaces::add));
        request.sweeps.forEach(sweep -> MeshRequest.edgesOf(sweep.solid()).forEach(onFaces::add));
        for (Edge edge : request.edges) {
            Shape line = request.lines.get(edge.index());
            int order = line == null || onFaces.contains(edge)
                    ? request.spec.shape().order()
                    : line.order();
            double[] fractions = Spacing.subdivided(division.of(edge), order);
            int[] nodes = new int[fractions.length];
            nodes[0] = at(edge.start());
            for (int i = 1; i < nodes.length - 1; i++) {
                progress.stopIfCancelled();
                nodes[i] = builder.addNode(edge.curve().at(fractions[i]));
            }
            nodes[nodes.length - 1] = at(edge.end());
            Arrays.stream(nodes).forEach(builder.of(edge).nodes()::add);
            runs.put(edge.index(), new Run(nodes, fractions, order));
        }
    }

    /** The node on a vertex, made if there is none yet. */
    int at(Vertex vertex) {
        Integer known = vertexNodes.get(vertex);
        return known != null ? known : adopt(vertex, builder.addNode(vertex.position()));
    }

    /** The node on a vertex, or -1. */
    int find(Vertex vertex) {
        return vertexNodes.getOrDefault(vertex, -1);
    }

    /** Makes an existing node the one on a vertex. */
    int adopt(Vertex vertex, int node) {
        vertexNodes.put(vertex, node);
        builder.of(vertex).nodes().add(node);
        return node;
    }

    Run along(Edge edge) {
        return Objects.requireNonNull(runs.get(edge.index()));
    }

    void addLineCells() {
        request.lines.forEach(
                (index, shape) -> addLineCells(request.topology.edges().get(index), shape));
    }

    /** Linear cells join every node of a face of higher order; cells of another order bring their own inner nodes. */
    private void addLineCells(Edge edge, Shape shape) {
        Run run = along(edge);
        int stride = shape.order() == 1 ? 1 : run.order();
        for (int first = 0; first < run.nodes().length - 1; first += stride) {
            int[] nodes = new int[shape.nodeCount()];
            nodes[0] = run.nodes()[first];
            nodes[1] = run.nodes()[first + stride];
            double span = run.fractions()[first + stride] - run.fractions()[first];
            for (int i = 1; i < shape.order(); i++) {
                nodes[i + 1] = stride == shape.order()
                        ? run.nodes()[first + i]
                        : builder.addNode(edge.curve().at(run.fractions()[first] + span * i / shape.order()));
            }
            builder.addCell(edge, shape, nodes);
        }
    }
}
