/** Shared by the modules of this project. Not API: it may change in any release. */
package org.sphereload.reports.internal;
