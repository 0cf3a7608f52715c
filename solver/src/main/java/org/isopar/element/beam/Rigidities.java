package org.isopar.element.beam;

import static org.isopar.material.MaterialPoint.XX;
import static org.isopar.material.MaterialPoint.XY;
import static org.isopar.material.MaterialPoint.YY;

import org.isopar.element.CellState;
import org.isopar.material.CrossSection;
import org.isopar.material.MaterialPoint;

/** What a section resists with, along and about its three axes: EA, GA_y, GA_z, GJ, EI_y and EI_z. */
final class Rigidities {
    final double[] values = new double[6];
    double youngsModulus;
    double shearModulus;

    private final MaterialPoint atRest = new MaterialPoint();

    void refresh(CellState cell) {
        cell.law.respondInPlaneStress(atRest);
        double[] tangent = atRest.tangent;
        // A fibre is free to contract sideways, so the stress across it is condensed out too.
        youngsModulus = tangent[6 * XX + XX] - tangent[6 * XX + YY] * tangent[6 * YY + XX] / tangent[6 * YY + YY];
        shearModulus = tangent[6 * XY + XY];
        CrossSection section = cell.member.section();
        values[0] = youngsModulus * section.area();
        values[1] = shearModulus * section.shearAreaY();
        values[2] = shearModulus * section.shearAreaZ();
        values[3] = shearModulus * section.torsion();
        values[4] = youngsModulus * section.secondMomentY();
        values[5] = youngsModulus * section.secondMomentZ();
    }
}
