package org.isopar.assembly;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.InvertedCellException;
import org.isopar.element.ModelKind;
import org.isopar.element.field.Conductivity;
import org.isopar.element.field.FieldElement;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Material;
import org.isopar.model.Medium;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The cells of a structure as they carry a scalar field. Each node has one equation, of its own index. For one thread. */
public final class FieldCells {
    /** Takes a cell that is ready to be integrated. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int cell, FieldElement element, int[] nodes);
    }

    private final Structure structure;
    private final Mesh mesh;
    private final Progress progress;
    private final List<Conductivity> laws;
    private final Map<Shape, FieldElement> elements = new EnumMap<>(Shape.class);
    private final double[] local = new double[Shape.MOST_NODES];
    private final double[] block = new double[Shape.MOST_NODES * Shape.MOST_NODES];
    private @Nullable SymmetricMatrix pattern;

    public FieldCells(Structure structure, Progress progress) {
        this.structure = structure;
        this.progress = progress;
        mesh = structure.mesh();
        Physics physics = Physics.of(structure.model()).orElseThrow();
        laws = physics == Physics.HEAT || physics == Physics.SEEPAGE
                ? structure.model().sections().stream()
                        .map(section -> law(section, structure.model(), physics))
                        .toList()
                : List.of();
    }

    private static Conductivity law(Section section, Model model, Physics physics) {
        Scope scope = model.scope();
        Material material = model.material(section.material()).orElseThrow();
        Vec3 principal = physics == Physics.SEEPAGE
                ? ((Medium.Soil) material).principal(scope)
                : material.conduction().principal(scope);
        DoubleUnaryOperator factor = material.conduction().factor(scope);
        if (!(section instanceof Section.OnBodies body)) {
            // Axis 1 of a bar runs along it, wherever that points.
            return new Conductivity(Conductivity.UNIT.axes(), new Vec3(1, 1, 1).times(principal.x()), factor);
        }
        List<Vec3> axes = body.axes().directions(scope);
        if (model.kind().isPlanar()
                && (principal.x() != principal.y() || principal.x() != principal.z())
                && axes.stream().allMatch(axis -> Math.abs(axis.z()) < 1 - 1e-9)) {
            throw new InputException(
                    section.title() + " would turn the flow out of the plane. Put one of its axes along z.",
                    section.name());
        }
        return new Conductivity(axes, principal, factor);
    }

    /** Visits every cell in order. */
    public void forEach(Visitor visitor) {
        double[] coordinates = new double[3 * Shape.MOST_NODES];
        double[] depths = new double[Shape.MOST_NODES];
        int[] nodes = new int[Shape.MOST_NODES];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            progress.stopIfCancelled();
            FieldElement element = elements.computeIfAbsent(
                    mesh.shape(cell), shape -> new FieldElement(shape, structure.kind() == ModelKind.AXISYMMETRIC));
            mesh.gather(cell, coordinates);
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                nodes[a] = mesh.node(cell, a);
                depths[a] = structure.thickness(mesh.slot(cell, a));
            }
            try {
                element.place(coordinates, depths);
            } catch (InvertedCellException e) {
                throw new InputException(
                        "The " + structure.meshed().describeCell(cell) + " " + e.getMessage()
                                + ". Check the order of its nodes, or mesh again.",
                        ExplicitMesh.elementId(mesh.cellNumber(cell)));
            }
            visitor.visit(cell, element, nodes);
        }
    }

    /** A matrix of zeros. All have one pattern. */
    public SymmetricMatrix emptyMatrix() {
        if (pattern == null) {
            pattern = SymmetricMatrix.coupling(
                    mesh.nodeCount(),
                    IntStream.rangeClosed(0, mesh.cellCount())
                            .map(cell -> mesh.slot(cell, 0))
                            .toArray(),
                    IntStream.range(0, mesh.cellCount())
                            .flatMap(cell -> IntStream.range(0, mesh.shape(cell).nodeCount())
                                    .map(a -> mesh.node(cell, a)))
                            .toArray());
        }
        return new SymmetricMatrix(pattern.columnStart(), pattern.rowIndex());
    }

    /** K, with each conductivity taken at a field. */
    public SymmetricMatrix conductance(double[] field) {
        SymmetricMatrix matrix = emptyMatrix();
        forEach((cell, element, nodes) -> {
            element.conductance(lawOf(cell), gather(cell, field), block);
            matrix.add(nodes, mesh.shape(cell).nodeCount(), block, 0);
        });
        return matrix;
    }

    /** C, the heat that the cells store per degree. */
    public SymmetricMatrix capacity(boolean lumped) {
        double[] perVolume = materials()
                .mapToDouble(material -> material.conduction().capacity(material.density(), structure.scope()))
                .toArray();
        SymmetricMatrix matrix = emptyMatrix();
        forEach((cell, element, nodes) -> {
            element.capacity(perVolume[structure.sectionIndex(cell)], lumped, block);
            matrix.add(nodes, mesh.shape(cell).nodeCount(), block, 0);
        });
        return matrix;
    }

    /** Whether any conductivity depends on the field. */
    public boolean varies() {
        return !laws.isEmpty()
                && materials()
                        .anyMatch(material -> !material.conduction().factors().isEmpty());
    }

    /** The three components of −κ ∇φ at each slot. */
    public double[] fluxes(double[] field) {
        double[] fluxes = new double[3 * mesh.slotCount()];
        forEach((cell, element, nodes) -> {
            element.flux(lawOf(cell), gather(cell, field), block);
            System.arraycopy(
                    block,
                    0,
                    fluxes,
                    3 * mesh.slot(cell, 0),
                    3 * mesh.shape(cell).nodeCount());
        });
        return fluxes;
    }

    /** A field at the nodes of a cell, in an array that the next call overwrites. */
    public double[] gather(int cell, double[] field) {
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            local[a] = field[mesh.node(cell, a)];
        }
        return local;
    }

    /** For each node, the lowest node that cells join it to; -1 if it is in no cell. */
    public int[] pieces() {
        int[] root = new int[mesh.nodeCount()];
        Arrays.fill(root, -1);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int own = root(root, mesh.node(cell, a));
                int first = root(root, mesh.node(cell, 0));
                root[Math.max(own, first)] = Math.min(own, first);
            }
        }
        Arrays.setAll(root, node -> root[node] < 0 ? -1 : root[root[node]]);
        return root;
    }

    private static int root(int[] root, int node) {
        root[node] = root[node] < 0 ? node : root[node];
        int at = node;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }

    private Stream<Material> materials() {
        return structure.model().sections().stream()
                .map(section -> structure.model().material(section.material()).orElseThrow());
    }

    private Conductivity lawOf(int cell) {
        return laws.isEmpty() ? Conductivity.UNIT : laws.get(structure.sectionIndex(cell));
    }
}
