/** One model in several forms side by side, and the lessons that are made of that. */
package org.isopar.app.compare;
