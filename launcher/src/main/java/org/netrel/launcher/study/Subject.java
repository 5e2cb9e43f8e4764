package org.netrel.launcher.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.netrel.launcher.network.Site;
import org.netrel.model.Problem;

/**
 * The half of a study that says what is asked. Each kind of problem has a reader that makes one.
 *
 * @param checksums the SHA-256 of each file that was read
 * @param resolved its keys in the study, with every default; a file is a {@link Path}
 */
record Subject(
        Problem problem,
        List<Site> sites,
        List<String> notes,
        Map<Path, String> checksums,
        Map<String, Object> resolved) {}
