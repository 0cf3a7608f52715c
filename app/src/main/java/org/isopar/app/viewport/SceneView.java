package org.isopar.app.viewport;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import org.isopar.display.Camera;
import org.isopar.display.Skin;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Colours;
import org.isopar.picture.Picture;
import org.isopar.picture.Rasteriser;
import org.jspecify.annotations.Nullable;

/**
 * Shades a {@link Picture} with JavaFX 3D.
 *
 * <p>JavaFX's parallel camera clips depth, so this uses a perspective one from very far away. Its meshes hold floats,
 * so the model is centred and scaled to a unit ball. It has no lines, so each is a sliver triangle drawn in outline.
 */
final class SceneView extends SubScene {
    private static final double DISTANCE = 4000;
    private static final int STRIP = 4096;
    private static final int PADDING = 256;

    /** Lines with their mesh, which is kept while only the colours of the surfaces change. */
    private record Drawn(Picture.Lines source, Bounds bounds, MeshView view) {
        boolean shows(Picture.Lines other, Bounds within) {
            return within.equals(bounds)
                    && other.colour() == source.colour()
                    && other.behind() == source.behind()
                    && Arrays.equals(other.pairs(), source.pairs())
                    && Arrays.equals(other.skin().positions(), source.skin().positions());
        }
    }

    private final Affine toView = new Affine();
    // JavaFX fails on a mesh whose arrays change in size, so only the arrays are kept.
    private int[] surfaceFaces = new int[0];
    private float[] surfacePoints = new float[0];
    private float[] surfaceNormals = new float[0];
    private Skin shaped = Skin.EMPTY;
    private List<Object> placed = List.of();
    private List<Drawn> drawn = List.of();
    private final Group surfaces = new Group();
    private final Group lines = new Group();
    private final Group linesBehind = new Group();
    private final PerspectiveCamera eye = new PerspectiveCamera(true);
    private final List<Group> copies = List.of(new Group(), new Group());
    private boolean wasBold;
    private @Nullable Picture shown;
    private Vec3 centre = Vec3.ZERO;
    private double radius = 1;

    SceneView() {
        super(new Group(), 1, 1, true, SceneAntialiasing.BALANCED);
        surfaces.getTransforms().add(toView);
        lines.getTransforms().add(toView);
        linesBehind.getTransforms().add(toView);
        ((Group) getRoot()).getChildren().addAll(surfaces, linesBehind, lines, lights());
        copies.forEach(copy -> copy.getTransforms().add(toView));
        ((Group) getRoot()).getChildren().addAll(copies);
        eye.setTranslateZ(-DISTANCE);
        setCamera(eye);
        setMouseTransparent(true);
        setManaged(false);
    }

    /** The light that pictures have without a graphics card too. */
    static Group lights() {
        DirectionalLight front = new DirectionalLight(Color.gray(Rasteriser.DIRECT));
        DirectionalLight back = new DirectionalLight(Color.gray(Rasteriser.DIRECT));
        front.setDirection(new Point3D(Rasteriser.LIGHT.x(), Rasteriser.LIGHT.y(), Rasteriser.LIGHT.z()));
        back.setDirection(front.getDirection().multiply(-1));
        return new Group(new AmbientLight(Color.gray(Rasteriser.AMBIENT)), front, back);
    }

    /** A bold line is drawn three times, a pixel apart. */
    void show(Picture picture, Camera camera, boolean bold) {
        if (!picture.equals(shown) || bold != wasBold) {
            shown = picture;
            wasBold = bold;
            load(picture);
            for (Group copy : copies) {
                copy.getChildren()
                        .setAll(lines.getChildren().stream()
                                .filter(line -> bold)
                                .map(line -> twin((MeshView) line))
                                .toList());
            }
        }
        setWidth(camera.width());
        setHeight(camera.height());
        Vec3 right = camera.right();
        Vec3 down = camera.up().times(-1);
        Vec3 away = camera.towardsViewer().times(-1);
        Vec3 shift = centre.minus(camera.target()).times(1 / radius);
        toView.setToTransform(
                right.x(),
                right.y(),
                right.z(),
                shift.dot(right),
                down.x(),
                down.y(),
                down.z(),
                shift.dot(down),
                away.x(),
                away.y(),
                away.z(),
                0);
        double pixel = 1 / (camera.scale() * radius);
        eye.setFieldOfView(Math.toDegrees(2 * Math.atan(camera.height() / 2 * pixel / DISTANCE)));
        eye.setNearClip(DISTANCE - 3);
        eye.setFarClip(DISTANCE + 3);
        lines.setTranslateZ(-Math.min(0.5, 2.5 * pixel + 1e-5));
        linesBehind.setTranslateZ(-lines.getTranslateZ());
        copies.forEach(copy -> copy.setTranslateZ(lines.getTranslateZ()));
        copies.get(0).setTranslateX(pixel);
        copies.get(1).setTranslateY(pixel);
    }

    private static MeshView twin(MeshView line) {
        MeshView twin = new MeshView(line.getMesh());
        twin.setMaterial(line.getMaterial());
        twin.setDrawMode(DrawMode.LINE);
        twin.setCullFace(CullFace.NONE);
        return twin;
    }

