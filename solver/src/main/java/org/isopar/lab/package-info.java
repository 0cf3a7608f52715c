/** The numbers of the Element Lab, and the working of a small model, from the solver's own formulations. */
package org.isopar.lab;
