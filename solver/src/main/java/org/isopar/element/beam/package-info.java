/** Elements on lines: springs, bars, beams and the shell of revolution. */
package org.isopar.element.beam;
