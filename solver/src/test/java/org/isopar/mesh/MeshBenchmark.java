package org.isopar.mesh;

import org.isopar.geometry.Topology;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;

/** Times free meshes of 100,000 quads, which should take under five seconds. The first run includes compilation. */
public final class MeshBenchmark {
    private MeshBenchmark() {}

    public static void main(String[] arguments) {
        for (String name : new String[] {"flange", "perforated plate", "gear", "flange"}) {
            Outline outline = Outline.twenty().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            Topology topology = Drawing.of(outline).topology();
            MeshSpec spec = MeshSpec.of(Shape.QUAD4, Math.sqrt(outline.area() / 100_000), Method.FREE);
            long start = System.nanoTime();
            Mesh mesh = Mesher.mesh(topology, spec, Progress.NONE);
            double seconds = (System.nanoTime() - start) / 1e9;
            Measured measured = new Measured(mesh);
            System.out.printf(
                    "%-17s %,d quads in %.2f s; scaled Jacobian: worst %.2f, mean %.3f%n",
                    name, mesh.cellCount(), seconds, measured.worst(), measured.mean());
        }
    }
}
