package org.isopar.app.assign;

import java.util.List;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.results.ResultsViewModel;
import org.isopar.app.tool.Feedback;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.Pointer;
import org.isopar.app.tool.Tool;
import org.isopar.display.Outline;
import org.isopar.geometry.Plane;
import org.isopar.linalg.Vec3;
import org.isopar.model.Cut;
import org.jspecify.annotations.Nullable;

/** Lays a straight cut between two clicks on the contours. In a flat model either may lie beside it. */
final class CutTool implements Tool {
    private final Session session;
    private final Interaction interaction;
    private final ResultsViewModel results;
    private @Nullable Vec3 start;
    private Vec3 startShown = Vec3.ZERO;

    CutTool(Session session, Interaction interaction, ResultsViewModel results) {
        this.session = session;
        this.interaction = interaction;
        this.results = results;
    }

    @Override
    public String id() {
        return "cut";
    }

    @Override
    public String prompt() {
        return start == null ? "Click where the cut starts." : "Click where it ends.";
    }

    @Override
    public Feedback move(Pointer pointer) {
        List<List<Vec3>> line = start == null
                ? List.of()
                : List.of(List.of(startShown, interaction.camera().unproject(pointer.pixel())));
        return new Feedback(new Outline(List.of(), line, List.of()), Outline.NONE, null, "", List.of());
    }

    @Override
    public void press(Pointer pointer) {
        results.probeable()
                .ifPresent(shown -> shown.placeAt(interaction.camera(), pointer.pixel())
                        .or(() -> interaction
                                .camera()
                                .onPlane(pointer.pixel(), Plane.XY, 0)
                                .filter(point -> session.model().kind().isPlanar())
                                .map(point -> Plane.XY.toSpace(point, 0)))
                        .map(place -> session.model().kind().isPlanar()
                                ? ProbeTool.rounded(place, interaction.camera())
                                : place)
                        .ifPresent(place -> take(place, pointer)));
    }

    private void take(Vec3 place, Pointer pointer) {
        Vec3 from = start;
        if (from == null) {
            start = place;
            startShown = interaction.camera().unproject(pointer.pixel());
            session.changed();
        } else if (from.distance(place) > 0) {
            interaction.stop();
            session.add(
                    Part.CUTS,
                    new Cut(
                            Part.CUTS.freshName(session.model(), "Cut"),
                            List.of(),
                            ProbeTool.position(from),
                            ProbeTool.position(place),
                            results.fieldName(),
                            results.view().axes()));
        }
    }
}
