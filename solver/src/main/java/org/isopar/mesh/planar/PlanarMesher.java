package org.isopar.mesh.planar;

import org.isopar.progress.Progress;

/**
 * Meshes a plane domain with triangles or with quads alone. The same input always gives the same mesh.
 *
 * <p>The messages of its {@link org.isopar.problem.InputException}s are written to follow the name of the domain.
 */
public final class PlanarMesher {
    private PlanarMesher() {}

    /** Near-equilateral triangles with sides of about the given size. */
    public static PlanarMesh triangles(PlanarDomain domain, SizeFunction size, Progress progress) {
        Triangulation mesh = BoundaryTriangulator.triangulate(domain, progress);
        GuideField guide = new GuideField(mesh, size, 6, progress);
        FrontalPlacer.fill(mesh, guide, progress);
        new DelaunayRefiner(mesh).refine(guide::sizeAt, 0.8, progress);
        TriangleSmoother.smooth(mesh, progress);
        return mesh.nodes.toMesh(3, mesh.insideCorners());
    }

    /** Near-square quads. Each part that the loops and chains cut off must have an even number of segments. */
    public static PlanarMesh quads(PlanarDomain domain, SizeFunction size, Progress progress) {
        Triangulation mesh = BoundaryTriangulator.triangulate(domain, progress);
        GuideField guide = new GuideField(mesh, size, 4, progress);
        FrontalPlacer.fill(mesh, guide, progress);
        new DelaunayRefiner(mesh).refine(guide::sizeAt, 1.1, progress);
        QuadMesh quads = TriangleEliminator.toQuads(mesh, progress);
        QuadImprover.improve(quads, progress);
        return quads.toMesh();
    }
}
