package org.netrel.documents.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A file of a network, as it was read.
 *
 * @param sha256 in hexadecimal
 * @param format the name of the plugin that read it
 */
public record InputFile(Path path, String sha256, String format, List<InputFile> members) {
    /** A plain file. */
    public InputFile(Path path, String sha256, String format) {
        this(path, sha256, format, List.of());
    }

    /** The files that were read: itself or, of a folder, some of its members. */
    public List<InputFile> files() {
        return members.isEmpty() ? List.of(this) : members;
    }

    /** The file's path relative to {@code base}, the folder in which a result is saved. */
    public String pathFrom(Path base) {
        Path from = real(base);
        Path to = path.toAbsolutePath().normalize();
        // A path that climbs out of a symbolic link must start from where the link leads.
        to = to.startsWith(base.toAbsolutePath().normalize()) ? real(to) : to;
        Path relative = from.getRoot() != null && from.getRoot().equals(to.getRoot()) ? from.relativize(to) : to;
        return relative.toString().replace(File.separatorChar, '/');
    }

    private static Path real(Path path) {
        try {
            return path.toAbsolutePath().toRealPath();
        } catch (IOException notThere) {
            return path.toAbsolutePath().normalize();
        }
    }
}
