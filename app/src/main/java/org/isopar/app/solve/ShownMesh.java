package org.isopar.app.solve;

import java.util.List;
import org.isopar.display.MeshSkin;
import org.isopar.display.Skin;
import org.isopar.mesh.CellQuality;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.problem.Problem;

/** A mesh made ready to draw and to judge. Making one is slow, so it is done in the background. */
public record ShownMesh(MeshedModel meshed, MeshSkin skin, Skin atRest, CellQuality quality, List<Problem> warnings) {
    static ShownMesh of(MeshedModel meshed) {
        return of(meshed, new MeshSkin(meshed.mesh()));
    }

    static ShownMesh of(MeshedModel meshed, MeshSkin skin) {
        CellQuality quality = meshed.quality();
        return new ShownMesh(meshed, skin, skin.atRest(), quality, meshed.shapeWarnings(quality));
    }

    ShownMesh under(MeshedModel reused) {
        return new ShownMesh(reused, skin, atRest, quality, warnings);
    }

    public Mesh mesh() {
        return meshed.mesh();
    }
}
