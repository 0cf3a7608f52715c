package org.isopar.lab;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.isopar.units.Numbers;

/** The forms in which a matrix is copied. LaTeX has five digits, and the others all of them. */
public enum MatrixText {
    CSV("CSV"),
    LATEX("LaTeX"),
    MATLAB("MATLAB"),
    NUMPY("NumPy");

    /** Beyond this, amsmath must be told how many columns to expect. */
    private static final int LATEX_COLUMNS = 10;

    private final String label;

    MatrixText(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String of(Matrix matrix) {
        int columns = matrix.columns().size();
        return switch (this) {
            case CSV -> join(matrix, Numbers::exact, ",", "\n") + "\n";
            case LATEX ->
                (columns > LATEX_COLUMNS ? "\\setcounter{MaxMatrixCols}{" + columns + "}\n" : "")
                        + "\\begin{bmatrix}\n" + join(matrix, MatrixText::typeset, " & ", " \\\\\n")
                        + "\n\\end{bmatrix}\n";
            case MATLAB -> matrix.symbol() + " = [\n  " + join(matrix, Numbers::exact, ", ", ";\n  ") + "\n];\n";
            case NUMPY ->
                matrix.symbol() + " = np.array([\n    [" + join(matrix, Numbers::exact, ", ", "],\n    [")
                        + "],\n], dtype=float)\n";
        };
    }

    private static String typeset(double value) {
        return Numbers.rounded(value, 5).replaceFirst("e(.*)", " \\\\times 10^{$1}");
    }

    private static String join(Matrix matrix, DoubleFunction<String> number, String across, String down) {
        return Arrays.stream(matrix.values())
                .map(row -> Arrays.stream(row).mapToObj(number).collect(Collectors.joining(across)))
                .collect(Collectors.joining(down));
    }
}
