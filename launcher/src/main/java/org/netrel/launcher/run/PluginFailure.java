package org.netrel.launcher.run;

/** An estimator, or a plugin that it uses, has thrown or broken its contract. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PluginFailure(String estimator, Throwable cause) {
        super("the estimator " + estimator + " failed: " + describe(cause), cause);
    }

    private static String describe(Throwable cause) {
        if (cause instanceof OutOfMemoryError) {
            return "it ran out of memory; use fewer --threads, or give Java more with NETREL_JAVA_OPTS=-Xmx8g";
        }
        boolean plain = cause instanceof IllegalArgumentException || cause instanceof IllegalStateException;
        return plain && cause.getMessage() != null ? cause.getMessage() : cause.toString();
    }
}
