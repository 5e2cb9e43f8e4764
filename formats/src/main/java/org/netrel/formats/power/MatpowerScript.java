package org.netrel.formats.power;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netrel.api.InputException;
import org.netrel.api.Source;
import org.netrel.formats.shared.Lines;

/** A MATPOWER case is a program. This finds its matrices, and judges what its other statements could do to them. */
final class MatpowerScript {
    private static final String CASE = "(?:\\w++\\.)?";
    private static final Pattern MATRIX = Pattern.compile(CASE + "(bus|gen|branch|dcline)\\s*+=\\s*+\\[[^\\[\\]]*+]");
    private static final Pattern FUNCTION = Pattern.compile("function\\s++(?:\\[\\s*+)?(\\w++)");
    private static final Pattern IDLE = Pattern.compile("end|endfunction|define_constants|mpc|clc|tic|toc"
            + "|\\[[\\w\\s,~]*+]\\s*+=\\s*+idx_\\w++|(?:close|format|more|warning)(?:\\h++[\\w:]++)*+"
            + "|(?s:(?:disp|display|fprintf|printf|warning|savecase)\\s*+\\((?!.*(?:eval|assignin)).*\\))");
    private static final Pattern BLOCK =
            Pattern.compile("(?:if|elseif|else|for|parfor|while|switch|case|try|catch|do|until|unwind_protect)\\b");
    private static final Pattern CLEAR = Pattern.compile("clear(?:vars)?+((?:\\h++\\w++)*+)");
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(\\w++)(?:\\.(\\w++))?[\\w.]*+\\s*+(?:[({][^=]*[)}]\\s*+)?=(?!=)");
    private static final Pattern COLUMNS = Pattern.compile(
            CASE + "(?:bus|gen|branch)\\([^,()]*+,\\s*+\\[?([\\w\\s,]++)]?\\s*+\\)\\s*+=(?!=|\\s*+\\[\\s*+])");
    private static final Set<String> MATRICES = Set.of("bus", "gen", "branch");
    private static final Set<String> POWERS = Set.of("PD", "PMAX", "GEN_STATUS", "GEN_BUS");
    private static final Set<String> UNUSED = Set.of(
            "QD", "GS", "BS", "VM", "VA", "BASE_KV", "VMAX", "VMIN", "PG", "QG", "QMAX", "QMIN", "VG", "MBASE", "PMIN",
            "BR_R", "BR_X", "BR_B", "RATE_B", "RATE_C", "TAP", "SHIFT", "ANGMIN", "ANGMAX");

    private final Source source;
    private final Map<String, MatlabStatement> matrices = new HashMap<>();
    private final Set<String> cases = new HashSet<>(Set.of("mpc"));
    private Effect effect = Effect.NONE;
    private int lineOfEffect;

    /** What a statement could change, from the least to the most. */
    enum Effect {
        NONE,
        UNUSED_COLUMNS,
        POWERS,
        RATINGS,
        ANYTHING
    }

    MatpowerScript(Source source) {
        this.source = source;
        boolean conditional = false;
        for (MatlabStatement statement : MatlabStatement.split(source)) {
            conditional |= BLOCK.matcher(statement.text()).lookingAt();
            if (statement.text().equals("return") && !conditional && has("bus") && has("branch")) {
                break;
            }
            Matcher matrix = MATRIX.matcher(statement.text());
            Matcher function = FUNCTION.matcher(statement.text());
            if (function.lookingAt()) {
                cases.add(function.group(1));
            } else if (!matrix.matches() || matrices.putIfAbsent(matrix.group(1), statement) != null) {
                Effect own = effectOf(statement.text());
                if (own.compareTo(effect) > 0) {
                    effect = own;
                    lineOfEffect = statement.line();
                }
            }
        }
    }

    /** The most that the statements which are not run could change. */
    Effect effect() {
        return effect;
    }

    /** The first statement that could change that much. */
    int lineOfEffect() {
        return lineOfEffect;
    }

    boolean has(String matrix) {
        return matrices.containsKey(matrix);
    }

    List<MatlabRow> rows(String matrix, int leastColumns) {
        MatlabStatement statement = matrices.get(matrix);
        if (statement == null) {
            throw new InputException(
                    source.place(1),
                    "there is no matrix mpc." + matrix + " = [...]; write it out, as MATPOWER's savecase does");
        }
        return MatlabRow.matrix(source, statement, leastColumns);
    }

    private Effect effectOf(String statement) {
        if (BLOCK.matcher(statement).lookingAt()) {
            return Effect.ANYTHING;
        }
        Matcher columns = COLUMNS.matcher(statement);
        if (columns.lookingAt()) {
            return Stream.of(columns.group(1).strip().split("[\\s,]++", -1))
                    .map(MatpowerScript::effectOfColumn)
                    .max(Effect::compareTo)
                    .orElse(Effect.ANYTHING);
        }
        return isHarmless(statement) ? Effect.NONE : Effect.ANYTHING;
    }

    private boolean isHarmless(String statement) {
        Matcher assignment = ASSIGNMENT.matcher(statement);
        if (assignment.lookingAt()) {
            String field = assignment.group(2);
            return !isCaseData(field == null ? assignment.group(1) : field);
        }
        Matcher clear = CLEAR.matcher(statement);
        if (clear.matches()) {
            List<String> names = Lines.words(clear.group(1));
            boolean all = names.isEmpty() || names.contains("all") || names.contains("variables");
            return matrices.isEmpty() || (!all && names.stream().noneMatch(this::isCaseData));
        }
        return IDLE.matcher(statement).matches();
    }

    private boolean isCaseData(String name) {
        return MATRICES.contains(name) || cases.contains(name);
    }

    private static Effect effectOfColumn(String name) {
        if (UNUSED.contains(name)) {
            return Effect.UNUSED_COLUMNS;
        }
        return POWERS.contains(name) ? Effect.POWERS : name.equals("RATE_A") ? Effect.RATINGS : Effect.ANYTHING;
    }
}
