/** The pages of the Element Lab and of the working: their words, drawings and matrices, with no window. */
package org.isopar.lab.sheet;
