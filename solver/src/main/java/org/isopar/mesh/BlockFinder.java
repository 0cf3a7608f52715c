package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.MeshSpec.Divisions;
import org.isopar.problem.InputException;

/** Decides whether a face gets a mapped mesh, and finds its sides if so. */
final class BlockFinder {
    private static final double CLEAR_CORNER = Math.toRadians(25);
    private static final double SLIGHT_CORNER = Math.toRadians(2);

    /** The least sine of the angle between grid lines that the automatic method accepts. */
    private static final double LEAST_SINE = 0.64;

    /** The same on a triangle, whose three families of lines meet at 60° at best. */
    private static final double LEAST_TRIANGLE_SINE = 0.5;

    private static final int SAMPLES = 8;

    private final MeshRequest request;
    private final Sizing sizing;

    BlockFinder(MeshRequest request, Sizing sizing) {
        this.request = request;
        this.sizing = sizing;
    }

    Optional<Block> find(Face face) {
        request.progress.stopIfCancelled();
        if (request.insistsOnMapping(face)) {
            return Optional.of(block(face)
                    .orElseThrow(() -> new InputException(
                            "Face " + face.id() + " cannot have a mapped mesh, which needs three or four corners and no"
                                    + " hole or curve inside. Split it into such faces, or choose a free mesh.",
                            face.id())));
        }
        if (request.fill(face).method() == Method.FREE || !request.anchors(face).isEmpty()) {
            return Optional.empty();
        }
        return block(face).filter(block -> keepsSizes(block) && isWellShaped(block) && !wrapsRoundItsTip(block));
    }

    private static Optional<Block> block(Face face) {
        if (face.loops().size() > 1 || !face.inner().isEmpty()) {
            return Optional.empty();
        }
        List<List<Trim>> sides =
                new ArrayList<>(face.isRegion() ? sidesOfRegion(face.loops().get(0)) : face.sides());
        int pole = sides.indexOf(List.<Trim>of());
        if (pole >= 0) {
            Collections.rotate(sides, 2 - pole);
            sides.removeIf(List::isEmpty);
            // A pole with a seam running into it is a point inside the surface, not a corner.
            if (sides.size() == 3
                    && sides.get(1).get(0).edge().equals(sides.get(2).get(0).edge())) {
                return Optional.empty();
            }
        }
        return sides.size() < 3 ? Optional.empty() : Optional.of(new Block(face, sides));
    }

    /** Starts with the side that runs most nearly left to right, so that "rising" means what it says. */
    private static List<List<Trim>> sidesOfRegion(List<Trim> loop) {
        int[] slight = corners(loop, SLIGHT_CORNER);
        int[] clear = corners(loop, CLEAR_CORNER);
        int[] corners = slight.length == 4 || clear.length < 3 ? slight : clear;
        if (corners.length < 3 || corners.length > 4) {
            return List.of();
        }
        List<List<Trim>> sides = new ArrayList<>();
        for (int i = 0; i < corners.length; i++) {
            int end = i + 1 < corners.length ? corners[i + 1] : corners[0] + loop.size();
            sides.add(IntStream.range(corners[i], end)
                    .mapToObj(k -> loop.get(k % loop.size()))
                    .toList());
        }
        List<Trim> bottom = Collections.max(
                sides,
                Comparator.comparingDouble(side -> at(side.get(side.size() - 1), 1)
                        .minus(at(side.get(0), 0))
                        .unit()
                        .x()));
        Collections.rotate(sides, -sides.indexOf(bottom));
        return sides;
    }

    /** The trims at whose start the loop turns by more than an angle. */
    private static int[] corners(List<Trim> loop, double leastTurn) {
        return IntStream.range(0, loop.size())
                .filter(i -> {
                    Trim before = loop.get((i + loop.size() - 1) % loop.size());
                    Vec2 in = at(before, 1).minus(at(before, 1 - 1e-4));
                    Vec2 out = at(loop.get(i), 1e-4).minus(at(loop.get(i), 0));
                    return Math.abs(Math.atan2(in.cross(out), in.dot(out))) > leastTurn;
                })
                .toArray();
    }

