package org.isopar.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;

/** Edges joined end to end, walked by fractions of their whole length. */
record Chain(List<Link> links, double length) {
    /** An edge as the chain runs along it. */
    record Link(Edge edge, boolean reversed) {
        Vertex start() {
            return reversed ? edge.end() : edge.start();
        }

        Vertex end() {
            return reversed ? edge.start() : edge.end();
        }

        Link turned() {
            return new Link(edge, !reversed);
        }
    }

    /** Puts edges, given in any order, end to end. The first keeps its direction. */
    static Chain of(List<Edge> edges) {
        if (edges.isEmpty()) {
            throw new InputException("each of its sides needs at least one curve.");
        }
        Deque<Link> links = new ArrayDeque<>(List.of(new Link(edges.get(0), false)));
        List<Edge> left = new ArrayList<>(edges.subList(1, edges.size()));
        while (!left.isEmpty()) {
            Link link = left.stream()
                    .flatMap(edge -> Stream.of(new Link(edge, false), new Link(edge, true)))
                    .filter(each -> each.start().equals(links.getLast().end())
                            || each.end().equals(links.getFirst().start()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("curve " + left.get(0).id() + " does not continue "
                            + edges.get(0).id() + "."));
            if (link.start().equals(links.getLast().end())) {
                links.addLast(link);
            } else {
                links.addFirst(link);
            }
            left.remove(link.edge());
        }
        return new Chain(
                List.copyOf(links),
                edges.stream().mapToDouble(edge -> edge.curve().length()).sum());
    }

    Vertex start() {
        return links.get(0).start();
    }

    Vertex end() {
        return links.get(links.size() - 1).end();
    }

    Chain reversed() {
        List<Link> turned = new ArrayList<>(links.stream().map(Link::turned).toList());
        Collections.reverse(turned);
        return new Chain(turned, length);
    }

    /** The fraction of the chain that lies before a link. */
    double before(int link) {
        return links.stream()
                        .limit(link)
                        .mapToDouble(each -> each.edge().curve().length())
                        .sum()
                / length;
    }

    Vec3 at(double fraction) {
        double left = fraction * length;
        int i = 0;
        while (i < links.size() - 1 && left > links.get(i).edge().curve().length()) {
            left -= links.get(i++).edge().curve().length();
        }
        SpaceCurve curve = links.get(i).edge().curve();
        return curve.at(links.get(i).reversed() ? 1 - left / curve.length() : left / curve.length());
    }
}
