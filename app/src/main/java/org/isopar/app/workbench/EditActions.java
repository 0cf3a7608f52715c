package org.isopar.app.workbench;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Document;
import org.isopar.app.document.Item;
import org.isopar.app.document.Part;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.Tool;
import org.isopar.geometry.Point;
import org.isopar.geometry.Sketch;
import org.isopar.model.ExplicitEdits;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.SketchEdits;
import org.isopar.problem.InputException;

/** Undo, redo and delete. */
final class EditActions {
    private EditActions() {}

    static void register(Session session, Interaction interaction, Actions actions) {
        Document document = session.document();
        actions.add("undo", () -> document.undoLabel().isPresent(), () -> {
            interaction.current().ifPresent(Tool::abandon);
            document.undo();
        });
        actions.add("redo", () -> document.redoLabel().isPresent(), document::redo);
        actions.add(
                "delete",
                () -> session.selection().stream()
                        .anyMatch(item -> item.kind() != Item.Kind.TOPIC && item.kind() != Item.Kind.GROUP),
                () -> delete(session));
        actions.add("editModel", () -> session.select(List.of(Item.MODEL)));
        actions.add("editParameters", () -> session.selectForEditing(Item.PARAMETERS));
    }

    private static void delete(Session session) {
        List<Item> selection = session.selection();
        if (selection.stream().anyMatch(Item::isTarget)
                && session.step().compareTo(session.model().explicitMesh() == null ? Step.SKETCH : Step.MESH) > 0) {
            throw new InputException(
                    "Geometry is deleted in the Sketch step. To delete a support or a load, select it in the tree or under \"On it\".");
        }
        session.document().edit("delete", model -> {
            Model left = model;
            for (Item item : selection) {
                Optional<Part<?>> part = Part.of(item);
                left = part.isPresent() ? part.get().remove(left, item.id()) : left;
            }
            Set<String> ids = selection.stream()
                    .filter(item -> Part.of(item).isEmpty())
                    .map(Item::id)
                    .collect(Collectors.toSet());
            Model result = left.explicitMesh() != null && !ids.isEmpty()
                    ? ExplicitEdits.delete(left, ids)
                    : deleteGeometry(left, ids);
            if (result.equals(model)) {
                throw new InputException(
                        "That belongs to a surface or an element, and cannot be deleted alone. Delete what it belongs to.");
            }
            return result;
        });
    }

    private static Model deleteGeometry(Model model, Set<String> ids) {
        Model left = model;
        for (Sketch sketch : model.geometry().sketches()) {
            boolean whole = ids.contains(sketch.id());
            List<String> own = whole
                    ? sketch.points().stream().map(Point::id).toList()
                    : sketch.ids().filter(ids::contains).toList();
            left = own.isEmpty()
                    ? left
                    : SketchEdits.apply(left, sketch.id(), editor -> editor.delete(own))
                            .model();
            if (whole) {
                left = left.withGeometry(Records.with(
                        left.geometry(),
                        "sketches",
                        left.geometry().sketches().stream()
                                .filter(each -> !each.id().equals(sketch.id()))
                                .toList()));
            }
        }
        return left;
    }
}
