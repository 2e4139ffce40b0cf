/** Turns the rows of a table of flows into rows of results. */
package org.sphereload.workbench.batch;
