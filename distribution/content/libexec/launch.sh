# Starts the JVM, for bin/netrel and for a clone's ./netrel. They set `home`, the folder with plugins/ and examples/,
# and `lib`, the module path.

say() { printf 'netrel: %s\n' "$*" >&2; }
fail() { say "$@"; exit 1; }

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
    fail "Java was not found; install it, 17 or later, or correct JAVA_HOME"

# In the C locale Java would garble names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# start OPTION CLASS ARGUMENT...: replaces this shell with the JVM.
start() {
    option=$1
    class=$2
    shift 2
    collector=-XX:+UseParallelGC
    case "${NETREL_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) collector= ;;
    esac
    terminal=false
    if [ -t 2 ]; then terminal=true; fi
    set -f
    # The JVM's own warnings would go to standard output. Plugins may need any module of java.se.
    exec "$java" $collector -XX:-UsePerfData -XX:+DisplayVMOutputToStderr \
        -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' "$option" \
        "-Dnetrel.home=$home" "-Dnetrel.terminal=$terminal" ${NETREL_JAVA_OPTS:-} \
        --module-path "$lib" --add-modules java.se --module "org.netrel.launcher/org.netrel.launcher.cli.$class" "$@"
}

# Sets `archive` to the file, in the given folder, of the class-data archive for this Java and these jars.
name_archive() {
    sum=$(LC_ALL=C ls -lLi "$java" "$lib"/netrel-launcher-*.jar | cksum)
    archive=$1/classes-${sum%% *}.jsa
}

# Archives the classes that runs load, which shortens the start-up. If that fails, as on Java 17 under a path with
# spaces, an empty file keeps it from being tried again.
record_classes() (
    unset NETREL_PLUGINS NETREL_JAVA_OPTS
    draft=$archive.$$
    trap 'rm -f "$draft" "$draft.list"' EXIT
    trap 'exit 130' HUP INT TERM
    examples=$home/examples
    # No plugin is run for this.
    (home=$lib && start "-XX:DumpLoadedClassList=$draft.list" Rehearsal "$examples") || :
    "$java" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft" \
        --module-path "$lib" --add-modules java.se --module org.netrel.launcher || { rm -f "$draft" && : >"$draft"; }
    mv -f "$draft" "$archive"
)

launch() {
    sharing=-Xshare:auto
    if [ -s "$archive" ]; then sharing=-XX:SharedArchiveFile=$archive; fi
    start "$sharing" Main "$@"
}
