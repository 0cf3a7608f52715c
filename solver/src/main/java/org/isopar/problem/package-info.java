/** What can go wrong through no fault of the program, worded for the user. */
package org.isopar.problem;
