/** Reference shapes, interpolation, quadrature and the Jacobian map. There is no physics here. */
package org.isopar.shape;
