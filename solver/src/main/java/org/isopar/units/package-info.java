/** Quantities, unit systems, expressions, and the one parser and formatter of numbers. */
package org.isopar.units;
