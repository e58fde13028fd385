package dev.pleat.grammar.inference;

import dev.pleat.Text;
import dev.pleat.internal.payload.IntList;
import dev.pleat.internal.view.Notepad;
import java.util.BitSet;
import java.util.concurrent.Executor;
import java.util.function.LongToIntFunction;

/**
 * Grammar inference: finds a small grammar for a text, in time linear in its length and memory
 * linear in what is new in it.
 *
 * <ol>
 *   <li>{@link Chunker} drops the long repeats, at nearly the speed of reading. It goes first
 *       because Re-Pair needs several bytes of memory for each symbol.
 *   <li>{@link Passages} and then {@link RePair} find rules over the sequence of chunks.
 *   <li>Chunks and rules that are used once are inlined where they are used, so that a cut stays
 *       only where it is of use. {@link FrequentWords} and Re-Pair then run over the {@link Bodies}
 *       of all that remain.
 *   <li>{@link Pruning} keeps the rules that pay for themselves.
 * </ol>
 */
public final class Inference {

  private final Draft draft = new Draft();
  private final int root = draft.add();

  /** Chunk {@code c} is the symbol {@code firstChunk + c}. */
  private final int firstChunk = root + 1;

  private int chunkCount;

  private Chunker chunker = new Chunker();

  /** Returns a grammar for the whole of a text, whatever memory that takes, on this thread. */
  public static Derivation of(Text text) {
    return of(text, task -> {});
  }

  /** As {@link #of(Text)}, and offers parts of the work to the helpers. */
  public static Derivation of(Text text, Executor helpers) {
    return of(text, BlockWeight::partLength, helpers);
  }

  static Derivation of(Text text, LongToIntFunction partLength, Executor helpers) {
    Inference inference = new Inference();
    inference.chunk(text);
    return inference.derive(partLength, helpers);
  }

  private void chunk(Text text) {
    if (text instanceof Notepad notepad && notepad.take() instanceof Chunker done) {
      chunker = done;
    } else {
      chunker.add(text, Long.MAX_VALUE, Long.MAX_VALUE);
    }
  }

  /** Appends as much of the text as a usual block takes, and returns how much that was. */
  public long fill(Text text) {
    return BlockWeight.fill(chunker, text);
  }

  /** Returns a grammar for the text so far. Nothing can be done after it. */
  public Derivation derive() {
    return derive(BlockWeight::partLength, task -> {});
  }

  /** Each step is a call of its own, so that what it alone needs is garbage during the next. */
  private Derivation derive(LongToIntFunction partLength, Executor helpers) {
    outline(pairChunks()).pairInto(draft, partLength, helpers);
    return Pruning.derive(draft, root);
  }

  /** Returns about the bytes that a text would be stored in, from at most its first 32 MiB. */
  public static long estimate(Text text) {
    Chunker chunker = new Chunker();
    long length = BlockWeight.fill(chunker, text);
    chunker.finish();
    long size = chunker.estimate();
    return length == text.length() ? size : (long) ((double) size / length * text.length());
  }

  private ChunkStore pairChunks() {
    chunker.finish();
    chunkCount = chunker.store.count();
    for (int chunk = 0; chunk < chunkCount; chunk++) {
      draft.add();
    }
    IntList sequence = chunker.sequence();
    Passages.join(sequence, chunkCount, firstChunk, draft);
    sequence.add(RePair.SEPARATOR);
    RePair.shorten(sequence, draft);
    draft.define(root, sequence.array(), 0, sequence.size() - 1);
    ChunkStore chunks = chunker.store;
    chunker = new Chunker();
    return chunks;
  }

  private Bodies outline(ChunkStore chunks) {
    int[] uses = draft.uses(root);
    // What counts as used twice keeps its rule: so do the root, runs, and what they repeat.
    uses[root]++;
    for (int rule = root; rule < uses.length; rule++) {
      if (uses[rule] > 0 && draft.repeats(rule) > 1) {
        uses[rule]++;
        uses[draft.item(rule, 0)]++;
      }
    }
    Bodies bodies = new Bodies(chunks);
    addBodies(root, uses, new BitSet(uses.length), bodies);
    return bodies;
  }

  /** Goes in the order of the text, so that a part holds lines that have much in common. */
  private void addBodies(int rule, int[] uses, BitSet seen, Bodies bodies) {
    seen.set(rule);
    for (int i = 0, width = draft.width(rule); i < width; i++) {
      if (!seen.get(draft.item(rule, i))) {
        addBodies(draft.item(rule, i), uses, seen, bodies);
      }
    }
    if (uses[rule] > 1 && draft.repeats(rule) == 1) {
      inline(rule, uses, bodies);
      bodies.endBodyOf(rule);
    }
  }

  private void inline(int rule, int[] uses, Bodies into) {
    if (rule >= firstChunk && rule < firstChunk + chunkCount) {
      into.addBytesOf(rule - firstChunk);
    }
    for (int i = 0, width = draft.width(rule); i < width; i++) {
      int item = draft.item(rule, i);
      if (uses[item] > 1) {
        into.addSymbol(item);
      } else {
        inline(item, uses, into);
      }
    }
  }
}
