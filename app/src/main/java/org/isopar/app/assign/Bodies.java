package org.isopar.app.assign;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Topology;
import org.isopar.model.Members;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Profile;
import org.isopar.model.Records;
import org.isopar.model.Section;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Finds what a material or a weight is meant for, and the section that makes a member of a curve. */
final class Bodies {
    private Bodies() {}

    /** The selected curves and line elements that can be members. The boundary of a ring is not taken for a wall. */
    static List<String> curves(Session session) {
        ModelKind kind = session.model().kind();
        Topology topology = session.evaluation().topology();
        if (kind == ModelKind.AXISYMMETRIC) {
            Set<Topology.Edge> bounding = Members.edgesOnFaces(topology);
            Stream<String> meant =
                    topology.faces().isEmpty() && session.selectedTargets().isEmpty()
                            ? topology.edges().stream().map(Topology.Edge::id)
                            : selectedLines(session);
            return meant.filter(id -> topology.find(id).stream().noneMatch(bounding::contains))
                    .toList();
        }
        return kind.admits(Family.BEAM) ? selectedLines(session).toList() : List.of();
    }

    /** The selected faces, solids and groups. A face of a solid stands for that solid. */
    static List<String> volumes(Session session) {
        Topology topology = session.evaluation().topology();
        return session.selection().stream()
                .filter(item -> item.isTarget() && item.kind().compareTo(Item.Kind.FACE) >= 0)
                .map(item -> topology.solids().stream()
                        .filter(solid -> Stream.concat(Stream.of(solid.base(), solid.end()), solid.walls().stream())
                                .anyMatch(topology.find(item.id())::contains))
                        .map(Topology.Solid::id)
                        .findFirst()
                        .orElse(item.id()))
                .distinct()
                .toList();
    }

    /** Like the last such section; or of a round size that is slender for the model's. */
    static Section member(Session session, String name, List<String> on, String material) {
        Model model = session.model();
        double extent = session.evaluation().targets().bounds().diagonal();
        double height = extent > 0 ? Numbers.roundBelow(extent / 25) : 1;
        Section fresh = model.kind() == ModelKind.AXISYMMETRIC
                ? new Section.Wall(name, on, material, Expression.of(Numbers.roundBelow(height / 4)))
                : new Section.Beam(
                        name,
                        on,
                        material,
                        new Profile.Rectangle(Expression.of(height / 2), Expression.of(height)),
                        null,
                        null,
                        null,
                        null);
        return model.sections().stream()
                .filter(section -> section instanceof Section.OnLines && !(section instanceof Section.Spring))
                .reduce((earlier, later) -> later)
                .map(last ->
                        Records.with(Records.with(Records.with(last, "name", name), "on", on), "material", material))
                .orElse(fresh);
    }

    private static Stream<String> selectedLines(Session session) {
        MeshedModel explicit = session.evaluation().explicit();
        return session.selection().stream()
                .filter(Item::isTarget)
                .filter(item -> explicit == null
                        ? item.kind() == Item.Kind.EDGE
                                && !session.evaluation()
                                        .topology()
                                        .find(item.id())
                                        .isEmpty()
                        : explicit.find(item.id()).stream()
                                .flatMapToInt(group -> Arrays.stream(group.cells()))
                                .anyMatch(cell -> explicit.mesh().shape(cell).dimension() == 1))
                .map(Item::id);
    }
}
