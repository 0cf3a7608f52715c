package org.isopar.app.trust;

import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.isopar.analysis.Finding;

/** One finding: its title, its verdict and its numbers. */
final class FindingView extends VBox {
    FindingView(Finding finding, boolean titled) {
        super(4);
        if (titled) {
            Label title = new Label(finding.title());
            title.getStyleClass().add("text-bold");
            getChildren().add(title);
        }
        if (!finding.verdict().isEmpty()) {
            Label verdict = new Label(finding.verdict());
            verdict.setWrapText(true);
            verdict.setMinHeight(USE_PREF_SIZE);
            getChildren().add(verdict);
        }
        GridPane facts = new GridPane();
        facts.setHgap(12);
        for (Finding.Fact fact : finding.facts()) {
            Label label = new Label(fact.label());
            label.getStyleClass().add("text-muted");
            facts.addRow(facts.getRowCount(), label, new Label(fact.text()));
        }
        getChildren().add(facts);
    }
}
