package org.netrel.launcher.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netrel.launcher.plugins.Plugins;
import picocli.CommandLine.Option;

/** The flag that every command has for drop-in plugins. */
final class PluginFlags {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of plugins, which run with your rights. May repeat. NETREL_PLUGINS and the"
                    + " installation's plugins/ are read too.")
    private List<Path> folders = new ArrayList<>();

    /** Loads the plugins, and tells the user of any that were left out. */
    Plugins load(Console console) {
        Plugins plugins = Plugins.load(folders);
        for (String fault : plugins.faults()) {
            console.tell("warning: " + fault);
        }
        return plugins;
    }
}
