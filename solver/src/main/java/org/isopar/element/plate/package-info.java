/** Plates in the xy plane, which bend but do not stretch. */
package org.isopar.element.plate;
