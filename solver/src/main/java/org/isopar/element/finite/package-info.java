/** Large displacements of plane, axisymmetric and solid elements, and the co-rotated frame that carries any other. */
package org.isopar.element.finite;
