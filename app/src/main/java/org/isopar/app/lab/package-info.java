/** The Element Lab, and the working of a small model. */
package org.isopar.app.lab;
