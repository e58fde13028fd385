/**
 * The B-tree behind a rope. {@link dev.pleat.rope.tree.Trees} gives its invariants, and {@link
 * dev.pleat.rope.tree.Focus} is what makes typing fast.
 */
@NullMarked
package dev.pleat.rope.tree;

import org.jspecify.annotations.NullMarked;
