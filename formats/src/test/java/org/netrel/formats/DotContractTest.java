package org.netrel.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.netrel.testkit.FormatContract;

class DotContractTest extends FormatContract {
    @Override
    protected String name() {
        return "dot";
    }

    @Override
    protected byte[] sample() {
        return """
                graph ring {
                  edge [failure=0.01]; // for the links below
                  a -- b -- "c d" [length=2];
                  subgraph hut { "c d" -- a }
                }
                """.getBytes(UTF_8);
    }

    @Override
    protected List<String> links() {
        return List.of("a--b", "b--c d", "c d--a");
    }
}
