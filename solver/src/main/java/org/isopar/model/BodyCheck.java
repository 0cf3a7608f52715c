package org.isopar.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Topology;
import org.isopar.problem.Problem;

/** What a kind of model asks of sketched geometry: which parts of it are the body, and which it cannot hold. */
final class BodyCheck {
    private BodyCheck() {}

    /** The parts that need a material. */
    static List<? extends Topology.Entity> parts(ModelKind kind, Topology topology) {
        return kind.isFrame() ? topology.edges() : kind == ModelKind.SOLID ? topology.solids() : topology.faces();
    }

    /** What to do while there are none. */
    static String advice(ModelKind kind) {
        if (kind.isFrame()) {
            return "Sketch the members as lines.";
        }
        return "Sketch a closed outline"
                + (kind == ModelKind.SOLID
                        ? ", and extrude or revolve it."
                        : kind.isPlanar() ? "." : ", or extrude a curve.");
    }

    /** The errors of a frame's geometry. */
    static List<Problem> ofFrame(ModelKind kind, Topology topology) {
        Stream<Problem> faces = topology.faces().stream()
                .limit(1)
                .map(face -> Problem.error(
                        face.id() + " is a surface, which a frame cannot hold. Make this a shell model, or delete it.",
                        face.id()));
        Stream<Problem> edges = topology.edges().stream()
                .filter(edge ->
                        kind.isPlanar() && edge.curve().polyline().stream().anyMatch(point -> point.z() != 0))
                .map(edge -> Problem.error(
                        edge.id() + " leaves the xy plane. Make this a space frame, or delete it.", edge.id()));
        return Stream.concat(faces, edges).toList();
    }

    /** A warning for each face that a solid model leaves out. */
    static List<Problem> ofSolid(Topology topology) {
        Set<Topology.Face> used = topology.solids().stream()
                .flatMap(solid -> Stream.concat(Stream.of(solid.base(), solid.end()), solid.walls().stream()))
                .collect(Collectors.toSet());
        return topology.faces().stream()
                .filter(face -> !used.isEmpty() && !used.contains(face))
                .map(face -> Problem.warning(
                        face.id() + " belongs to no solid, so it is left out. Extrude or revolve it, or delete it.",
                        face.id()))
                .toList();
    }
}
