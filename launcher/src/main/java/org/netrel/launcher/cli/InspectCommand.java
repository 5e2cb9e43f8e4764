package org.netrel.launcher.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netrel.report.inspect.ContentsText;
import org.netrel.study.Contents;
import org.netrel.study.Survey;
import org.netrel.tasks.analysis.Analysis;

final class InspectCommand implements Command {
    @Override
    public String name() {
        return "inspect";
    }

    @Override
    public Operand operand() {
        return Operand.FILE;
    }

    @Override
    public Set<Flag> flags() {
        return EnumSet.of(
                Flag.TERMINALS,
                Flag.TERMINAL,
                Flag.LINK_FAILURE,
                Flag.NODE_FAILURE,
                Flag.STRICT,
                Flag.JSON,
                Flag.PLUGINS);
    }

    @Override
    public List<String> description() {
        return List.of("Shows how a network file or a study was read.", "It needs no terminals and no failure data.");
    }

    @Override
    public List<String> examples() {
        return List.of("netrel inspect examples/backbone.graphml");
    }

    @Override
    public int run(Session session) {
        Arguments arguments = session.arguments();

        Contents contents = Analysis.survey(arguments.file(), StudyFlags.settings(arguments), session.loadPlugins());
        if (contents instanceof Survey survey) {
            session.checkDoubts(survey.doubts());
        }
        session.console().print(ContentsText.of(contents, arguments.has(Flag.JSON)));
        return Exit.ANSWER;
    }
}
