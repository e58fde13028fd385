/** The tests that any Pleat plugin must pass. */
module dev.pleat.testkit {
  requires transitive dev.pleat;
  requires transitive org.junit.jupiter.api;
  requires org.assertj.core;
  requires static org.jspecify;

  exports dev.pleat.testkit;
}
