package org.netrel.report.inspect;

import org.netrel.study.Contents;
import org.netrel.study.Survey;

/** What {@code inspect} prints of a network or a repairable system. */
public final class ContentsText {
    private ContentsText() {}

    /** As JSON, or as text. */
    public static String of(Contents contents, boolean isJson) {
        if (contents instanceof Contents.Repairable repairable) {
            SystemInspection inspection = new SystemInspection(repairable.system());
            return isJson ? inspection.json() : inspection.text();
        }
        Inspection inspection = new Inspection((Survey) contents);
        return isJson ? inspection.json() : inspection.text();
    }
}
