package org.netrel.launcher.plugins;

import java.util.List;
import org.netrel.api.Plugin;

/** The parent of every drop-in's loader. It shows the JDK, the API and the libraries in the API's signatures. */
final class SharedClasses extends ClassLoader {
    private static final List<String> SHARED =
            List.of("org.netrel.api.", "org.netrel.model.", "org.jgrapht.", "org.jheaps.", "org.jspecify.");

    SharedClasses() {
        super("netrel-shared", getPlatformClassLoader());
    }

    /** Whether the class or module of this name comes from the application, if the application has it. */
    static boolean isShared(String name) {
        return SHARED.stream().anyMatch((name + ".")::startsWith);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (isShared(name)) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        // The platform loader also hands out whatever is on the module path.
        Class<?> found = getParent().loadClass(name);
        if (found.getClassLoader() == null || found.getClassLoader().equals(getParent())) {
            return found;
        }
        throw new ClassNotFoundException(name);
    }
}
