package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.isopar.problem.InputException;

/** The parts of a DXF file that say something about outlines, not yet interpreted. */
final class Document {
    /** Entities that are drawn wherever an INSERT names them. */
    record Block(Item header, List<Item> entities) {}

    private static final Pattern CODE = Pattern.compile("-?[0-9]{1,4}");
    private static final int COMMENT = 999;

    final List<Item> entities = new ArrayList<>();
    final Map<String, Block> blocks = new HashMap<>();
    final Map<String, Item> layers = new HashMap<>();

    /** The value of {@code $INSUNITS}, which is zero if the drawing does not say. */
    int unitCode;

    private Document() {}

    static Document parse(String text) {
        if (text.isBlank()) {
            throw new InputException("the file is empty. Export the drawing again.");
        }
        if (text.startsWith("AutoCAD Binary DXF") || text.startsWith("AC10")) {
            throw new InputException("this is a binary drawing. Save it as an ASCII DXF.");
        }
        Document document = new Document();
        List<Item> items = items(text);
        for (int start = 0; start < items.size(); start++) {
            Item section = items.get(start);
            if (section.type().equals("SECTION")) {
                int end = start + 1;
                while (end < items.size()
                        && !List.of("ENDSEC", "SECTION").contains(items.get(end).type())) {
                    end++;
                }
                if (end == items.size()) {
                    throw section.wrong("never ends, so the file is cut short. Export or copy it again.");
                }
                document.take(section, items.subList(start + 1, end));
            }
        }
        if (items.stream()
                .noneMatch(item -> item.type().equals("SECTION") && item.name(2).equals("ENTITIES"))) {
            throw new InputException("it has no ENTITIES section, so it is no DXF drawing, or one that is cut short.");
        }
        return document;
    }

    private static List<Item> items(String text) {
        List<Item> items = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        int line = 0;
        while (lines.hasNext()) {
            String code = lines.next().strip();
            line++;
            if (code.isEmpty()) {
                continue;
            }
            if (!CODE.matcher(code).matches()) {
                throw Item.wrong(
                        line,
                        Item.quoted(code)
                                + " stands where a group code should. Either this is no DXF drawing, or a line is missing or extra.");
            }
            String value = lines.hasNext() ? lines.next().strip() : "";
            Item.Group group = new Item.Group(Integer.parseInt(code), value, ++line);
            if (group.code() == 0 && value.equalsIgnoreCase("EOF")) {
                break;
            } else if (group.code() == 0) {
                items.add(new Item(value.toUpperCase(Locale.ROOT), line, new ArrayList<>()));
            } else if (group.code() != COMMENT && !items.isEmpty()) {
                items.get(items.size() - 1).groups().add(group);
            }
        }
        return items;
    }

    private void take(Item section, List<Item> content) {
        switch (section.name(2)) {
            case "HEADER" -> takeHeader(section.groups());
            case "TABLES" ->
                content.stream()
                        .filter(item -> item.type().equals("LAYER"))
                        .forEach(layer -> layers.put(layer.name(2), layer));
            case "BLOCKS" -> takeBlocks(content);
            case "ENTITIES" -> entities.addAll(content);
            default -> {}
        }
    }

    private void takeHeader(List<Item.Group> groups) {
        for (int i = 0; i + 1 < groups.size(); i++) {
            if (groups.get(i).code() == 9 && groups.get(i).value().equalsIgnoreCase("$INSUNITS")) {
                unitCode = (int) groups.get(i + 1).number();
            }
        }
    }

    private void takeBlocks(List<Item> content) {
        List<Item> open = new ArrayList<>();
        for (Item item : content) {
            if (item.type().equals("BLOCK")) {
                open = new ArrayList<>();
                blocks.put(item.name(2), new Block(item, open));
            } else if (!item.type().equals("ENDBLK")) {
                open.add(item);
            }
        }
    }
}
