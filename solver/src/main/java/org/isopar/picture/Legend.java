package org.isopar.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.display.Contours;
import org.isopar.display.Readout;
import org.isopar.model.View;
import org.isopar.result.Frame;
import org.isopar.result.GaussPoints;
import org.isopar.result.ScalarFields;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;

/**
 * What the colours mean.
 *
 * @param bands from least to greatest
 * @param labels evenly spaced from the least to the greatest
 * @param notes lines to write below
 */
public record Legend(String title, String unit, List<Integer> bands, List<String> labels, List<String> notes) {
    /** The pixels that the viewport keeps free for it. */
    public static final double WIDTH = 150;

    /** How many steps a smooth legend is labelled in. */
    static final int STEPS = 12;

    static Legend of(Contours contours, List<Integer> bands, View view) {
        int steps = view.bands() == View.Bands.SMOOTH ? STEPS : bands.size();
        Readout readout = Readout.of(contours);
        double least = contours.range().low() / readout.size();
        double greatest = contours.range().high() / readout.size();
        String unit = readout.symbol();
        Frame frame = contours.results().frame();
        List<String> notes =
                new ArrayList<>(frame.caption(contours.results().model().units()));
        if (!ScalarFields.isOwn(frame, contours.results().model())) {
            notes.add(
                    frame.measure().isMode()
                            ? "Size is arbitrary"
                            : contours.magnification() == 0
                                    ? "Undeformed"
                                    : "Deformation × " + Numbers.brief(contours.magnification()));
        }
        if (view.sampling() != null
                && (view.sampling() == View.Sampling.PER_ELEMENT || GaussPoints.suit(contours.field()))) {
            notes.add(Texts.label(view.sampling()));
        }
        if (contours.greatest().value() > contours.range().high()
                || contours.least().value() < contours.range().low()) {
            notes.add("Values go beyond");
        }
        if (contours.isUniform()) {
            return new Legend(
                    contours.field().label(),
                    unit,
                    List.of(bands.get((int) (contours.share(contours.least().value()) * bands.size()))),
                    Collections.nCopies(2, Numbers.brief(greatest)),
                    notes);
        }
        // Every label is rounded at the same decimal place, which is fine enough to tell neighbours apart.
        double grain = Math.pow(10, Math.floor(Math.log10((greatest - least) / steps)) - 2);
        return new Legend(
                contours.field().label(),
                unit,
                bands,
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> least + (greatest - least) * i / steps)
                        .mapToObj(value -> Numbers.rounded(Math.rint(value / grain) * grain, Math.max(4, (int)
                                Math.log10(Math.abs(value) / grain))))
                        .toList(),
                notes);
    }

    public static Legend ofQuality(List<Integer> bands) {
        return new Legend(
                "Scaled Jacobian",
                "",
                bands,
                IntStream.rangeClosed(0, bands.size())
                        .mapToObj(i -> Numbers.brief((double) i / bands.size()))
                        .toList(),
                List.of("1 is ideal"));
    }
}
