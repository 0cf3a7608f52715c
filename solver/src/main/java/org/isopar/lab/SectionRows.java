package org.isopar.lab;

import java.util.List;
import org.isopar.element.Dof;
import org.isopar.element.SectionForce;
import org.isopar.model.Records;

/** The forces on a member's sections, as rows of a matrix. */
final class SectionRows {
    private SectionRows() {}

    /** Those that a member with some freedoms can carry. */
    static List<SectionForce> of(List<Dof> dofs) {
        if (dofs.contains(Dof.RX)) {
            return List.of(SectionForce.values()).subList(0, 6);
        }
        return dofs.contains(Dof.RZ)
                ? List.of(SectionForce.AXIAL, SectionForce.SHEAR_Y, SectionForce.MOMENT_Z)
                : List.of(SectionForce.AXIAL);
    }

    static List<String> names(List<SectionForce> forces) {
        return forces.stream().map(force -> Records.words(force.name(), " ")).toList();
    }
}
