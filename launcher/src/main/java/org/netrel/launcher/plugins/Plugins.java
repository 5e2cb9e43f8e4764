package org.netrel.launcher.plugins;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.NetworkFormat;
import org.netrel.api.Option;
import org.netrel.api.Plugin;
import org.netrel.api.Source;
import org.netrel.engine.plan.ContextLoader;
import org.netrel.report.html.Origin;
import org.netrel.tasks.analysis.InstalledPlugins;

/**
 * The plugins that came with the application, and those dropped into plugin folders. One that cannot be loaded is left
 * out and described in {@link #faults()}, so that studies which do not need it still run.
 */
public final class Plugins implements InstalledPlugins, AutoCloseable {
    private static final String VARIABLE = "NETREL_PLUGINS";

    private final Map<Kind, Map<String, List<Installed>>> byKindAndName = new EnumMap<>(Kind.class);
    private final List<Installed> installed = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<Path> dropIns = new ArrayList<>();
    private final Map<Class<?>, String> replacements = new HashMap<>();
    private final List<DropIn> opened = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    private Plugins() {}

    /**
     * Loads the built-in plugins, and those in the given folders, in {@code NETREL_PLUGINS} and in the {@code plugins}
     * folder of the installation that the system property {@code netrel.home} names.
     *
     * @throws InputException if a folder that the user named cannot be read
     */
    public static Plugins load(List<Path> folders) {
        Plugins plugins = builtIn();
        try {
            withStandardFolders(folders)
                    .forEach(folder -> plugins.addFolder(folder, folders.contains(folder) ? "" : " in " + VARIABLE));
        } catch (InputException e) {
            plugins.close();
            throw e;
        }
        plugins.byKindAndName.values().forEach(plugins::admit);
        return plugins;
    }

