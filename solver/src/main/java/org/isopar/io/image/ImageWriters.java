package org.isopar.io.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.isopar.analysis.Snapshot;
import org.isopar.display.Contours;
import org.isopar.display.MeshSkin;
import org.isopar.io.TextFiles;
import org.isopar.model.Records;
import org.isopar.model.View;
import org.isopar.picture.Photos;
import org.isopar.picture.Scene;
import org.isopar.picture.Scenes;
import org.isopar.result.Frame;
import org.isopar.result.Results;

/** Draws results as a view shows them, and writes the pictures. */
public final class ImageWriters {
    private static final int MOST_FRAMES = 60;
    private static final int SWING = 20;

    /** Hundredths of a second. */
    private static final int DELAY = 8;

    private ImageWriters() {}

    public static void png(Results results, View view, Path file) {
        Photos.Format format = Photos.Format.of(view, results.model().scope());
        Scene scene = Scenes.of(Scenes.framed(results, view), new MeshSkin(results.mesh()), view);
        byte[] bytes = png(Photos.of(scene, format.aimedAt(List.of(scene))));
        TextFiles.writeBytes(file, out -> out.write(bytes));
    }

    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A history under one legend, or the swing of a mode or a load case. It is half the size of a still, unless one is given. */
    public static void gif(Results results, View view, Path file) {
        List<Scene> scenes = scenes(Scenes.framed(results, view), view);
        Photos.Format format = (view.width() == null && view.height() == null
                        ? Photos.Format.of(880, 550)
                        : Photos.Format.of(view, results.model().scope()))
                .aimedAt(scenes);
        TextFiles.writeBytes(file, bytes -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
                writer.setOutput(out);
                writer.prepareWriteSequence(null);
                for (Scene scene : scenes) {
                    BufferedImage image = Photos.of(scene, format);
                    writer.writeToSequence(new IIOImage(image, null, looping(writer, image)), null);
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private static List<Scene> scenes(Results results, View view) {
        MeshSkin skin = new MeshSkin(results.mesh());
        double scale = Scenes.magnification(results, view, () -> Contours.automaticMagnification(results));
        Snapshot.Measure measure = results.frame().measure();
        if (measure.isMode() || measure == Snapshot.Measure.CASE) {
            return IntStream.range(0, SWING)
                    .mapToDouble(i -> Math.cos(2 * Math.PI * i / SWING))
                    .mapToObj(cosine ->
                            Scenes.of(results, skin, view, scale * (measure.isMode() ? cosine : (1 + cosine) / 2)))
                    .toList();
        }
        List<Frame> all = results.step().frames();
        int count = Math.min(all.size(), MOST_FRAMES);
        List<Scene> scenes = IntStream.rangeClosed(1, count)
                .mapToObj(i -> Scenes.of(results.at(all.get(i * all.size() / count - 1)), skin, view, scale))
                .toList();
        Contours.Range range = scenes.stream()
                .map(scene -> scene.contours().range())
                .reduce(Contours.Range::with)
                .orElseThrow();
        return scenes.stream()
                .map(scene -> Records.with(scene, "contours", scene.contours().within(range)))
                .toList();
    }

    private static IIOMetadata looping(ImageWriter writer, BufferedImage image) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "delayTime",
                        String.valueOf(DELAY),
                        "transparentColorIndex",
                        "0")));
        IIOMetadataNode forever =
                node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
        forever.setUserObject(new byte[] {1, 0, 0});
        root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(forever);
        // The default table of colours would stand in for the image's own.
        metadata.reset();
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
