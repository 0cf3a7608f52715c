/** Forms as data: rows that a feature lists and the properties panel draws. */
package org.isopar.app.form;
