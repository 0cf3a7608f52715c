package org.isopar.display;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopar.assembly.ShellSection;
import org.isopar.assembly.Structure;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;

/** Gives what a model idealises its body again: a ring its sweep, a shell its thickness, and a member its section. */
public final class Bodies {
    /** Three quarters of a turn leave the section in sight. */
    private static final double SWEEP = 1.5 * Math.PI;

    private static final int SWEEP_STEPS = 36;

    private Bodies() {}

    public static boolean areIn(ModelKind kind) {
        return kind == ModelKind.AXISYMMETRIC || kind.hasDirectors() || kind.isFrame();
    }

    /**
     * The contours on the whole body.
     *
     * @param onSurface the same contours for the top (true) or the bottom of a shell
     */
    public static Contours of(Contours thin, Function<Boolean, Contours> onSurface) {
        ModelKind kind = thin.results().model().kind();
        if (kind == ModelKind.AXISYMMETRIC) {
            return swept(thin);
        }
        if (!areIn(kind)) {
            return thin;
        }
        SkinBuilder builder = new SkinBuilder();
        Contours.Range range = thin.range();
        if (kind.hasDirectors()) {
            Contours top = onSurface.apply(true);
            Contours bottom = onSurface.apply(false);
            thicken(top, bottom, builder);
            range = range.with(top.range()).with(bottom.range());
        }
        new MemberBodies(thin, builder).add();
        return builder.build(thin).within(range);
    }

    private static Contours swept(Contours section) {
        SkinBuilder builder = new SkinBuilder();
        Skin skin = section.skin();
        builder.copy(section, skin::position, v -> section.values()[v], false);
        builder.copy(section, v -> skin.position(v).rotated(Vec3.Y, SWEEP), v -> section.values()[v], true);
        int[] rim = IntStream.concat(Arrays.stream(section.outline()), Arrays.stream(section.bars()))
                .toArray();
        for (int i = 0; i < rim.length; i += 2) {
            for (int step = 0; step <= SWEEP_STEPS; step++) {
                int last = 0;
                for (int v : new int[] {rim[i], rim[i + 1]}) {
                    last = builder.vertex(
                            skin.position(v).rotated(Vec3.Y, SWEEP * step / SWEEP_STEPS),
                            section.values()[v],
                            skin.parts()[v]);
                }
                if (step > 0) {
                    builder.quad(last - 3, last - 1, last, last - 2);
                }
            }
        }
        return builder.build(section);
    }

    private static void thicken(Contours top, Contours bottom, SkinBuilder builder) {
        Structure structure = top.results().frame().structure();
        Mesh mesh = structure.mesh();
        Skin skin = top.skin();
        double[] normals = skin.normals();
        double[] thickness = top.meshSkin()
                .interpolate(
                        (cell, a) -> mesh.shape(cell).dimension() == 2 ? structure.thickness(mesh.slot(cell, a)) : 0);
        double[] offsets = top.meshSkin().interpolate((cell, a) -> {
            ShellSection shell = structure.section(cell).shell();
            Vec3 at = mesh.position(mesh.node(cell, a));
            return shell == null ? 0 : shell.offset().at(at.x(), at.y(), at.z());
        });
        BiFunction<Integer, Integer, Vec3> place =
                (v, side) -> skin.position(v).plus(Vec3.at(normals, v).times(offsets[v] + side * thickness[v] / 2));
        builder.copy(top, v -> place.apply(v, 1), v -> top.values()[v], false);
        builder.copy(bottom, v -> place.apply(v, -1), v -> bottom.values()[v], true);
        int[] rim = top.outline();
        for (int i = 0; i < rim.length; i += 2) {
            int[] corners = new int[4];
            for (int k = 0; k < 4; k++) {
                int v = rim[i + (k + 1) / 2 % 2];
                corners[k] = builder.vertex(
                        place.apply(v, k < 2 ? -1 : 1), (k < 2 ? bottom : top).values()[v], skin.parts()[v]);
            }
            builder.quad(corners[0], corners[1], corners[2], corners[3]);
        }
    }
}
