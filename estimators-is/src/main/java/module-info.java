/** Crude sampling and the importance-sampling family, with the approximators. */
@org.jspecify.annotations.NullMarked
module org.netrel.estimators.is {
    requires org.netrel.api;
}
