/** What a picture of a model is made of: a camera, triangles, symbols and things to pick. Nothing here draws. */
package org.isopar.display;
