/** Springs, bars and beams. */
package org.isopar.element.beam;