    private static Vec2 at(Trim trim, double alongLoop) {
        return trim.uv().apply(trim.reversed() ? 1 - alongLoop : alongLoop);
    }

    /** A grid carries the finest side's divisions right across, which must not be far finer than was asked for. */
    private boolean keepsSizes(Block block) {
        List<List<Trim>> sides = block.sides();
        if (block.isTriangle()) {
            double[] cells = sides.stream().mapToDouble(this::cells).sorted().toArray();
            return cells[2] <= (request.wantsQuads() ? 1.6 : 1.2) * cells[0] && cells[0] >= 2 && isEven(block);
        }
        double allowed = block.face().isRegion() ? 2.1 : 3.5;
        for (int side = 0; side < 2; side++) {
            double ratio = cells(sides.get(side)) / cells(sides.get(side + 2));
            double lengths = Block.length(sides.get(side)) / Block.length(sides.get(side + 2));
            boolean given = isGiven(sides.get(side)) || isGiven(sides.get(side + 2));
            double spread = given ? lengths : ratio;
            if (Math.max(spread, 1 / spread) > allowed && !(isGiven(sides.get(side)) && isGiven(sides.get(side + 2)))) {
                return false;
            }
        }
        return isEven(block);
    }

    /** Whether no local size refines one part of the block much more than another. */
    private boolean isEven(Block block) {
        double ceiling = sizing.ceiling(block.face());
        double least = ceiling;
        double most = 0;
        for (Vec2 point : samples(block)) {
            double size = sizing.at(position(block, point), ceiling);
            least = Math.min(least, size);
            most = Math.max(most, size);
        }
        return most <= 1.5 * least;
    }

    private boolean isGiven(List<Trim> side) {
        return side.stream().allMatch(trim -> request.divisions(trim.edge()) != null);
    }

    private double cells(List<Trim> side) {
        double sum = 0;
        for (Trim trim : side) {
            Divisions divisions = request.divisions(trim.edge());
            sum += divisions == null ? Math.max(1, sizing.along(trim.edge()).cells()) : divisions.count();
        }
        return sum;
    }

    /** Whether the lines parallel to the sides of the unit figure still cross at wide angles on the face. */
    private static boolean isWellShaped(Block block) {
        Face face = block.face();
        int families = block.isTriangle() ? 3 : 2;
        for (Vec2 point : samples(block)) {
            Vec3 here = position(block, point);
            Vec3 normal = face.normal(block.toUv(point)).times(face.flipped() ? -1 : 1);
            for (int family = 0; family < families; family++) {
                Vec3 first = position(block, point.plus(Vec2.polar(1e-4, Math.PI * family / families)));
                Vec3 second = position(block, point.plus(Vec2.polar(1e-4, Math.PI * (family + 1) / families)));
                double sine = first.minus(here)
                        .unit()
                        .cross(second.minus(here).unit())
                        .dot(normal);
                if (sine < (block.isTriangle() ? LEAST_TRIANGLE_SINE : LEAST_SINE)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A mapped triangle has one cell at its apex, which cannot reach far round the tip of a cone. */
    private static boolean wrapsRoundItsTip(Block block) {
        double turn = 0;
        for (int i = 0; i < SAMPLES && block.isTriangle(); i++) {
            turn += FaceSurvey.angle(
                    block.face().normal(block.toUv(block.inside((double) i / SAMPLES, 0.98))),
                    block.face().normal(block.toUv(block.inside((i + 1.0) / SAMPLES, 0.98))));
        }
        return turn > Math.PI / 2;
    }

    /** A lattice that reaches nearly to the sides. */
    private static List<Vec2> samples(Block block) {
        List<Vec2> samples = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            for (int j = 0; j <= SAMPLES; j++) {
                samples.add(block.inside(0.02 + 0.96 * i / SAMPLES, 0.02 + 0.96 * j / SAMPLES));
            }
        }
        return samples;
    }

    private static Vec3 position(Block block, Vec2 point) {
        return block.face().patch().at(block.toUv(point));
    }
}
