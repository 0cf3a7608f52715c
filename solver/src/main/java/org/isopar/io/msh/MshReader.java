package org.isopar.io.msh;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.problem.Problem;

/** Reads a Gmsh mesh of version 2.2 or 4.1, in text or binary, into a model without units. */
public final class MshReader {
    private final MshInput in;
    private final MshMesh mesh = new MshMesh();
    private final Map<MshMesh.Tag, List<Integer>> physicals = new HashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Path file;
    private long room = Runtime.getRuntime().maxMemory() / 100;

    private MshReader(Path file) {
        this.file = file;
        this.in = new MshInput(file);
    }

    public static Opened read(Path file) {
        return new MshReader(file).read();
    }

    private Opened read() {
        boolean modern = format();
        while (in.hasMore()) {
            String word = in.word();
            if (!word.startsWith("$")) {
                throw in.error(
                        "a section such as $Nodes should begin, but there is '" + TextFiles.excerpt(word) + "'.");
            }
            section(word.substring(1), modern);
        }
        Model model = mesh.model(file, warnings::add);
        return new Opened(model, warnings.stream().limit(50).toList());
    }

    private boolean format() {
        String first = in.word();
        while (first.equals("$Comments")) {
            in.skip("Comments");
            first = in.word();
        }
        if (!first.equals("$MeshFormat")) {
            throw in.error("a Gmsh mesh starts with $MeshFormat. Save it from Gmsh as version 2.2 or 4.1.");
        }
        String version = in.word();
        if (!Set.of("2", "2.0", "2.1", "2.2", "4.1").contains(version)) {
            throw in.error("version " + TextFiles.excerpt(version)
                    + " is not supported. Save the mesh as version 2.2 or 4.1.");
        }
        boolean modern = version.equals("4.1");
        boolean binary = in.integer() != 0;
        int width = in.integer();
        if (binary) {
            in.beginBinaryFile(modern && width == Long.BYTES);
        }
        in.end("MeshFormat");
        return modern;
    }

    private void section(String name, boolean modern) {
        switch (name) {
            case "PhysicalNames" -> names();
            case "Entities" -> entities();
            case "Nodes" -> {
                if (modern) {
                    nodeBlocks();
                } else {
                    nodeList();
                }
            }
            case "Elements" -> {
                if (modern) {
                    elementBlocks();
                } else {
                    elementList();
                }
            }
            case "PartitionedEntities" -> throw in.error("a partitioned mesh is not supported. Save it in one piece.");
            default -> {
                in.skip(name);
                if (!name.equals("Comments")) {
                    warnings.add(Problem.warning(file + ": $" + TextFiles.excerpt(name)
                            + " is left out. Only nodes, elements and physical groups are read."));
                }
                return;
            }
        }
        in.end(name);
    }

    private void names() {
        for (int left = in.count(); left > 0; left--) {
            mesh.name(
                    new MshMesh.Tag(in.integer(), in.integer()),
                    in.restOfLine().replace("\"", "").strip());
        }
    }

    private void entities() {
        in.beginData();
        int[] counts = {in.count(), in.count(), in.count(), in.count()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                int tag = in.integer();
                // The box of an empty entity is infinite, so it is passed over unread.
                for (int i = dimension == 0 ? 3 : 6; i > 0; i--) {
                    if (in.isBinary()) {
                        in.real();
                    } else {
                        in.word();
                    }
                }
                physicals.put(new MshMesh.Tag(dimension, tag), integers(in.count()));
                integers(dimension == 0 ? 0 : in.count());
            }
        }
    }

    private List<Integer> integers(int count) {
        spend(count);
        return Stream.generate(in::integer).limit(count).toList();
    }

    private void nodeList() {
        int count = in.count();
        in.beginData();
        for (int i = 0; i < count; i++) {
            node(in.size());
        }
    }

    private int blocks() {
        in.beginData();
        int blocks = in.count();
        int total = in.count();
        if (total > room) {
            spend(total);
        }
        // The lowest and the highest tag.
        in.size();
        in.size();
        return blocks;
    }

    private void nodeBlocks() {
        for (int left = blocks(); left > 0; left--) {
            int dimension = in.integer();
            in.integer();
            int parameters = in.integer() == 0 ? 0 : dimension;
            for (int tag : IntStream.generate(in::size).limit(in.count()).toArray()) {
                node(tag);
                for (int i = 0; i < parameters; i++) {
                    in.real();
                }
            }
        }
    }

    private void node(int tag) {
        spend(2);
        Vec3 at = new Vec3(in.real(), in.real(), in.real());
        if (!Double.isFinite(at.length())) {
            throw in.error("the coordinates of node " + tag + " are too large to compute with.");
        }
        if (!mesh.addNode(tag, at)) {
            throw in.error("node " + tag + " is defined twice. Save the mesh again.");
        }
    }

    private void elementList() {
        int left = in.count();
        in.beginData();
        while (left > 0) {
            if (in.isBinary()) {
                int code = in.integer();
                int count = in.count();
                int tags = in.count();
                for (int i = 0; i < count; i++) {
                    element(in.size(), code, physical(tags));
                }
                left -= count;
            } else {
                element(in.size(), in.integer(), physical(in.count()));
                left--;
            }
        }
    }

    /** The first of an element's tags is its physical group, or zero. */
    private List<Integer> physical(int tags) {
        return integers(tags).stream().limit(1).filter(tag -> tag != 0).toList();
    }

    private void elementBlocks() {
        for (int left = blocks(); left > 0; left--) {
            List<Integer> groups = physicals.getOrDefault(new MshMesh.Tag(in.integer(), in.integer()), List.of());
            int code = in.integer();
            for (int count = in.count(); count > 0; count--) {
                element(in.size(), code, groups);
            }
        }
    }

    private void element(int tag, int code, List<Integer> groups) {
        int position = in.position();
        MshType type =
                code == MshType.POINT ? null : MshType.of(code).orElseThrow(() -> in.error(MshType.refusal(code)));
        List<Integer> order = type == null ? List.of(0) : type.order();
        spend(2 + order.size() / 2 + groups.size());
        Integer[] nodes = new Integer[order.size()];
        for (int place : order) {
            int node = in.size();
            nodes[place] = mesh.node(node)
                    .orElseThrow(() -> in.error("element " + tag + " uses node " + node + ", which is not defined."));
        }
        mesh.add(new MshMesh.Element(
                tag,
                type == null ? null : type.shape(),
                List.of(nodes),
                groups,
                message -> in.error(position, message)));
    }

    private void spend(long entries) {
        room -= entries;
        if (room < 0) {
            throw in.error("the mesh is too large for the memory. Make it coarser, or give Isopar more memory.");
        }
    }
}
