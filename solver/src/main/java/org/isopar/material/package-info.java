/** How stress follows from strain. Components run xx, yy, zz, xy, yz, zx, with engineering shear strains. */
package org.isopar.material;
