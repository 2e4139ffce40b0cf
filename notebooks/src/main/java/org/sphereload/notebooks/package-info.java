/** One-line steps for notebook cells: {@code import static org.sphereload.notebooks.Notebook.*}. */
package org.sphereload.notebooks;
