package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.SpaceCurve;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.GradedSizes.Source;
import org.isopar.mesh.MeshSpec.Divisions;

/**
 * The cell size wanted at each place: the least of the global size, the local sizes and what curvature asks for.
 *
 * <p>Local sizes always grade into their surroundings. Curvature, short edges, ligaments and fixed divisions do so
 * only about free faces, whose cells must be near square; a mapped pipe may have long cells along its axis.
 */
final class Sizing {
    /** Holds even without refinement by curvature, or a circle could shrink to a line. */
    private static final double WIDEST_TURN = Math.PI / 2;

    /** A free mesh of a curved surface needs more, since its cells lie askew. */
    private static final double WIDEST_FREE_TURN = Math.PI / 6;

    /** Next to a short edge, cells may be this many times its length. */
    private static final double BESIDE_SHORT_EDGE = 1.6;

    private final MeshRequest request;
    private final double global;
    private final double[] edgeCeiling;
    private final double[] faceCeiling;
    private final double[] edgeTurn;
    private final double[] faceTurn;
    private final List<Source> sources = new ArrayList<>();
    private final GradedSizes graded;
    private final Map<Integer, Spacing> spacings = new HashMap<>();

    /**
     * Gathers the sources of small sizes.
     *
     * @param free the faces that get free meshes
     * @param halvings for each face, how often to halve the angle that its curves may turn along a cell
     */
    Sizing(MeshRequest request, double global, List<FaceSurvey> free, int[] halvings) {
        this.request = request;
        this.global = global;
        edgeCeiling = filled(request.topology.edges().size(), global);
        faceCeiling = filled(request.topology.faces().size(), global);
        edgeTurn = filled(edgeCeiling.length, turn());
        faceTurn = filled(faceCeiling.length, turn());
        for (MeshSpec.Size local : request.spec.sizes()) {
            request.topology.find(local.id()).forEach(entity -> addLocal(entity, local.size()));
        }
        request.spec.spots().forEach(spot -> sources.add(new Source(spot.position(), spot.position(), spot.size())));
        for (FaceSurvey survey : free) {
            Face face = survey.face;
            double turn =
                    Math.scalb(face.isRegion() ? turn() : Math.min(turn(), WIDEST_FREE_TURN), -halvings[face.index()]);
            request.progress.stopIfCancelled();
            faceTurn[face.index()] = turn;
            MeshRequest.edgesOf(face).forEach(edge -> edgeTurn[edge.index()] = Math.min(edgeTurn[edge.index()], turn));
            if (face.isRegion()) {
                sources.addAll(Ligaments.in(face, ceiling(face)));
            } else {
                addCurvature(survey);
            }
        }
        free.stream()
                .flatMap(survey -> MeshRequest.edgesOf(survey.face))
                .distinct()
                .forEach(this::addOwnSizes);
        sources.removeIf(source -> source.size() >= global);
        graded = new GradedSizes(sources);
    }

    private static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    /** The angle that a curve may turn along one cell. */
    double turn() {
        return request.spec.turn() > 0 ? Math.min(request.spec.turn(), WIDEST_TURN) : WIDEST_TURN;
    }

    private void addLocal(Entity entity, double size) {
        if (entity instanceof Vertex vertex) {
            sources.add(new Source(vertex.position(), vertex.position(), size));
        } else if (!(entity instanceof Edge)) {
            int face = entity instanceof Solid solid ? solid.base().index() : entity.index();
            faceCeiling[face] = Math.min(faceCeiling[face], size);
        }
        MeshRequest.edgesOf(entity).forEach(edge -> {
            edgeCeiling[edge.index()] = Math.min(edgeCeiling[edge.index()], size);
            addAlong(edge.curve(), filled(edge.curve().isStraight() ? 1 : Spacing.PIECES, size));
        });
    }

