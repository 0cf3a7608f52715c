package org.isopar.io.inp;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.model.Material;
import org.isopar.model.Medium;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/** Writes the materials and sections of a model that is {@link Writable}. */
final class SectionCards {
    private final Structure structure;
    private final MeshCards sets;
    private final DeckText deck;
    private final MaterialCards materials;
    private final BodyCards bodies;

    SectionCards(Structure structure, MeshCards sets, DeckText deck) {
        this.structure = structure;
        this.sets = sets;
        this.deck = deck;
        this.materials = new MaterialCards(structure.model(), deck);
        this.bodies = new BodyCards(structure, sets, materials, deck);
    }

    void write(Obstacles obstacles) {
        structure.model().materials().forEach(material -> obstacles.attempt(material, () -> materials.write(material)));
        IntStream.range(0, structure.mesh().cellCount())
                .boxed()
                .collect(Collectors.groupingBy(structure::sectionIndex, TreeMap::new, Collectors.toList()))
                .forEach((index, cells) -> {
                    Section section = structure.model().sections().get(index);
                    obstacles.attempt(section, () -> section(section, cells));
                });
        bodies.writeNodalThickness();
    }

    private void section(Section section, List<Integer> cells) {
        if (section instanceof Section.OnBodies body) {
            bodies.write(body, cells);
        } else if (section instanceof Section.Spring spring) {
            deck.keyword("*SPRING, ELSET=" + sets.elementSet(section, cells));
            deck.data("");
            deck.data(DeckText.pointed(structure.scope().value(spring.stiffness(), Quantity.FORCE_PER_LENGTH)));
        } else if (section instanceof Section.Bar bar
                && structure.model().material(bar.material()).orElseThrow() instanceof Medium) {
            bar(bar, cells);
        } else if (!(structure.model().material(section.material()).orElseThrow()
                instanceof Material.Isotropic material)) {
            throw new InputException(
                    section.title()
                            + " cannot be written to a deck, where a member is isotropic. Give it such a material.",
                    section.name());
        } else if (section instanceof Section.Beam beam) {
            new BeamCards(structure, sets, materials, deck).write(beam, material, cells);
        } else {
            bar((Section.Bar) section, cells);
        }
    }

    private void bar(Section.Bar bar, List<Integer> cells) {
        deck.keyword("*SOLID SECTION, ELSET=" + sets.elementSet(bar, cells) + ", MATERIAL="
                + materials.name(bar.material()));
        deck.data(structure.scope().value(bar.area(), Quantity.AREA));
    }
}
