package org.sphereload.data.importing;

import java.util.LinkedHashSet;
import java.util.Set;

/** What an import did, and what it doubts. */
final class Log {
  final Set<String> conversions = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();
}
