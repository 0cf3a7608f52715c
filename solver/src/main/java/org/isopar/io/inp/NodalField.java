package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.isopar.linalg.Vec3;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Finds an expression of position that takes given values at nodes. */
final class NodalField {
    /** Nodes that leave a line or a plane by less than this share of their spread lie in it. */
    private static final double FLAT = 1e-9;

    private NodalField() {}

    /** Fixes the gradient one direction after another, each towards the node that lies furthest out of those before. */
    static Optional<Expression> linear(DeckMesh mesh, List<Integer> nodes, IntToDoubleFunction value, double noise) {
        Vec3 origin = mesh.position(nodes.get(0));
        double base = value.applyAsDouble(nodes.get(0));
        List<Vec3> known = new ArrayList<>();
        Vec3 gradient = Vec3.ZERO;
        double size = 0;
        while (known.size() < 3) {
            int far = nodes.stream()
                    .max(Comparator.comparingDouble(node ->
                            beyond(known, mesh.position(node).minus(origin)).length()))
                    .orElseThrow();
            Vec3 arm = mesh.position(far).minus(origin);
            Vec3 fresh = beyond(known, arm);
            size = Math.max(size, fresh.length());
            if (fresh.length() <= FLAT * size) {
                break;
            }
            gradient = gradient.plus(
                    fresh.times((value.applyAsDouble(far) - base - gradient.dot(arm)) / fresh.dot(fresh)));
            known.add(fresh.unit());
        }
        for (int node : nodes) {
            if (!(Math.abs(base + gradient.dot(mesh.position(node).minus(origin)) - value.applyAsDouble(node))
                    <= noise)) {
                return Optional.empty();
            }
        }
        return Optional.of(Expression.of(affine(base - gradient.dot(origin), gradient)));
    }

    /** The part of a vector that is square to some orthonormal directions. */
    private static Vec3 beyond(List<Vec3> known, Vec3 vector) {
        Vec3 rest = vector;
        for (Vec3 direction : known) {
            rest = rest.minus(direction.times(direction.dot(rest)));
        }
        return rest;
    }

    /**
     * The polynomial through the nodes of one triangle or quadrilateral, in skew axes along its sides. It has the terms of
     * the element's own interpolation. Empty if the element is too distorted to have one.
     */
    static Optional<Expression> through(DeckMesh mesh, int element, IntToDoubleFunction value, double noise) {
        List<Integer> nodes = mesh.element(element).nodes();
        List<Vec3> at = nodes.stream().map(mesh::position).toList();
        Patch patch = mesh.patch(element);
        Vec3 last = at.get(nodes.size() == 6 ? 2 : 3);
        Vec3 along = at.get(1).minus(at.get(0)).plus(at.get(2)).minus(last);
        Vec3 across = last.minus(at.get(0)).plus(at.get(2)).minus(at.get(1));
        double area = along.cross(across).dot(patch.normal());
        if (!(area > 0) || !Double.isFinite(area)) {
            return Optional.empty();
        }
        Vec3 u = across.cross(patch.normal()).times(4 / area);
        Vec3 v = patch.normal().cross(along).times(4 / area);
        // For each power of v, the number of powers of u.
        int[] rows =
                switch (nodes.size()) {
                    case 4 -> new int[] {2, 2};
                    case 6 -> new int[] {3, 2, 1};
                    default -> new int[] {3, 3, nodes.size() - 6};
                };
        DMatrixRMaj powers = new DMatrixRMaj(nodes.size(), nodes.size());
        for (int a = 0; a < nodes.size(); a++) {
            Vec3 arm = at.get(a).minus(patch.centre());
            int term = 0;
            for (int j = 0; j < rows.length; j++) {
                for (int i = 0; i < rows[j]; i++) {
                    powers.set(a, term++, Math.pow(u.dot(arm), i) * Math.pow(v.dot(arm), j));
                }
            }
        }
        DMatrixRMaj values =
                new DMatrixRMaj(nodes.stream().mapToDouble(value::applyAsDouble).toArray());
        DMatrixRMaj inverse = new DMatrixRMaj(nodes.size(), nodes.size());
        // A collapsed element repeats a row.
        CommonOps_DDRM.pinv(powers, inverse);
        DMatrixRMaj factors = CommonOps_DDRM.mult(inverse, values, null);
        CommonOps_DDRM.multAdd(-1, powers, factors, values);
        if (!(CommonOps_DDRM.elementMaxAbs(values) <= noise)) {
            return Optional.empty();
        }
        Iterator<String> terms =
                Arrays.stream(factors.getData()).mapToObj(Numbers::exact).iterator();
        List<String> inV = new ArrayList<>();
        for (int count : rows) {
            inV.add(horner(Stream.generate(terms::next).limit(count).toList(), affine(-u.dot(patch.centre()), u)));
        }
        return Optional.of(Expression.of(horner(inV, affine(-v.dot(patch.centre()), v))));
    }

    private static String horner(List<String> factors, String variable) {
        return factors.size() == 1
                ? factors.get(0)
                : factors.get(0) + " + (" + variable + ")*(" + horner(factors.subList(1, factors.size()), variable)
                        + ")";
    }

    private static String affine(double constant, Vec3 slope) {
        return Numbers.exact(constant)
                + IntStream.range(0, 3)
                        .filter(axis -> slope.component(axis) != 0)
                        .mapToObj(axis -> " + (" + Numbers.exact(slope.component(axis)) + ")*" + "xyz".charAt(axis))
                        .collect(Collectors.joining());
    }
}