    /** These folders, then those of the environment and the installation. */
    static List<Path> withStandardFolders(List<Path> folders) {
        List<Path> all = new ArrayList<>(folders);
        for (String folder : System.getenv().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                all.add(Path.of(folder));
            }
        }
        String home = System.getProperty("netrel.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            all.add(Path.of(home, "plugins"));
        }
        return all;
    }

    /** Closes the drop-ins' jars, after which their plugins can load no further class. */
    @Override
    public void close() {
        for (DropIn dropIn : opened) {
            try {
                dropIn.close();
            } catch (IOException e) {
                // The jar was only read, so nothing is lost.
            }
        }
    }

    /** Loads the built-in plugins and those in one folder, whatever else this machine has installed. */
    public static Plugins loadOnly(Path folder) {
        Plugins plugins = builtIn();
        plugins.addFolder(folder, "");
        plugins.byKindAndName.values().forEach(plugins::admit);
        return plugins;
    }

    private static Plugins builtIn() {
        Plugins plugins = new Plugins();
        for (Kind kind : Kind.values()) {
            plugins.addAll(kind, lookUp(kind.service()).stream(), "the application", Plugins::jarOf);
        }
        return plugins;
    }

    /** A class loader's search opens every jar for its list of services, which modules alone do not need. */
    private static <P> ServiceLoader<P> lookUp(Class<P> service) {
        ModuleLayer layer = Plugins.class.getModule().getLayer();
        return ModuleLayer.boot().equals(layer)
                        && System.getProperty("java.class.path", "").isEmpty()
                ? ServiceLoader.load(layer, service)
                : ServiceLoader.load(service, Plugins.class.getClassLoader());
    }

    /** The jars and folders of the drop-ins. */
    public List<Path> dropIns() {
        return List.copyOf(dropIns);
    }

    /** Every usable plugin with its origin, by kind and then by name. */
    public List<Installed> installed() {
        return List.copyOf(installed);
    }

    @Override
    public List<Plugin> all() {
        return installed.stream()
                .map(found ->
                        found.kind() == Kind.FORMAT && isDropIn(found.plugin().getClass())
                                ? new DropInFormat((NetworkFormat) found.plugin())
                                : found.plugin())
                .distinct()
                .toList();
    }

    /** What was left out and why, each as {@code file: fault}. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** A drop-in's origin is the whole path of its jar. */
    @Override
    public List<Origin> originsOf(List<Plugin> used) {
        List<Plugin> plugins = used.stream()
                .map(plugin -> plugin instanceof DropInFormat wrapped ? wrapped.format() : plugin)
                .sorted(Comparator.comparing(Plugin::name))
                .toList();
        List<Origin> origins = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Plugin plugin : plugins) {
                Class<?> type = plugin.getClass();
                if (kind.service().isInstance(plugin)) {
                    origins.add(new Origin(
                            kind.noun(),
                            plugin.name(),
                            isDropIn(type) ? locationOf(type) : jarOf(type),
                            versionOf(type),
                            Optional.ofNullable(replacements.get(type))));
                }
            }
        }
        return origins;
    }

    private void addFolder(Path folder, String where) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder.toString(), "this is not a folder; name the folder that holds the plugins' jars" + where);
        }
        try {
            for (Path entry : DropIn.entries(folder)) {
                addDropIn(entry);
            }
        } catch (IOException e) {
            throw new InputException(folder.toString(), "this plugin folder cannot be read; check its permissions");
        }
    }

    private void addDropIn(Path entry) {
        try {
            if (!seen.add(entry.toRealPath())) {
                return;
            }
            DropIn dropIn = DropIn.open(entry);
            opened.add(dropIn);
            int found = ContextLoader.call(
                    dropIn.loader(),
                    () -> Stream.of(Kind.values())
                            .mapToInt(kind -> addAll(
                                    kind, dropIn.providers(kind.service()), entry.toString(), type -> entry.toString()))
                            .sum());
            if (found == 0) {
                faults.add(entry + ": " + dropIn.whyEmpty());
            } else {
                dropIns.add(entry);
            }
        } catch (IOException e) {
            faults.add(entry + ": it is damaged or cannot be read (" + e.getMessage() + "); copy it again");
        }
    }

    /** Returns how many providers were added or reported. */
    private int addAll(
            Kind kind,
            Stream<? extends ServiceLoader.Provider<? extends Plugin>> lookup,
            String place,
            Function<Class<?>, String> origin) {
        List<? extends ServiceLoader.Provider<? extends Plugin>> providers;
        try {
            providers = lookup.toList();
        } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
            faults.add(place + ": its " + kind.noun() + "s cannot be loaded: " + explain(e));
            return 1;
        }
        for (ServiceLoader.Provider<? extends Plugin> provider : providers) {
            Class<?> type = provider.type();
            try {
                add(new Installed(kind, provider.get(), origin.apply(type), versionOf(type)));
            } catch (ServiceConfigurationError | LinkageError | AssertionError | Exception e) {
                faults.add(origin.apply(type) + ": " + type.getName() + " cannot be loaded: " + explain(e));
            }
        }
        return providers.size();
    }

    private void add(Installed found) {
        // Calls the plugin's methods once now, so that any exception can be reported with the name of its file.
        Plugin plugin = found.plugin();
        String name = Objects.requireNonNull(plugin.name(), "it has no name");
        Objects.requireNonNull(plugin.description(), "it has no description");
        for (Option<?> option : plugin.options()) {
            Objects.requireNonNull(option, "one of its options is null");
        }
        // Every format is asked about every file, so one that throws would end studies that do not need it.
        if (plugin instanceof NetworkFormat format && isDropIn(plugin.getClass())) {
            Objects.requireNonNull(format.extensions(), "it has no list of extensions");
            format.recognises(Source.of("an empty file", new byte[0], Set.of()));
        }
        byKindAndName
                .computeIfAbsent(found.kind(), kind -> new TreeMap<>())
                .computeIfAbsent(name, key -> new ArrayList<>())
                .add(found);
    }

    /**
     * A third-party plugin wins over a built-in one of the same name, which a later release may have added. Neither of
     * two third-party plugins wins, as the answer would then depend on the order of files.
     */
    private void admit(Map<String, List<Installed>> byName) {
        for (List<Installed> all : byName.values()) {
            List<Installed> thirdParty = all.stream()
                    .filter(found -> !isOwn(found.plugin().getClass()))
                    .toList();
            List<Installed> preferred = thirdParty.isEmpty() ? all : thirdParty;
            Installed first = preferred.get(0);
            if (preferred.size() < all.size()) {
                replacements.put(
                        first.plugin().getClass(),
                        "the " + first.kind().noun() + " '" + first.plugin().name() + "' from " + first.origin()
                                + " was used in place of netrel's own of that name");
            }
            if (preferred.size() == 1) {
                installed.add(first);
            }
            for (Installed other : preferred.subList(1, preferred.size())) {
                faults.add(other.origin() + ": its " + other.kind().noun() + " '"
                        + other.plugin().name() + "' has the name of one in " + first.origin()
                        + ", so neither is used; remove or rename one");
            }
        }
    }

    private static String explain(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java; compile it with --release "
                    + Runtime.version().feature() + ", or run a newer Java";
        }
        if (cause instanceof ClassNotFoundException) {
            return "it needs the class " + cause.getMessage()
                    + "; put it in a folder of its own, with the jars that it depends on";
        }
        return cause + "; tell its author, or remove it";
    }

    private static boolean isOwn(Class<?> type) {
        return !isDropIn(type) && type.getName().startsWith("org.netrel.");
    }

    private static boolean isDropIn(Class<?> type) {
        return type.getClassLoader() != null && type.getClassLoader().getParent() instanceof SharedClasses;
    }

    private static String locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        // In a URL's path, unlike a form's, a plus sign stands for itself.
        return source == null || source.getLocation() == null
                ? type.getName()
                : URLDecoder.decode(source.getLocation().getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static String jarOf(Class<?> type) {
        String location = locationOf(type);
        return location.endsWith(".jar") ? location.substring(location.lastIndexOf('/') + 1) : location;
    }

    /** The version of the module or jar that holds a class. */
    public static Optional<String> versionOf(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()));
    }

    /** The product's name and version. */
    public static String version() {
        return "netrel " + versionOf(Plugins.class).orElse("(unpackaged)");
    }
}
