package org.isopar.app.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.isopar.app.action.Entry;
import org.isopar.app.action.FxControls;
import org.isopar.app.action.FxRefresh;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.properties.PropertiesView;
import org.isopar.lab.sheet.Sheet;
import org.isopar.picture.Colours;

/** The Element Lab or the working, as a whole page: its tabs, its form, and the present sheet. */
public final class SheetsView extends BorderPane {
    private final Sheets sheets;
    private final Session session;
    private final Supplier<Colours> colours;
    private final ProgressIndicator busy = new ProgressIndicator();
    private final Label caption = new Label();
    private final DrawingsView drawings;
    private final MatricesView matrices;
    private final PropertiesView form;
    private final VBox side = new VBox();
    private final BorderPane body = new BorderPane();
    private List<Object> drawn = List.of();

    /** {@code tools} stand at the right of the title bar, each while it is enabled. */
    public SheetsView(
            Sheets sheets,
            Session session,
            List<Entry> tools,
            FxControls controls,
            Dialogs dialogs,
            Supplier<Colours> colours) {
        this.sheets = sheets;
        this.session = session;
        this.colours = colours;
        drawings = new DrawingsView(sheets);
        matrices = new MatricesView(session, dialogs);
        form = new PropertiesView(session, sheets::rows, controls, this::requestFocus);
        form.setId("sheet-form");
        side.getStyleClass().add("sheet-side");
        side.getChildren().add(form);
        // A size that is asked for in the middle of a layout pass would be lost.
        Runnable fitForm = FxRefresh.coalesced(
                () -> form.setPrefHeight(form.getContent().getLayoutBounds().getHeight() + 4));
        form.getContent().layoutBoundsProperty().addListener((property, before, now) -> fitForm.run());
        VBox.setVgrow(drawings, Priority.ALWAYS);
        caption.setId("caption");
        caption.setWrapText(true);
        caption.setMaxWidth(Double.MAX_VALUE);
        body.setTop(caption);
        body.setMinSize(0, 0);
        body.widthProperty().addListener((property, before, now) -> shareRoom());
        setTop(bar(tools, controls));
        setLeft(side);
        setCenter(body);
        session.onChange(FxRefresh.coalesced(this::refresh));

        refresh();
    }

    private Node bar(List<Entry> entries, FxControls controls) {
        Label title = new Label(sheets.title());
        title.getStyleClass().add("page-title");
        title.setMinWidth(USE_PREF_SIZE);
        busy.setMaxSize(18, 18);
        busy.setMinSize(18, 18);
        HBox name = new HBox(8, title, busy);
        SegmentedButton tabs = new SegmentedButton(sheets.tabs().stream()
                .map(action -> (ToggleButton) controls.button(action, true))
                .toArray(ToggleButton[]::new));
        tabs.getButtons().forEach(button -> button.getStyleClass().add("step"));
        tabs.setToggleGroup(null);
        HBox tools = new HBox(4, entries.stream().map(controls::tool).toArray(Node[]::new));
        for (Node tool : tools.getChildren()) {
            tool.visibleProperty().bind(tool.disabledProperty().not());
            tool.managedProperty().bind(tool.visibleProperty());
        }
        Stream.of(name, tools).forEach(box -> box.setAlignment(Pos.CENTER_LEFT));
        BorderPane bar = new BorderPane(tabs, null, tools, null, name);
        bar.getStyleClass().addAll("step-bar", "page-bar");
        return bar;
    }

    private void refresh() {
        FxControls.refresh(getTop());
        Optional<Sheets.Shown> shown = sheets.shown();
        busy.setVisible(sheets.isBusy());
        List<Object> now = List.of(shown, colours.get(), session.zoom());
        if (now.equals(drawn)) {
            return;
        }
        drawn = now;
        Sheet sheet = shown.map(Sheets.Shown::sheet).orElseGet(() -> Sheet.of("", List.of(), List.of()));
        caption.setText(sheet.caption());
        caption.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), sheet.isWarning());
        drawings.show(sheet.drawings(), colours.get(), session.zoom());
        matrices.show(sheet.matrices(), colours.get(), session.zoom());
        arrange(
                shown.map(Sheets.Shown::layout).orElse(Sheets.Layout.DRAWINGS_ABOVE),
                !sheet.matrices().isEmpty());
        shareRoom();
    }

    /** A drawing that is being dragged must stay where it is, so nothing moves unless the layout changes. */
    private void arrange(Sheets.Layout layout, boolean tabled) {
        boolean numbers = layout == Sheets.Layout.NUMBERS;
        Node centre = numbers ? matrices : drawings;
        if (!centre.equals(body.getCenter())) {
            side.getChildren().remove(drawings);
            body.setRight(null);
            body.setBottom(null);
            body.setCenter(centre);
            if (numbers) {
                side.getChildren().add(drawings);
            }
        }
        VBox.setVgrow(form, numbers ? Priority.NEVER : Priority.ALWAYS);
        Node right = layout == Sheets.Layout.SIDE_BY_SIDE && tabled ? matrices : null;
        Node bottom = layout == Sheets.Layout.DRAWINGS_ABOVE && tabled ? matrices : null;
        body.setBottom(bottom == null ? null : body.getBottom());
        body.setRight(right);
        body.setBottom(bottom);
    }

    private void shareRoom() {
        matrices.setPrefViewportHeight(146 * session.zoom());
        matrices.setPrefViewportWidth(Math.min(0.45 * body.getWidth(), matrices.wantedWidth()));
    }
}
