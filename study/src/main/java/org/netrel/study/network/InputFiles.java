package org.netrel.study.network;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.netrel.documents.files.Sha256;
import org.netrel.documents.tree.Place;
import org.netrel.documents.tree.Value;

/** The files of one study. Each is read once, so that its checksum is that of the bytes that were used. */
public final class InputFiles {
    private static final int LARGEST = 512 << 20;

    private final Path study;
    private final Map<Path, byte[]> contents = new HashMap<>();

    /** The files that this study, result or network file leads to. */
    public InputFiles(Path study) {
        this.study = study;
    }

    /** The file that a value names: relative to the study or, from a flag, to the working directory. */
    public Path locate(Value value, String what) {
        String text = value.text(what);
        try {
            Path path = value.place().line() == 0 ? Path.of(text) : study.resolveSibling(text);
            // Dropping ".." after a symbolic link would lead to another file.
            Path tidy = path.normalize();
            return !Files.exists(path) || (Files.exists(tidy) && Files.isSameFile(path, tidy))
                    ? tidy
                    : path.toRealPath();
        } catch (InvalidPathException | IOException e) {
            throw value.place().fault("'" + text + "' is not a usable path; correct it");
        }
    }

    /** A file's bytes; {@code place} is where it was asked for. */
    public byte[] bytes(Path file, Place place) {
        return contents.computeIfAbsent(file.toAbsolutePath().normalize(), key -> read(file, place));
    }

    /** A file's SHA-256, in hexadecimal. */
    public String sha256(Path file, Place place) {
        return Sha256.of(bytes(file, place));
    }

    /** A file in a folder, if it is there. It may not be a link that leads out of the folder. */
    Optional<Path> member(Path folder, String name, Place place) {
        try {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file)
                    && !folder.toRealPath().equals(file.toRealPath().getParent())) {
                throw place.fault("'" + file + "' leads out of its folder; put the file itself there");
            }
            return Optional.of(file).filter(Files::isRegularFile);
        } catch (InvalidPathException | IOException e) {
            throw place.fault("'" + folder + "' cannot be read (" + e.getMessage() + "); check the path");
        }
    }

    private static byte[] read(Path file, Place place) {
        if (Files.isDirectory(file)) {
            throw place.fault("'" + file + "' is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= LARGEST) {
                byte[] bytes = in.readNBytes(LARGEST);
                if (in.read() < 0) {
                    return bytes;
                }
            }
            throw place.fault("'" + file + "' is larger than 512 MB; export only the columns that are needed");
        } catch (NoSuchFileException e) {
            throw place.fault("there is no file '" + file + "'; check the path"
                    + (place.line() > 0 ? ", which is relative to the study" : ""));
        } catch (AccessDeniedException e) {
            throw place.fault("'" + file + "' may not be read; check its permissions");
        } catch (IOException e) {
            throw place.fault("'" + file + "' cannot be read (" + e.getMessage() + "); check the path");
        }
    }
}
