package org.isopar.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isopar.geometry.Topology.Entity;
import org.isopar.geometry.Topology.Face;
import org.isopar.problem.InputException;

/** All that is settled before any node is made: the sizes, which faces are mapped, and the divisions of each edge. */
final class MeshPlan {
    private static final int REGION_HALVINGS = 6;

    /** Fewer, because each quadruples the cells of a curved surface, where a region only gains them along its curves. */
    private static final int PATCH_HALVINGS = 2;

    final MeshRequest request;
    final double size;

    /** The mapped faces, by index. */
    final Map<Integer, Block> blocks = new LinkedHashMap<>();

    Sizing sizing;
    EdgeCounts counts;

    private final Map<Integer, FaceSurvey> surveys = new LinkedHashMap<>();
    private final int[] halvings;

    MeshPlan(MeshRequest request) {
        this.request = request;
        for (Face face : request.faces) {
            request.progress.stopIfCancelled();
            surveys.put(face.index(), new FaceSurvey(face));
        }
        size = request.spec.size() > 0 ? request.spec.size() : DefaultSize.of(request, surveys.values());
        halvings = new int[request.topology.faces().size()];
        BlockFinder finder = new BlockFinder(request, new Sizing(request, size, List.of(), halvings));
        request.faces.forEach(face -> finder.find(face).ifPresent(block -> blocks.put(face.index(), block)));
        divide();
    }

    /** Faces that were mapped only by choice become free until the divisions work out. */
    private void divide() {
        do {
            List<FaceSurvey> free = surveys.values().stream()
                    .filter(survey -> !blocks.containsKey(survey.face.index()))
                    .toList();
            sizing = new Sizing(request, size, free, halvings);
            counts = new EdgeCounts(request, sizing, surveys.values(), blocks);
        } while (counts.conflict().map(this::resolve).orElse(false));
    }

    private boolean resolve(Entity owner) {
        if (owner instanceof Face face && release(face)) {
            return true;
        }
        // A mapped face elsewhere may be what ties this one's edges to fixed divisions.
        for (Face face : request.faces) {
            if (release(face)) {
                return true;
            }
        }
        Block block = blocks.get(owner.index());
        String need;
        if (!(owner instanceof Face)) {
            need = "Solid %s is meshed in layers, so its matching edges need equal divisions";
        } else if (block == null) {
            need = "Face %s can be filled with quadrilaterals only if the divisions around it add up to an even number";
        } else if (!block.isTriangle()) {
            need = "The mapped mesh of %s needs equal divisions on opposite sides";
        } else if (request.wantsQuads()) {
            need =
                    "The mapped mesh of %s needs an even total of divisions, and fewer on each side than on the other two";
        } else {
            need = "The mapped mesh of %s needs equal divisions on all three sides";
        }
        throw new InputException(
                need.replace("%s", owner.id()) + ". Change or remove the divisions set on its edges.", owner.id());
    }

    private boolean release(Face face) {
        return !request.insistsOnMapping(face) && blocks.remove(face.index()) != null;
    }

    /**
     * Changes the plan after a face could not be meshed: a mapped face becomes free, and a free one follows its curves
     * more closely. False if neither can help.
     */
    boolean retreat(Face face) {
        boolean changed;
        if (blocks.containsKey(face.index())) {
            changed = release(face);
        } else {
            boolean curved = !face.isRegion()
                    || MeshRequest.edgesOf(face).anyMatch(edge -> !edge.curve().isStraight());
            changed = curved && ++halvings[face.index()] <= (face.isRegion() ? REGION_HALVINGS : PATCH_HALVINGS);
        }
        if (changed) {
            divide();
        }
        return changed;
    }

    FaceSurvey survey(Face face) {
        return Objects.requireNonNull(surveys.get(face.index()));
    }
}
