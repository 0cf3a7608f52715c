package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.geometry.Vec2;
import org.isopar.problem.Problem;

/** Walks a document and its blocks, and lists every stroke where it is drawn. It counts what it leaves out. */
final class Flattener {
    static final int MOST_CURVES = 20_000;
    static final int MOST_POINTS = 100_000;
    static final int MOST_VISITS = 1_000_000;
    static final int DEEPEST = 32;

    /**
     * A stroke in its place.
     *
     * @param line of its entity in the file
     * @param guide whether it is a centre line or the like, and no edge of the part
     */
    record Placed(Stroke stroke, int line, boolean guide) {}

    private static final Pattern GUIDE_STYLES = Pattern.compile("CENTER|CENTRE|DASHDOT|PHANTOM|HIDDEN");
    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;
    private static final int MESH = 16 | 64;

    private final Document document;
    private final List<Placed> placed = new ArrayList<>();
    private final IdentityHashMap<Item, List<Stroke>> strokes = new IdentityHashMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final List<String> openBlocks = new ArrayList<>();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private int visits;
    private int points;

    Flattener(Document document, double scale) {
        this.document = document;
        walk(document.entities, Affine.scale(scale, scale), false);
    }

    List<Placed> placed() {
        return placed;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (!skipped.isEmpty()) {
            warnings.add(Problem.warning("Left out, because they are no outlines in the xy plane: "
                    + skipped.entrySet().stream()
                            .map(each -> each.getValue() + " " + each.getKey())
                            .collect(Collectors.joining(", "))
                    + "."));
        }
        long guides = placed.stream().filter(Placed::guide).count();
        if (guides > 0) {
            warnings.add(Problem.warning("Curves in a centre, phantom or hidden line style became construction curves: "
                    + guides + ". Change any that bound the part."));
        }
        if (heights.getMax() - heights.getMin() > 1e-6) {
            warnings.add(Problem.warning(
                    "The curves lie at different z, and were flattened onto the xy plane. Check the outline."));
        }
        return warnings;
    }

    private void walk(List<Item> entities, Affine map, boolean guide) {
        for (int i = 0; i < entities.size(); i++) {
            Item entity = entities.get(i);
            int first = i + 1;
            while (entity.type().equals("POLYLINE")
                    && i + 1 < entities.size()
                    && entities.get(i + 1).type().equals("VERTEX")) {
                i++;
            }
            count(entity);
            if (!entity.type().equals("SEQEND") && isWanted(entity)) {
                if (entity.type().equals("INSERT")) {
                    insert(entity, map, isGuide(entity, guide));
                } else {
                    draw(entity, entities.subList(first, i + 1), map, isGuide(entity, guide));
                }
            }
        }
    }

    private boolean isWanted(Item entity) {
        String type = entity.type();
        Item layer = inheritsLayer(entity) ? null : document.layers.get(entity.name(8));
        if (!Entities.CURVES.contains(type) && !type.equals("INSERT")) {
            return skip(type.length() <= 30 && type.matches("\\w+") ? type : Item.quoted(type));
        }
        if (entity.number(67, 0) == 1) {
            return skip("in paper space");
        }
        if (entity.number(60, 0) == 1 || (layer != null && (layer.hasFlag(FROZEN) || layer.number(62, 0) < 0))) {
            return skip("invisible or on a layer that is off");
        }
        if (type.equals("POLYLINE") && entity.hasFlag(MESH)) {
            return skip("POLYLINE mesh");
        }
        return !Entities.isTilted(entity) || skip(type + " in a tilted plane");
    }

    private boolean skip(String what) {
        skipped.merge(what, 1, Integer::sum);
        return false;
    }

    /** Inside a block, layer 0 stands for the layer of the INSERT. */
    private boolean inheritsLayer(Item entity) {
        return !openBlocks.isEmpty() && List.of("", "0").contains(entity.name(8));
    }

