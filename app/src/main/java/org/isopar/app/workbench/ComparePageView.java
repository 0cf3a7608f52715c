package org.isopar.app.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.isopar.app.action.FxControls;
import org.isopar.app.action.FxRefresh;
import org.isopar.app.compare.CompareViewModel;
import org.isopar.app.compare.PanesView;
import org.isopar.app.document.Session;
import org.isopar.app.plot.PlotView;
import org.isopar.app.properties.PropertiesView;
import org.isopar.model.Model;

/** A comparison or a lesson: its words or its form, the pictures under their sliders, and the chart with its table. */
final class ComparePageView extends BorderPane {
    private final Workbench workbench;
    private final CompareViewModel compare;
    private final Label title = new Label();
    private final Label failure = new Label();
    private final ProgressIndicator busy = new ProgressIndicator();
    private final PanesView panes = new PanesView();
    private final PlotView plot = new PlotView();
    private final TextTableView table;
    private final SplitPane below = new SplitPane();
    private final SplitPane stack = new SplitPane();

    ComparePageView(Workbench workbench, FxControls controls) {
        this.workbench = workbench;
        compare = workbench.compare();
        Session session = workbench.session();
        table = new TextTableView("comparison", session, workbench.dialogs(), null);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        plot.setId("comparison-plot");
        title.getStyleClass().add("page-title");
        busy.setMaxSize(18, 18);
        HBox name = new HBox(12, title, busy);
        name.setAlignment(Pos.CENTER_LEFT);
        HBox tools = new HBox(
                4,
                workbench.actions().menu("bar.comparison").stream()
                        .map(controls::tool)
                        .toArray(Node[]::new));
        tools.getChildren().stream()
                .filter(ButtonBase.class::isInstance)
                .forEach(button ->
                        button.visibleProperty().bind(button.disabledProperty().not()));
        tools.getChildren().forEach(button -> button.managedProperty().bind(button.visibleProperty()));
        BorderPane bar = new BorderPane(null, null, tools, null, name);
        bar.getStyleClass().addAll("step-bar", "page-bar");
        setTop(bar);

        PropertiesView words = new PropertiesView(session, compare::rows, controls, panes::requestFocus);
        PropertiesView sliders = new PropertiesView(session, compare::controls, controls, panes::requestFocus);
        words.setId("lesson");
        sliders.setId("controls");
        sliders.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sliders.setFitToHeight(true);
        sliders.setMinHeight(USE_PREF_SIZE);
        failure.setWrapText(true);
        failure.getStyleClass().add("form-warning");
        failure.visibleProperty().bind(failure.textProperty().isNotEmpty());
        stack.getItems().add(new StackPane(panes, failure));
        stack.setOrientation(Orientation.VERTICAL);
        SplitPane columns = new SplitPane(new BorderPane(words, null, null, sliders, null), stack);
        columns.setDividerPositions(0.3);
        setCenter(columns);
        session.onChange(FxRefresh.coalesced(this::refresh));
        refresh();
    }

    private void refresh() {
        Model model = workbench.session().model();
        title.setText(model.lesson() == null ? "Compare" : Objects.requireNonNullElse(model.title(), "Lesson"));
        busy.setVisible(compare.isBusy());
        failure.setText(compare.failure());
        panes.show(
                compare.pictures().orElse(null),
                workbench.viewport().colours(),
                workbench.session().zoom());
        List<Node> wanted = new ArrayList<>();
        compare.plot().ifPresent(shown -> {
            plot.show(shown, compare.marked(), compare::pick);
            wanted.add(plot);
        });
        compare.table()
                .filter(shown -> wanted.isEmpty() || workbench.session().zoom() == 1)
                .ifPresent(shown -> {
                    table.show(shown);
                    wanted.add(table);
                });
        if (!wanted.equals(below.getItems())) {
            below.getItems().setAll(wanted);
            below.setDividerPositions(0.53);
        }
        if (stack.getItems().size() == 1) {
            stack.getItems().add(below);
            stack.setDividerPositions(0.62);
        }
        FxControls.refresh(getTop());
    }
}
