/**
 * Drawing and changing a sketch. {@link org.isopar.geometry.edit.SketchEditor} is the way in: each of its edits changes
 * a draft, which is then put in order so that curves meet only at shared points and regions keep their ids.
 */
package org.isopar.geometry.edit;
