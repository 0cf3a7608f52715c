package org.isopar.app.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Dialogs;
import org.isopar.lab.Matrix;
import org.isopar.picture.Colours;

/** The matrices of a sheet, in lines like words. A matrix leaves room beside it for a vector that follows it. */
final class MatricesView extends ScrollPane {
    private static final double GAP = 12;

    private final Session session;
    private final Dialogs dialogs;
    private final List<MatrixView> views = new ArrayList<>();
    private List<Matrix> shown = List.of();
    private double widest;
    private final Pane flow = new Pane() {
        @Override
        protected void layoutChildren() {
            setMinHeight(arrange(getWidth(), getViewportBounds().getHeight()));
        }
    };

    MatricesView(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        setId("matrices");
        flow.setPrefSize(0, 0);
        setContent(flow);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        viewportBoundsProperty().addListener((property, before, now) -> flow.requestLayout());
    }

    void show(List<Matrix> matrices, Colours colours, double zoom) {
        if (!symbols(matrices).equals(symbols(shown))) {
            views.clear();
            matrices.forEach(matrix -> views.add(new MatrixView(matrix, session, dialogs)));
            flow.getChildren().setAll(views);
            setVvalue(0);
            widest = 0;
            IntStream.range(0, views.size())
                    .filter(i -> isPaired(matrices, i))
                    .forEach(i -> views.get(i).scrollWith(views.get(i + 1)));
        }
        shown = matrices;
        IntStream.range(0, views.size()).forEach(i -> views.get(i).show(matrices.get(i), colours, zoom));
        flow.requestLayout();
    }

    /** The width that shows each matrix whole. It grows in steps and never shrinks, so that it is steady in a drag. */
    double wantedWidth() {
        applyCss();
        double whole = views.stream().mapToDouble(MatrixView::wholeWidth).max().orElse(0) + 4 * GAP;
        widest = whole > widest ? 1.08 * whole : widest;
        return widest;
    }

    private static boolean isPaired(List<Matrix> matrices, int first) {
        return first + 1 < matrices.size()
                && matrices.get(first + 1).columns().size() == 1
                && matrices.get(first + 1).rows().equals(matrices.get(first).rows());
    }

    /** Places each matrix, and returns the height of all. */
    private double arrange(double width, double height) {
        double x = GAP;
        double y = GAP;
        double bottom = 0;
        for (int i = 0; i < views.size(); i++) {
            double beside = isPaired(shown, i) ? views.get(i + 1).wholeWidth() + 2 * GAP + 2 : 0;
            MatrixView view = views.get(i);
            view.fit(Math.max(120, width - 2 * GAP - beside), Math.max(120, height - 2 * GAP));
            if (x > GAP && x + view.getWidth() + beside + GAP > width) {
                x = GAP;
                y = bottom + GAP;
            }
            view.relocate(x, y);
            x += view.getWidth() + GAP;
            bottom = Math.max(bottom, y + view.getHeight());
        }
        return bottom + GAP;
    }

    private static List<String> symbols(List<Matrix> matrices) {
        return matrices.stream().map(Matrix::symbol).toList();
    }
}