    private boolean isGuide(Item entity, boolean inherited) {
        String style = entity.name(6);
        boolean byLayer = style.isEmpty() || style.equals("BYLAYER");
        if (style.equals("BYBLOCK") || (byLayer && inheritsLayer(entity))) {
            return inherited;
        }
        Item layer = document.layers.get(entity.name(8));
        return GUIDE_STYLES
                .matcher(byLayer && layer != null ? layer.name(6) : style)
                .find();
    }

    private void draw(Item entity, List<Item> vertices, Affine map, boolean guide) {
        List<Stroke> own = strokes.computeIfAbsent(entity, key -> Entities.strokes(entity, vertices));
        if (own.isEmpty()) {
            skip(entity.type() + " of no length");
        } else if (openBlocks.isEmpty()) {
            Stream.concat(Stream.of(entity), vertices.stream())
                    .flatMapToDouble(
                            item -> Stream.of(30, 31, 38).flatMapToDouble(code -> Arrays.stream(item.numbers(code))))
                    .forEach(z -> heights.accept(Math.abs(z)));
        }
        for (Stroke stroke : own) {
            placed.add(new Placed(stroke.mapped(map), entity.line(), guide));
            points +=
                    stroke instanceof Stroke.Through through ? through.points().size() : 3;
        }
        if (placed.size() > MOST_CURVES || points > MOST_POINTS) {
            throw entity.wrong("brings the drawing to more than " + MOST_CURVES + " curves or " + MOST_POINTS
                    + " points, which is the most that Isopar imports. Export only the outline of the part.");
        }
    }

    private void insert(Item insert, Affine map, boolean guide) {
        String name = insert.name(2);
        Document.Block block = document.blocks.get(name);
        if (block == null) {
            throw insert.wrong("names the block " + Item.quoted(name)
                    + ", which the file does not define. Explode it and export again.");
        }
        if (openBlocks.contains(name)) {
            throw insert.wrong(
                    "puts a block inside itself (" + String.join(" → ", openBlocks) + " → " + name + "). Remove it.");
        }
        if (openBlocks.size() == DEEPEST) {
            throw insert.wrong("nests blocks more than " + DEEPEST + " deep. Explode them and export again.");
        }
        Affine scaled = Affine.scale(insert.number(41, 1), insert.number(42, 1))
                .after(Affine.placed(
                        new Vec2(-block.header().number(10, 0), -block.header().number(20, 0)), 0));
        if (scaled.x().cross(scaled.y()) == 0 || block.header().hasFlag(EXTERNAL)) {
            skip(block.header().hasFlag(EXTERNAL) ? "INSERT of another file" : "INSERT at a scale of zero");
            return;
        }
        Affine turned = map.after(Entities.ownAxes(insert))
                .after(Affine.placed(insert.point(10), Math.toRadians(insert.number(50, 0))));
        Vec2 spacing = new Vec2(insert.number(44, 0), insert.number(45, 0));
        double columns = Math.max(1, insert.number(70, 1));
        double rows = Math.max(1, insert.number(71, 1));
        openBlocks.add(name);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                count(insert);
                Affine cell = turned.after(Affine.placed(new Vec2(column * spacing.x(), row * spacing.y()), 0))
                        .after(scaled);
                if (!isWithinReason(cell)) {
                    throw insert.wrong("scales its block beyond all reason. Check its scale factors.");
                }
                walk(block.entities(), cell, guide);
            }
        }
        openBlocks.remove(name);
    }

    private static boolean isWithinReason(Affine map) {
        return Stream.of(map.x(), map.y()).allMatch(axis -> Math.abs(Math.log10(axis.length())) < 30);
    }

    private void count(Item entity) {
        if (++visits > MOST_VISITS) {
            throw entity.wrong("brings the drawing, with its blocks expanded, to more than " + MOST_VISITS
                    + " entities, which is the most that Isopar reads. Export only the outline of the part.");
        }
    }
}
