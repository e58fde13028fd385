/**
 * Tests for plugin authors. Extend {@link dev.pleat.testkit.CodecContract} or {@link
 * dev.pleat.testkit.FormatContract}, and JUnit runs them on your plugin. Every input comes from a
 * fixed seed, so a failure repeats.
 */
@NullMarked
package dev.pleat.testkit;

import org.jspecify.annotations.NullMarked;
