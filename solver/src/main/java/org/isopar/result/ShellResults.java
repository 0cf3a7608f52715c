package org.isopar.result;

import java.util.BitSet;
import org.isopar.assembly.ShellSection;
import org.isopar.assembly.Structure;
import org.isopar.element.ShellRecords;
import org.isopar.linalg.Vec3;
import org.isopar.material.FailureCriteria;
import org.isopar.material.Layup;
import org.isopar.mesh.Mesh;
import org.isopar.model.Layups;
import org.jspecify.annotations.Nullable;

/** The {@link ShellRecords} of a frame, averaged at the result points. The cells at a point share its directions. */
final class ShellResults {
    /** A failure index of the stresses in a ply's axes. */
    @FunctionalInterface
    interface Index {
        double of(FailureCriteria criteria, double along, double across, double shear);
    }

    private final Mesh mesh;
    private final ResultPoints points;
    private final int plies;
    private final int width;
    private final double[] values;
    private final double[] directions;
    private final double[] normals;
    private final @Nullable Layup[] layups;
    private final MomentGradient gradient;
    private boolean shearsFitted;

    ShellResults(Structure structure, ResultPoints points) {
        this.points = points;
        mesh = structure.mesh();
        plies = Layups.plyCount(structure.model());
        width = ShellRecords.ply(plies, false);
        int count = structure.kind().hasDirectors() ? points.count() : 0;
        values = new double[count * width];
        directions = new double[3 * count];
        normals = new double[3 * count];
        layups = new Layup[count];
        BitSet placed = new BitSet();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            ShellSection section = structure.section(cell).shell();
            for (int a = 0; section != null && a < mesh.shape(cell).nodeCount(); a++) {
                int point = points.ofSlot(mesh.slot(cell, a));
                if (!placed.get(point)) {
                    placed.set(point);
                    Vec3 normal = structure.directors().at(mesh.slot(cell, a));
                    normal.store(normals, point);
                    section.directions()
                            .atNode(normal, meanNormal(structure, cell))
                            .store(directions, point);
                    layups[point] = section.layup();
                }
            }
        }
        gradient = new MomentGradient(mesh, points, directions, normals);
    }

    ShellRecords newRecords() {
        return new ShellRecords(plies);
    }

    /** Gives a cell's records their directions; null if it is no shell. */
    @Nullable
    ShellRecords prepare(int cell, ShellRecords records) {
        if (!isShell(cell)) {
            return null;
        }
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            System.arraycopy(directions, 3 * points.ofSlot(mesh.slot(cell, a)), records.directions, 3 * a, 3);
        }
        return records;
    }

    /** Adds a cell's part of the mean, given how many cells share each point. */
    void add(int cell, ShellRecords records, int[] sharers) {
        if (!isShell(cell)) {
            return;
        }
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            int point = points.ofSlot(mesh.slot(cell, a));
            for (int i = 0; i < width; i++) {
                values[point * width + i] += records.values[a * width + i] / sharers[point];
            }
        }
        gradient.add(cell, records);
    }

    /** One of the two transverse shears. They are completed when first asked for, since most runs never do. */
    synchronized double shear(int point, int axis) {
        if (!shearsFitted) {
            gradient.writeShears(values, width);
            shearsFitted = true;
        }
        return at(point, ShellRecords.SHEARS + axis);
    }

    /** The force through a piece of a section, given as its outward normal times its length. */
    Vec3 force(int point, Vec3 outward) {
        Vec3 normal = Vec3.at(normals, point);
        Vec3 first = Vec3.at(directions, point);
        return applied(point, ShellRecords.FORCES, outward)
                .plus(normal.times(
                        shear(point, 0) * outward.dot(first) + shear(point, 1) * outward.dot(normal.cross(first))));
    }

    /** The moment through it. */
    Vec3 moment(int point, Vec3 outward) {
        return Vec3.at(normals, point).cross(applied(point, ShellRecords.MOMENTS, outward));
    }

    /** One of the tensors in the surface, times a vector. */
    private Vec3 applied(int point, int place, Vec3 vector) {
        Vec3 first = Vec3.at(directions, point);
        Vec3 second = Vec3.at(normals, point).cross(first);
        return first.times(at(point, place) * vector.dot(first) + at(point, place + 2) * vector.dot(second))
                .plus(second.times(
                        at(point, place + 2) * vector.dot(first) + at(point, place + 1) * vector.dot(second)));
    }

    double at(int point, int place) {
        return values[point * width + place];
    }

    /** The greatest index on the faces of one ply, or with 0 of all. It is zero where none has strengths. */
    double worst(int point, int ply, Index index) {
        Layup layup = layups[point];
        double worst = Double.NEGATIVE_INFINITY;
        for (int k = 0; layup != null && k < layup.layers().size(); k++) {
            FailureCriteria criteria = layup.layers().get(k).criteria();
            for (int face = 0; face < 2 && criteria != null && (ply == 0 || ply == k + 1); face++) {
                int at = point * width + ShellRecords.ply(k, face == 1);
                worst = Math.max(worst, index.of(criteria, values[at], values[at + 1], values[at + 2]));
            }
        }
        return Double.isInfinite(worst) ? 0 : worst;
    }

    private boolean isShell(int cell) {
        return values.length > 0 && mesh.shape(cell).dimension() == 2;
    }

    private Vec3 meanNormal(Structure structure, int cell) {
        Vec3 sum = Vec3.ZERO;
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            sum = sum.plus(structure.directors().at(mesh.slot(cell, a)));
        }
        return sum.unit();
    }
}
