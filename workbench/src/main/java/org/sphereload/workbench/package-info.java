/** The jobs of the commands, for programs and notebooks. */
package org.sphereload.workbench;
