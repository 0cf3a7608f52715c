package org.isopar.app.workbench;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.isopar.app.action.Action;
import org.isopar.app.action.FxControls;
import org.isopar.app.action.FxRefresh;
import org.isopar.app.recovery.Offer;

/** The start page's offer of work that was not saved. It takes no room when there is none. */
final class RecoveryView extends VBox {
    /** Older ones move up as these are dealt with. */
    private static final int MOST_SHOWN = 3;

    private final Workbench workbench;
    private final FxControls controls;
    private List<Offer> shown = List.of();

    RecoveryView(Workbench workbench, FxControls controls) {
        this.workbench = workbench;
        this.controls = controls;
        setId("recovery");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        workbench.session().onChange(FxRefresh.coalesced(this::refresh));
        refresh();
    }

    private void refresh() {
        List<Offer> offers = workbench.recovery().offers();
        if (offers.equals(shown)) {
            return;
        }
        shown = offers;
        setVisible(!offers.isEmpty());
        getChildren().setAll(label("Isopar ended before this work was saved", "form-heading"));
        offers.stream().limit(MOST_SHOWN).map(this::row).forEach(getChildren()::add);
        if (offers.size() > MOST_SHOWN) {
            getChildren().add(label("And " + (offers.size() - MOST_SHOWN) + " older", "help"));
        }
    }

    private Node row(Offer offer) {
        VBox text = new VBox(label(offer.origin().name(), "topic"), label(offer.detail(), "help"));
        HBox.setHgrow(text, Priority.ALWAYS);
        ButtonBase recover = controls.button(
                Action.of(
                        "recover",
                        "Recover",
                        "Opens the work as it was",
                        () -> workbench.files().recover(offer)),
                true);
        recover.getStyleClass().add("accent");
        ButtonBase discard = controls.button(
                Action.of(
                        "discard",
                        "Discard",
                        "Deletes the unsaved work for good",
                        () -> workbench.recovery().discard(offer)),
                true);
        // The next offer moves into this place, and the second click of a double one must not discard that too.
        discard.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getClickCount() > 1) {
                event.consume();
            }
        });
        HBox row = new HBox(8, text, recover, discard);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        return label;
    }
}
