package org.isopar.display;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;

/** Gathers vertices with their values, and the triangles and lines between them, into new contours. */
final class SkinBuilder {
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final IntStream.Builder parts = IntStream.builder();
    final IntStream.Builder triangles = IntStream.builder();
    final IntStream.Builder lines = IntStream.builder();
    final IntStream.Builder outline = IntStream.builder();
    final IntStream.Builder bars = IntStream.builder();
    private int count;

    /** Returns the index of the new vertex. */
    int vertex(Vec3 position, double value, int part) {
        positions.add(position.x()).add(position.y()).add(position.z());
        values.add(value);
        parts.add(part);
        return count++;
    }

    /** Adds the surfaces of some contours with each vertex moved and given a value, and returns the index of the first. */
    int copy(Contours source, IntFunction<Vec3> position, IntToDoubleFunction value, boolean turnedOver) {
        Skin skin = source.skin();
        int first = count;
        IntStream.range(0, skin.vertexCount())
                .forEach(v -> vertex(position.apply(v), value.applyAsDouble(v), skin.parts()[v]));
        IntStream.range(0, skin.triangles().length)
                .forEach(i -> triangles.add(first + skin.triangles()[turnedOver ? i + 2 - 2 * (i % 3) : i]));
        Arrays.stream(skin.lines()).forEach(v -> lines.add(first + v));
        Arrays.stream(source.outline()).forEach(v -> outline.add(first + v));
        return first;
    }

    void quad(int a, int b, int c, int d) {
        triangles.add(a).add(b).add(c).add(a).add(c).add(d);
    }

    Contours build(Contours source) {
        return source.reshaped(
                new Skin(
                        positions.build().toArray(),
                        triangles.build().toArray(),
                        lines.build().toArray(),
                        parts.build().toArray()),
                values.build().toArray(),
                outline.build().toArray(),
                bars.build().toArray());
    }
}
