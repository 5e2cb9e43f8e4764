package org.netrel.launcher.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.netrel.api.InputException;

/** A file that is checked before the run, and afterwards written whole or not at all. */
public final class OutputFile {
    private final Path name;
    private final Path target;

    private OutputFile(Path name, Path target) {
        this.name = name;
        this.target = target;
    }

    /**
     * Checks that the file can be written, and leaves it as it is.
     *
     * @throws InputException if it cannot, or if it is one of the inputs under any name
     */
    public static OutputFile check(Path name, Collection<Path> inputs) {
        String place = name.toString();
        try {
            Path target = name.toAbsolutePath();
            if (Files.exists(target)) {
                if (!Files.isRegularFile(target)) {
                    throw new InputException(place, "this is a folder or a device; name a file to write");
                }
                for (Path input : inputs) {
                    if (Files.isSameFile(input, target)) {
                        throw new InputException(place, "this is an input of the run; choose another file to write");
                    }
                }
                if (!Files.isWritable(target)) {
                    throw new InputException(place, "this file is read-only; choose another file to write");
                }
                target = target.toRealPath();
            } else if (Files.isDirectory(folderOf(target))) {
                target = folderOf(target).toRealPath().resolve(target.getFileName());
                Files.delete(Files.createFile(target));
            } else {
                throw new InputException(place, "its folder does not exist; make it, or choose another file to write");
            }
            OutputFile file = new OutputFile(name, target);
            Files.delete(file.createDraft());
            return file;
        } catch (IOException e) {
            throw new InputException(place, "no file can be written here; choose another folder or name");
        }
    }

    /** Whether both would write one file. */
    public boolean isSameAs(OutputFile other) {
        return target.equals(other.target);
    }

    /** The folder that will hold the file. */
    public Path folder() {
        return folderOf(target);
    }

    /** Replaces the file in one step, so that a crash or a full disk leaves the old one. */
    public void write(String text) {
        try {
            Path draft = createDraft();
            try {
                Files.write(
                        draft,
                        text.getBytes(StandardCharsets.UTF_8),
                        StandardOpenOption.WRITE,
                        StandardOpenOption.SYNC);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(name + ": it could not be written (" + e.getMessage() + ")", e);
        }
    }

    private Path createDraft() throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = Files.createFile(target.resolveSibling(".netrel-" + unique + ".tmp"));
        PosixFileAttributeView permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (permissions != null && Files.exists(target)) {
            permissions.setPermissions(Files.getPosixFilePermissions(target));
        }
        return draft;
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }
}
