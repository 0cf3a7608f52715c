/** What view models need from the outside, behind interfaces so that tests can do without a window. */
package org.isopar.app.platform;
