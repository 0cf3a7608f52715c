package org.isopar.app.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.isopar.app.action.FxIcons;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Dialogs;
import org.isopar.app.plot.FxPen;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Matrix;
import org.isopar.lab.MatrixText;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.units.Numbers;

/** A matrix under its title and its menu for copying. A large one scrolls under the names of its rows and columns. */
final class MatrixView extends BorderPane {
    private static final double ROW = 22;
    private static final double TYPE = 13;

    /** The width of a digit, and of the gap between columns. */
    private static final double DIGIT = 8.3;

    private static final double GAP = 12;
    private static final double BAR = 12;

    private final Label title = new Label();
    private final BorderPane heading;
    private final Canvas canvas = new Canvas();
    private final Pane numbers = new Pane(canvas);
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private Matrix matrix;
    private Colours colours = new Colours(false);
    private double zoom = 1;
    private double names;
    private double column;

    /** The first lit entry, counted row by row, and whether it has still to be scrolled into sight. */
    private int firstLit = -1;

    private boolean seeking;

    MatrixView(Matrix first, Session session, Dialogs dialogs) {
        matrix = first;
        MenuButton copy = new MenuButton("", FxIcons.of("mdi2c-content-copy"));
        copy.setId("copy-" + first.symbol());
        copy.setAccessibleText("Copy");
        copy.setTooltip(new Tooltip("Copy"));
        copy.getStyleClass().addAll("flat", "button-icon", "no-arrow");
        for (MatrixText form : MatrixText.values()) {
            MenuItem item = new MenuItem("Copy as " + form.label());
            item.setOnAction(event -> {
                dialogs.setClipboard(form.of(matrix));
                session.inform("Copied " + matrix.symbol() + " as " + form.label() + ".");
            });
            copy.getItems().add(item);
        }
        title.getStyleClass().add("topic");
        heading = new BorderPane(title, null, copy, null, null);
        setAlignment(title, Pos.CENTER_LEFT);
        down.setOrientation(Orientation.VERTICAL);
        for (ScrollBar bar : List.of(across, down)) {
            bar.managedProperty().bind(bar.visibleProperty());
            bar.valueProperty().addListener((property, before, now) -> draw());
            bar.setUnitIncrement(ROW);
        }
        canvas.setManaged(false);
        numbers.layoutBoundsProperty().addListener((property, before, now) -> draw());
        numbers.setOnScroll(event -> {
            if (scroll(across, event.getDeltaX()) || scroll(down, event.getDeltaY())) {
                event.consume();
            }
        });
        getStyleClass().add("matrix");
        setTop(heading);
        setCenter(numbers);
        setRight(down);
        setBottom(across);
    }

    void show(Matrix next, Colours theme, double magnified) {
        matrix = next;
        colours = theme;
        zoom = magnified;
        title.setText(next.title());
        names = widthOf(next.rows().stream());
        column = widthOf(Stream.concat(
                next.columns().stream(),
                Arrays.stream(next.values())
                        .flatMapToDouble(Arrays::stream)
                        .distinct()
                        .mapToObj(MatrixView::text)));
        int count = next.columns().size();
        int lit = IntStream.range(0, count * next.rows().size())
                .filter(at -> next.marks().at(at / count, at % count) == Matrix.Mark.LIT)
                .findFirst()
                .orElse(-1);
        seeking = lit >= 0 && (seeking || lit != firstLit);
        firstLit = lit;
        draw();
    }

    /** Keeps its rows level with those of another. */
    void scrollWith(MatrixView other) {
        down.valueProperty().bindBidirectional(other.down.valueProperty());
    }

    /** How wide it is when nothing is hidden. */
    double wholeWidth() {
        return Math.max(zoom * contentWidth(), heading.prefWidth(-1))
                + getInsets().getLeft()
                + getInsets().getRight();
    }

    /** Takes the size that shows it whole, or as much of that as there is room for. */
    void fit(double width, double height) {
        double whole = zoom * contentHeight()
                + heading.prefHeight(-1)
                + getInsets().getTop()
                + getInsets().getBottom();
        down.setVisible(whole + (wholeWidth() > width ? BAR : 0) > height);
        double wide = wholeWidth() + (down.isVisible() ? BAR : 0);
        across.setVisible(wide > width);
        resize(Math.ceil(Math.min(width, wide)), Math.ceil(Math.min(height, whole + (across.isVisible() ? BAR : 0))));
    }

