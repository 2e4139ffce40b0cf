/** The sweeps behind {@link org.sphereload.workbench.ModelCheck}. Not API. */
package org.sphereload.workbench.checks;
