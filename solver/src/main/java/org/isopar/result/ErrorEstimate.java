package org.isopar.result;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isopar.analysis.Snapshot;
import org.isopar.assembly.CellWorker;
import org.isopar.assembly.Regime;
import org.isopar.assembly.Structure;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.mesh.Mesh;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.model.Studies;
import org.isopar.progress.Progress;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.isopar.units.Quantity;

/**
 * The Zienkiewicz-Zhu estimate: the energy of the difference between the cells' own stresses and those of {@link
 * PatchRecovery}.
 *
 * <p>Line cells are left out, and so is the transverse shear of a shell. A shell's stress is taken to be linear through
 * its thickness, which a laminate's is not.
 */
public final class ErrorEstimate {
    /** The name of the field. */
    public static final String FIELD = "error";

    /** Simpson's rule over the middle, top and bottom surface. */
    private static final double[] THROUGH = {4.0 / 6, 1.0 / 6, 1.0 / 6};

    private final Structure structure;
    private final ResultPoints points;
    private final int[] cells;
    private final double[] squares;
    private final double[] measures;
    private final double[] atPoints;
    private final double errorSquare;
    private double solutionSquare;

    ErrorEstimate(Structure structure, Snapshot state, Progress progress) {
        this.structure = structure;
        Mesh mesh = structure.mesh();
        points = new ResultPoints(structure, false);
        cells = IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.shape(cell).dimension() > 1)
                .toArray();
        squares = new double[mesh.cellCount()];
        measures = new double[mesh.cellCount()];
        int surfaces = structure.kind().hasDirectors() ? THROUGH.length : 1;
        double[] raw = ownStresses(state, surfaces, progress);
        integrate(raw, PatchRecovery.of(mesh, points, cells, raw, 6 * surfaces, progress), surfaces, progress);
        errorSquare = Arrays.stream(squares).sum();
        atPoints = new double[points.count()];
        for (int cell : cells) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int point = points.ofSlot(mesh.slot(cell, a));
                atPoints[point] = Math.max(atPoints[point], localPercent(cell));
            }
        }
    }

    /** Why a model can have no estimate; empty if it can. */
    public static Optional<String> obstacle(Model model) {
        boolean lines =
                !model.sections().isEmpty() && model.sections().stream().allMatch(Section.OnLines.class::isInstance);
        if (model.kind().isFrame()
                || lines
                || model.procedure().stream().noneMatch(AnalysisStep.Linear.class::isInstance)) {
            return Optional.of("The error estimate needs a linear static step on surfaces or solids.");
        }
        return model.sections().stream()
                .filter(Section.Laminate.class::isInstance)
                .findFirst()
                .map(section -> "The error estimate does not cover a laminate, such as " + section.name() + ".");
    }

    /** The frames that an estimate is made for: those of the linear static steps. */
    public static List<Frame> frames(Results results) {
        return results.steps().stream()
                .filter(step -> step.step() instanceof AnalysisStep.Linear)
                .flatMap(step -> step.frames().stream())
                .toList();
    }

    static Optional<Field> field(Model model) {
        return Studies.estimatesError(model) && obstacle(model).isEmpty()
                ? Optional.of(new Field(
                        FIELD,
                        "Estimated error, %",
                        Field.Kind.STRESS,
                        Quantity.NUMBER,
                        (frame, point) -> frame.error(Progress.NONE).at(frame.points(), point)))
                : Optional.empty();
    }

    /** The error in the energy norm: the root of twice its strain energy. */
    public double norm() {
        return Math.sqrt(errorSquare);
    }

    /** The error over the estimated norm of the exact solution. */
    public double percent() {
        return percentOf(errorSquare);
    }

    /** A cell's share. The squares of the shares add up to that of {@link #percent}. */
    public double percent(int cell) {
        return percentOf(squares[cell]);
    }

    /** A cell's area or volume; zero for a line. */
    public double measure(int cell) {
        return measures[cell];
    }

    /** What the whole error would be if every cell had as much as this one. */
    private double localPercent(int cell) {
        return percentOf(squares[cell] * cells.length);
    }

    private double at(ResultPoints shown, int point) {
        return shown.count() == points.count() ? atPoints[point] : localPercent(shown.cell(point));
    }

    private double percentOf(double square) {
        return square == 0 ? 0 : 100 * Math.sqrt(square / (solutionSquare + errorSquare));
    }

    private double[] ownStresses(Snapshot state, int surfaces, Progress progress) {
        Mesh mesh = structure.mesh();
        CellWorker worker = new CellWorker(structure);
        Regime regime = state.regime().perturbed();
        double[] raw = new double[mesh.slotCount() * surfaces * 6];
        double[] records = new double[Shape.MOST_NODES * surfaces * Formulation.RECORD];
        for (int cell : cells) {
            progress.stopIfCancelled();
            worker.under(state.applied(), regime, cell).recover(cell, state.displacements(), records);
            for (int i = 0; i < mesh.shape(cell).nodeCount() * surfaces; i++) {
                System.arraycopy(records, i * Formulation.RECORD + 6, raw, (mesh.slot(cell, 0) * surfaces + i) * 6, 6);
            }
        }
        return raw;
    }

    private void integrate(double[] raw, double[] smooth, int surfaces, Progress progress) {
        Mesh mesh = structure.mesh();
        Map<Shape, Quadrature> rules = new EnumMap<>(Shape.class);
        Map<Shape, ShapeValues[]> tables = new EnumMap<>(Shape.class);
        IdentityHashMap<MaterialLaw, double[]> compliances = new IdentityHashMap<>();
        double[] coordinates = new double[3 * Shape.MOST_NODES];
        double[] own = new double[6];
        double[] gap = new double[6];
        Jacobian jacobian = new Jacobian();
        for (int cell : cells) {
            progress.stopIfCancelled();
            Quadrature rule = rules.computeIfAbsent(
                    mesh.shape(cell), shape -> Quadrature.ofDegree(shape.figure(), 2 * shape.order()));
            ShapeValues[] table = tables.computeIfAbsent(mesh.shape(cell), rule::tabulate);
            double[] compliance = compliances.computeIfAbsent(globalLaw(cell), ErrorEstimate::compliance);
            mesh.gather(cell, coordinates);
            for (int q = 0; q < table.length; q++) {
                ShapeValues at = table[q];
                jacobian.mapInSpace(at, coordinates);
                double measure = rule.weights()[q] * jacobian.determinant();
                measures[cell] += measure;
                double volume = measure * depth(cell, at, coordinates);
                for (int surface = 0; surface < surfaces; surface++) {
                    Arrays.fill(own, 0);
                    Arrays.fill(gap, 0);
                    for (int a = 0; a < at.nodeCount(); a++) {
                        int slot = mesh.slot(cell, a);
                        for (int i = 0; i < 6; i++) {
                            double value = raw[(slot * surfaces + surface) * 6 + i];
                            own[i] += at.values()[a] * value;
                            gap[i] += at.values()[a]
                                    * (smooth[(points.ofSlot(slot) * surfaces + surface) * 6 + i] - value);
                        }
                    }
                    double weight = volume * (surfaces == 1 ? 1 : THROUGH[surface]);
                    solutionSquare += weight * energy(own, compliance);
                    squares[cell] += weight * energy(gap, compliance);
                }
            }
        }
    }

    private double depth(int cell, ShapeValues at, double[] coordinates) {
        if (structure.kind() == ModelKind.AXISYMMETRIC) {
            return 2 * Math.PI * at.interpolate(coordinates, 0);
        }
        double thickness = 0;
        for (int a = 0; a < at.nodeCount(); a++) {
            thickness += at.values()[a] * structure.thickness(structure.mesh().slot(cell, a));
        }
        return thickness;
    }

    private MaterialLaw globalLaw(int cell) {
        MaterialLaw law = structure.section(cell).law();
        if (structure.section(cell).shell() == null) {
            return law;
        }
        List<Vec3> axes = structure.materialAxes(cell, structure.mesh().slot(cell, 0));
        return law.along(axes.get(0), axes.get(2));
    }

    private static double[] compliance(MaterialLaw law) {
        MaterialPoint point = new MaterialPoint();
        law.respond(point);
        DMatrixRMaj matrix = new DMatrixRMaj(6, 6, true, point.tangent);
        CommonOps_DDRM.invert(matrix);
        return matrix.data;
    }

    private static double energy(double[] stress, double[] compliance) {
        double sum = 0;
        for (int i = 0; i < compliance.length; i++) {
            sum += stress[i / 6] * compliance[i] * stress[i % 6];
        }
        return sum;
    }
}