    private void load(Picture picture) {
        Bounds bounds = picture.lines().stream()
                .map(each -> Bounds.of(each.skin().positions()))
                .reduce(Bounds.of(picture.skin().positions()), Bounds::union);
        centre = bounds.centre();
        radius = bounds.diagonal() > 0 ? bounds.diagonal() / 2 : 1;
        int[] triangles = picture.skin().triangles();
        boolean twoSided = !picture.front().equals(picture.back());

        surfaces.getChildren().clear();
        if (triangles.length > 0) {
            TriangleMesh mesh = surface(picture);
            surfaces.getChildren().add(view(mesh, picture.front(), twoSided ? CullFace.BACK : CullFace.NONE));
            if (twoSided) {
                surfaces.getChildren().add(view(mesh, picture.back(), CullFace.FRONT));
            }
        }
        lines.getChildren().clear();
        linesBehind.getChildren().clear();
        List<Drawn> earlier = drawn;
        drawn = picture.lines().stream()
                .filter(each -> each.pairs().length > 0)
                .map(each -> earlier.stream()
                        .filter(old -> old.shows(each, bounds))
                        .findFirst()
                        .orElseGet(() -> new Drawn(each, bounds, slivers(each))))
                .toList();
        drawn.stream()
                .distinct()
                .forEach(each -> (each.source().behind() ? linesBehind : lines)
                        .getChildren()
                        .add(each.view()));
    }

    private TriangleMesh surface(Picture picture) {
        Skin skin = picture.skin();
        boolean sameFaces =
                skin.vertexCount() == shaped.vertexCount() && Arrays.equals(skin.triangles(), shaped.triangles());
        if (!sameFaces) {
            int[] faces = new int[3 * skin.triangles().length];
            Arrays.setAll(faces, i -> skin.triangles()[i / 3]);
            surfaceFaces = faces;
        }
        if (!sameFaces
                || !placed.equals(List.of(centre, radius))
                || !Arrays.equals(skin.positions(), shaped.positions())) {
            float[] points = new float[3 * skin.vertexCount()];
            float[] normals = new float[points.length];
            double[] exactNormals = skin.normals();
            double[] middle = {centre.x(), centre.y(), centre.z()};
            for (int i = 0; i < points.length; i++) {
                points[i] = (float) ((skin.positions()[i] - middle[i % 3]) / radius);
                normals[i] = (float) exactNormals[i];
            }
            surfacePoints = points;
            surfaceNormals = normals;
        }
        shaped = skin;
        placed = List.of(centre, radius);
        float[] tones = new float[2 * skin.vertexCount()];
        for (int vertex = 0; vertex < skin.vertexCount(); vertex++) {
            tones[2 * vertex] = (float) ((PADDING
                            + Math.max(-0.03, Math.min(1.03, picture.tones()[vertex])) * (STRIP - 2 * PADDING))
                    / STRIP);
            tones[2 * vertex + 1] = 0.5f;
        }
        return mesh(surfacePoints, surfaceNormals, tones, surfaceFaces);
    }

    private MeshView slivers(Picture.Lines source) {
        int[] pairs = source.pairs();
        float[] points = new float[9 * pairs.length / 2];
        int[] faces = new int[points.length];
        for (int corner = 0; corner < points.length / 3; corner++) {
            int vertex = pairs[2 * (corner / 3) + Math.min(1, corner % 3)];
            for (int axis = 0; axis < 3; axis++) {
                double aside = corner % 3 == 2 ? 1e-6 * (axis + 1.3) : 0;
                points[3 * corner + axis] = (float)
                        ((source.skin().positions()[3 * vertex + axis] - centre.component(axis)) / radius + aside);
            }
            faces[3 * corner] = corner;
        }
        double opacity = source.opacity();
        PhongMaterial ink = new PhongMaterial(Color.gray(0, opacity));
        // JavaFX adds this light as it is, so it must be dimmed by the opacity here.
        ink.setSelfIlluminationMap(strip(List.of(Colours.mix(0, source.colour(), opacity)), 2));
        MeshView view = new MeshView(mesh(points, new float[] {0, 0, 1}, new float[] {0.5f, 0.5f}, faces));
        view.setMaterial(ink);
        view.setDrawMode(DrawMode.LINE);
        view.setCullFace(CullFace.NONE);
        return view;
    }

    private static TriangleMesh mesh(float[] points, float[] normals, float[] tones, int[] faces) {
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(points);
        mesh.getNormals().setAll(normals);
        mesh.getTexCoords().setAll(tones);
        mesh.getFaces().setAll(faces);
        return mesh;
    }

    private static MeshView view(TriangleMesh mesh, List<Integer> palette, CullFace cull) {
        PhongMaterial material = new PhongMaterial(Color.WHITE);
        material.setDiffuseMap(strip(palette, STRIP));
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        view.setCullFace(cull);
        return view;
    }

    /** A value is a place along this strip, so a band's edge falls where the value crosses it, even inside a triangle. */
    private static Image strip(List<Integer> palette, int width) {
        WritableImage image = new WritableImage(width, 2);
        for (int x = 0; x < width; x++) {
            int band = Math.max(
                    0,
                    Math.min(palette.size() - 1, Math.floorDiv((x - PADDING) * palette.size(), STRIP - 2 * PADDING)));
            image.getPixelWriter().setArgb(x, 0, 0xff000000 | palette.get(band));
            image.getPixelWriter().setArgb(x, 1, 0xff000000 | palette.get(band));
        }
        return image;
    }
}