    private void draw() {
        Pen pen = new FxPen(canvas, Camera.INITIAL.resized(numbers.getWidth(), numbers.getHeight()), colours, zoom);
        double width = pen.camera().width();
        double height = pen.camera().height();
        if (seeking && height > 2 * ROW) {
            seeking = false;
            int row = firstLit / matrix.columns().size();
            reveal(
                    across,
                    column * (firstLit % matrix.columns().size()),
                    contentWidth() - width,
                    width - names - 4 * column);
            reveal(down, ROW * row, contentHeight() - height, height - 5 * ROW);
        }
        double left = names - range(across, contentWidth(), width);
        double top = ROW - range(down, contentHeight(), height);
        int[] rows = seen(matrix.rows().size(), top, ROW, height);
        int[] columns = seen(matrix.columns().size(), left, column, width);
        int paper = colours.get("background");
        pen.block(paper, 0, 0, width, height);
        pen.font(TYPE, false);
        for (int i : rows) {
            for (int j : columns) {
                Matrix.Mark mark = matrix.marks().at(i, j);
                Vec2 end = new Vec2(left + (j + 1) * column - GAP / 2, top + (i + 0.5) * ROW);
                if (mark != Matrix.Mark.PLAIN) {
                    int wash = colours.get(mark == Matrix.Mark.LIT ? "selection" : "support");
                    pen.block(Colours.mix(paper, wash, 0.2), left + j * column, top + i * ROW, column + 0.5, ROW + 0.5);
                }
                pen.ink(matrix.at(i, j) == 0 || mark == Matrix.Mark.STRUCK ? "faint" : "text", 1)
                        .text(text(matrix.at(i, j)), end, Pen.Align.RIGHT);
                if (mark == Matrix.Mark.STRUCK) {
                    pen.ink("support", 0.7).line(end, end.minus(new Vec2(column - GAP, 0)));
                }
            }
        }
        int margin = colours.get("grid");
        pen.block(margin, 0, 0, width, ROW);
        pen.ink("text", 1);
        for (int j : columns) {
            pen.text(matrix.columns().get(j), new Vec2(left + (j + 1) * column - GAP / 2, ROW / 2), Pen.Align.RIGHT);
        }
        pen.block(margin, 0, 0, names, height);
        for (int i : rows) {
            pen.text(matrix.rows().get(i), new Vec2(GAP / 2, top + (i + 0.5) * ROW), Pen.Align.LEFT);
        }
        pen.block(margin, 0, 0, names, ROW);
    }

    private double contentWidth() {
        return names + column * matrix.columns().size();
    }

    private double contentHeight() {
        return ROW * (matrix.rows().size() + 1);
    }

    /** Sets how far a bar can scroll, and returns how far it has. */
    private static double range(ScrollBar bar, double content, double room) {
        bar.setMax(Math.max(0, content - room));
        bar.setVisibleAmount(bar.getMax() * room / content);
        bar.setBlockIncrement(room / 2);
        return bar.isVisible() ? Math.min(bar.getValue(), bar.getMax()) : 0;
    }

    /** Scrolls to a place, unless it lies within some pixels of the start of what is in sight. */
    private static void reveal(ScrollBar bar, double place, double most, double within) {
        if (place < bar.getValue() || place > bar.getValue() + within) {
            bar.setValue(Math.max(0, Math.min(most, place)));
        }
    }

    private static boolean scroll(ScrollBar bar, double pixels) {
        double before = bar.getValue();
        bar.setValue(bar.isVisible() ? Math.max(0, Math.min(bar.getMax(), before - pixels)) : before);
        return bar.getValue() != before;
    }

    private static int[] seen(int count, double start, double step, double room) {
        return IntStream.range(0, count)
                .filter(i -> start + (i + 1) * step > 0 && start + i * step < room)
                .toArray();
    }

    private static double widthOf(Stream<String> texts) {
        return GAP
                + DIGIT
                        * texts.mapToDouble(text -> text.length()
                                        - 0.4
                                                * text.chars()
                                                        .filter(c -> ".-: ".indexOf(c) >= 0)
                                                        .count())
                                .max()
                                .orElse(1);
    }

    /** A count keeps all its digits. */
    private static String text(double value) {
        return value == Math.rint(value) && value % 1000 != 0 && Math.abs(value) < 1e9
                ? String.valueOf((long) value)
                : Numbers.brief(value);
    }
}
