package org.netrel.launcher.plugins;

import java.util.Optional;
import org.netrel.api.Plugin;

/**
 * A plugin, and where it came from.
 *
 * @param origin a drop-in's jar or folder, or the name of the jar that came with the application
 * @param version from its module or its jar's manifest
 */
public record Installed(Kind kind, Plugin plugin, String origin, Optional<String> version) {}
