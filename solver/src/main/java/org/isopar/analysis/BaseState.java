package org.isopar.analysis;

import org.isopar.assembly.Applied;
import org.isopar.assembly.Structure;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.model.Loading;

/**
 * The equilibrium that the static steps so far have left, which the next step starts from.
 *
 * @param loading what acts in it
 */
record BaseState(Snapshot snapshot, Loading loading) {
    static BaseState atRest(Structure structure) {
        Applied none = Applied.none(structure);
        return new BaseState(
                new Snapshot(
                        "",
                        Snapshot.Measure.CASE,
                        0,
                        none.forces().clone(),
                        none.forces().clone(),
                        none),
                Loading.none(structure.model()));
    }

    /** The stiffness against small motions about this state, with that of the ground's springs. */
    SymmetricMatrix stiffness(Equations equations) {
        SymmetricMatrix stiffness = equations.emptyMatrix();
        equations.assembler().assemble(snapshot.displacements(), snapshot.applied(), stiffness);
        equations.assembler().groundSprings(snapshot.displacements(), stiffness);
        return stiffness;
    }
}
