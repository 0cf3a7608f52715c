package org.isopar.app.trust;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.isopar.analysis.Finding;
import org.isopar.wording.Texts;

/** The checks of the last run, side by side. */
public final class ChecksView extends ScrollPane {
    private final TrustViewModel trust;
    private final FlowPane cards = new FlowPane(20, 12);
    private List<Object> shown = List.of();

    public ChecksView(TrustViewModel trust) {
        this.trust = trust;
        setId("checks");
        setFitToWidth(true);
        setContent(cards);
        cards.setPadding(new Insets(8, 12, 8, 12));
        cards.setRowValignment(javafx.geometry.VPos.TOP);
    }

    public void refresh() {
        List<Finding> checks = trust.checks();
        if (!shown.equals(List.of(checks, trust.isStale()))) {
            shown = List.of(checks, trust.isStale());
            cards.getChildren().clear();
            cards.setDisable(trust.isStale());
            for (Finding finding : checks) {
                FindingView card = new FindingView(finding, true);
                card.setMaxWidth(280);
                cards.getChildren().add(card);
            }
            if (checks.isEmpty()) {
                cards.getChildren().add(new Label(Texts.help("trust.noChecks")));
            }
        }
    }
}
