/** The outline of the model, with a mark on each part for done, missing or out of date. */
package org.isopar.app.tree;
