package org.isopar.app.workbench;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.isopar.app.trust.ChecksView;
import org.isopar.app.trust.StudiesView;
import org.isopar.app.trust.TrustViewModel;

/** The Checks and Studies tabs. Each is brought up to date only while it is in sight. */
final class TrustTabsView {
    private final TrustViewModel trust;
    private final ChecksView checks;
    private final StudiesView studies;
    private final Tab checksTab;
    private final Tab studiesTab;
    private int requests;

    TrustTabsView(Workbench workbench, TabPane pane) {
        trust = workbench.trust();
        checks = new ChecksView(trust);
        studies = new StudiesView(trust, workbench.session());
        checksTab = new Tab("Checks", checks);
        studiesTab = new Tab("Studies", studies);
        pane.getTabs().addAll(pane.getTabs().size() - 1, List.of(checksTab, studiesTab));
        Stream.of(checksTab, studiesTab).forEach(tab -> tab.setOnSelectionChanged(event -> refresh()));
    }

    /** Whether either is in sight. */
    javafx.beans.binding.BooleanBinding open() {
        return checksTab.selectedProperty().or(studiesTab.selectedProperty());
    }

    void refresh() {
        if (requests != trust.studyRequests()) {
            requests = trust.studyRequests();
            studiesTab.getTabPane().getSelectionModel().select(studiesTab);
        }
        if (checksTab.isSelected()) {
            checks.refresh();
        } else if (studiesTab.isSelected()) {
            studies.refresh();
        }
    }
}
