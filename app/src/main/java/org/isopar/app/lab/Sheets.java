package org.isopar.app.lab;

import java.util.List;
import java.util.Optional;
import org.isopar.app.action.Action;
import org.isopar.app.form.FormRow;
import org.isopar.lab.sheet.Sheet;
import org.isopar.linalg.Vec3;

/** A view model whose pages are {@link Sheet}s. */
public interface Sheets {
    /** How a page shares its room. */
    enum Layout {
        /** The drawings fill it, above any tables. */
        DRAWINGS_ABOVE,
        /** The tables stand to the right of the drawings. */
        SIDE_BY_SIDE,
        /** The matrices fill it, and the drawing is small, under the form. */
        NUMBERS
    }

    /**
     * A sheet that has been worked out.
     *
     * @param page that it belongs to, which may no longer be the one that is asked for
     */
    record Shown(Enum<?> page, Sheet sheet, Layout layout) {}

    String title();

    /** A switch for each page. */
    List<Action> tabs();

    List<FormRow> rows();

    /** The newest sheet. */
    Optional<Shown> shown();

    boolean isBusy();

    /** Moves a handle of a drawing. */
    void drag(int handle, Vec3 to);

    /** Chooses a part of a drawing. */
    void pick(int part);
}
