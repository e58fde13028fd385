package dev.pleat.rope.tree;

import dev.pleat.Pieces;
import dev.pleat.Text;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** A range of a tree as pieces: each excerpt in its own form, and buffers several at a time. */
final class LeafPieces implements Pieces {
  private static final int GATHERED = 1 << 16;

  private final Walk walk;

  LeafPieces(Walk walk) {
    this.walk = walk;
  }

  @Override
  public @Nullable Text next() {
    if (walk.left == 0) {
      return null;
    }
    if (walk.leaf() instanceof Excerpt) {
      return walk.take(walk.inNode());
    }
    ByteArrayOutputStream gathered = new ByteArrayOutputStream();
    while (walk.left > 0 && gathered.size() < GATHERED && walk.leaf() instanceof Buffer buffer) {
      int count = (int) walk.inNode();
      gathered.write(buffer.bytes, (int) walk.inside, count);
      walk.skip(count);
    }
    return Text.wrap(gathered.toByteArray());
  }
}