    private void addAlong(SpaceCurve curve, double[] sizes) {
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] < global) {
                sources.add(
                        new Source(curve.at((double) i / sizes.length), curve.at((i + 1.0) / sizes.length), sizes[i]));
            }
        }
    }

    private void addOwnSizes(Edge edge) {
        double length = edge.curve().length();
        Divisions divisions = request.divisions(edge);
        double[] sizes = sizesByCurvature(edge);
        if (divisions == null) {
            Arrays.setAll(sizes, i -> Math.min(sizes[i], BESIDE_SHORT_EDGE * length));
            addAlong(edge.curve(), sizes);
        } else {
            // In a geometric progression a cell's length is linear in its position.
            double bias = divisions.count() == 1 ? 1 : divisions.bias();
            double first = length / divisions.count() * (Math.abs(bias - 1) < 1e-6 ? 1 : Math.log(bias) / (bias - 1));
            double[] given = new double[Spacing.PIECES];
            Arrays.setAll(given, i -> first * (1 + (bias - 1) * (i + 0.5) / given.length));
            addAlong(edge.curve(), given);
        }
    }

    private void addCurvature(FaceSurvey survey) {
        for (int i = 0; i < FaceSurvey.CELLS; i++) {
            for (int j = 0; j < FaceSurvey.CELLS; j++) {
                Vec2 middle = new Vec2(i + 0.5, j + 0.5).times(1.0 / FaceSurvey.CELLS);
                double size = faceTurn[survey.face.index()] * survey.radius(middle);
                sources.add(new Source(survey.point(0, i, j), survey.point(0, i + 1, j + 1), size));
            }
        }
    }

    /** For each of the equal pieces of an edge. */
    private double[] sizesByCurvature(Edge edge) {
        SpaceCurve curve = edge.curve();
        if (curve.isStraight()) {
            return new double[] {Double.POSITIVE_INFINITY};
        }
        double[] sizes = new double[Spacing.PIECES];
        for (int i = 0; i < sizes.length; i++) {
            Vec3 from = curve.at((double) i / sizes.length);
            Vec3 middle = curve.at((i + 0.5) / sizes.length);
            Vec3 to = curve.at((i + 1.0) / sizes.length);
            double turn = 2 * FaceSurvey.angle(middle.minus(from), to.minus(middle));
            sizes[i] = edgeTurn[edge.index()] * curve.length() / sizes.length / turn;
        }
        return sizes;
    }

    Spacing along(Edge edge) {
        return spacings.computeIfAbsent(edge.index(), index -> {
            request.progress.stopIfCancelled();
            double[] curved = sizesByCurvature(edge);
            return new Spacing(edge.curve().length(), fraction -> {
                double byCurvature = curved[Math.min(curved.length - 1, (int) (fraction * curved.length))];
                return at(edge.curve().at(fraction), Math.min(edgeCeiling[index], byCurvature));
            });
        });
    }

    /** The largest size anywhere on a face. */
    double ceiling(Face face) {
        return faceCeiling[face.index()];
    }

    /** The graded size at a point, but no more than a ceiling. */
    double at(Vec3 point, double ceiling) {
        return graded.at(point, ceiling);
    }

    /** The size for a free mesh at a point of a face. */
    double on(FaceSurvey survey, Vec2 uv) {
        Face face = survey.face;
        double byCurvature = face.isRegion() ? global : faceTurn[face.index()] * survey.radius(uv);
        return at(face.patch().at(uv), Math.min(ceiling(face), byCurvature));
    }

    /** The cells that a mapped patch needs along a parameter, where it is longest or bends most. */
    double cellsAcross(FaceSurvey survey, int parameter) {
        double most = 0;
        for (int line = 1; line < FaceSurvey.CELLS; line++) {
            double cells = 0;
            for (int i = 0; i < FaceSurvey.CELLS; i++) {
                double length = survey.point(parameter, i, line).distance(survey.point(parameter, i + 1, line));
                cells += Math.max(length / ceiling(survey.face), survey.turn(parameter, i, line) / turn());
            }
            most = Math.max(most, cells);
        }
        return most;
    }
}
