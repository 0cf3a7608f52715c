/**
 * Reads and writes the {@code .inp} decks of Abaqus and CalculiX. {@link org.isopar.io.inp.InpReader} and
 * {@link org.isopar.io.inp.InpWriter} are the ways in.
 */
package org.isopar.io.inp;
