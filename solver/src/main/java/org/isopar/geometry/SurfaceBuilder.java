package org.isopar.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;

/** Builds the surfaces that are one patch each: ruled, Coons and parametric. */
final class SurfaceBuilder {
    private final TopologyBuilder builder;
    private final String id;

    private SurfaceBuilder(TopologyBuilder builder, String id) {
        this.builder = builder;
        this.id = id;
    }

    static void add(TopologyBuilder builder, Feature feature, Scope scope) {
        SurfaceBuilder surface = new SurfaceBuilder(builder, feature.id());
        if (feature instanceof Feature.Ruled ruled) {
            surface.ruled(ruled);
        } else if (feature instanceof Feature.Coons coons) {
            surface.coons(coons);
        } else if (feature instanceof Feature.Parametric parametric) {
            List<Formula> xyz = Stream.of(parametric.x(), parametric.y(), parametric.z())
                    .map(each -> scope.formula(each, Quantity.LENGTH, Variables.SURFACE))
                    .toList();
            surface.face(
                    (u, v) -> new Vec3(
                            xyz.get(0).at(u, v, 0),
                            xyz.get(1).at(u, v, 0),
                            xyz.get(2).at(u, v, 0)),
                    Map.of());
        }
    }

    private void ruled(Feature.Ruled ruled) {
        Chain bottom = chain(ruled.from());
        Chain given = chain(ruled.to());
        // Of the two ways to pair the curves, the one with shorter rulings does not twist through itself.
        Chain top = rulings(bottom, given.reversed()) < rulings(bottom, given) ? given.reversed() : given;
        face(
                (u, v) -> bottom.at(u).towards(top.at(u), v),
                Map.of(UnitSquare.BOTTOM, bottom, UnitSquare.TOP, top.reversed()));
    }

    private static double rulings(Chain bottom, Chain top) {
        return IntStream.rangeClosed(0, 8)
                .mapToDouble(i -> bottom.at(i / 8.0).distance(top.at(i / 8.0)))
                .sum();
    }

    private void coons(Feature.Coons coons) {
        Chain first = chain(coons.bottom());
        Chain second = chain(coons.right());
        Chain bottom =
                first.end().equals(second.start()) || first.end().equals(second.end()) ? first : first.reversed();
        Chain right = following(bottom, second);
        Chain top = following(right, chain(coons.top()));
        Chain left = following(top, chain(coons.left()));
        if (!left.end().equals(bottom.start())) {
            throw new InputException("its four sides do not close: there is a gap at "
                    + left.end().id() + ".");
        }
        Patch patch = (u, v) -> {
            Vec3 corners = bottom.start()
                    .position()
                    .towards(right.start().position(), u)
                    .towards(left.start().position().towards(top.start().position(), u), v);
            return bottom.at(u)
                    .towards(top.at(1 - u), v)
                    .plus(left.at(1 - v).towards(right.at(v), u))
                    .minus(corners);
        };
        face(
                patch,
                Map.of(UnitSquare.BOTTOM, bottom, UnitSquare.RIGHT, right, UnitSquare.TOP, top, UnitSquare.LEFT, left));
    }

    private static Chain following(Chain before, Chain next) {
        if (!next.start().equals(before.end()) && !next.end().equals(before.end())) {
            throw new InputException("its four sides do not close: there is a gap at "
                    + before.end().id() + ".");
        }
        return next.start().equals(before.end()) ? next : next.reversed();
    }

    private Chain chain(List<String> ids) {
        return Chain.of(ids.stream()
                .map(each -> builder.find(each).stream()
                        .filter(Edge.class::isInstance)
                        .map(Edge.class::cast)
                        .findFirst()
                        .orElseThrow(() -> new InputException("it uses " + each + ", which is no curve or edge.")))
                .toList());
    }

    /** Adds the face, with new edges along the sides that no chain is given for. */
    private void face(Patch patch, Map<UnitSquare, Chain> given) {
        List<List<Trim>> sides = new ArrayList<>();
        for (UnitSquare side : UnitSquare.values()) {
            Vertex start = corner(patch, side);
            Chain chain = given.get(side);
            List<Trim> trims = chain == null ? fresh(patch, side, start) : along(patch, side, chain);
            trims.forEach(trim -> builder.name(id + "." + side.edgeName, trim.edge()));
            sides.add(trims);
        }
        builder.square(id, patch, sides);
    }

    private Vertex corner(Patch patch, UnitSquare side) {
        Vertex corner = builder.vertex(id + "." + side.startName, patch.at(side.at(0)));
        builder.name(id + "." + side.startName, corner);
        return corner;
    }

    private List<Trim> fresh(Patch patch, UnitSquare side, Vertex start) {
        SpaceCurve curve = new SpaceCurve(t -> patch.at(side.rising(t)));
        if (curve.length() <= builder.tolerance(start.position())) {
            return List.of();
        }
        Vertex end = corner(patch, side.next());
        boolean forward = side.rising(0).equals(side.at(0));
        Edge edge = builder.edge(id + "." + side.edgeName, forward ? start : end, forward ? end : start, curve);
        return List.of(TopologyBuilder.trim(edge, patch, side::at));
    }

    private static List<Trim> along(Patch patch, UnitSquare side, Chain chain) {
        return IntStream.range(0, chain.links().size())
                .mapToObj(i -> {
                    double from = chain.before(i);
                    double to = chain.before(i + 1);
                    return TopologyBuilder.trim(
                            chain.links().get(i).edge(), patch, t -> side.at(from + (to - from) * t));
                })
                .toList();
    }
}
