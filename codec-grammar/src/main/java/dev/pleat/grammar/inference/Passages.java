package dev.pleat.grammar.inference;

import dev.pleat.internal.payload.IntList;
import java.util.BitSet;

/**
 * Joins chunks that always stand together into <i>passages</i>, as a genome assembler compacts the
 * paths that do not branch into unitigs. Re-Pair would find them too, but by hashing each pair in
 * each of several rounds.
 *
 * <p>Chunks are numbered as they first occur, so a passage is a range of numbers.
 */
final class Passages {
  private Passages() {}

  /**
   * Replaces the numbers of chunks by a symbol for each passage, and adds the rules for those.
   *
   * @param firstChunk the symbol of chunk 0, which the others follow
   */
  static void join(IntList sequence, int chunkCount, int firstChunk, Draft draft) {
    BitSet starts = starts(sequence, chunkCount);
    int[] symbols = new int[chunkCount];
    for (int chunk = 0; chunk < chunkCount; chunk++) {
      symbols[chunk] = firstChunk + chunk;
    }
    for (int from = 0, to; from < chunkCount; from = to) {
      to = starts.nextSetBit(from + 1);
      if (to - from > 1) {
        int rule = draft.add();
        draft.define(rule, symbols, from, to);
        symbols[from] = rule;
      }
    }
    int size = 0;
    for (int at = 0; at < sequence.size(); ) {
      int chunk = sequence.get(at);
      sequence.set(size++, symbols[chunk]);
      at += starts.nextSetBit(chunk + 1) - chunk;
    }
    sequence.truncate(size);
  }

  /** Marks each chunk that is ever apart from the one before it, and the end. */
  private static BitSet starts(IntList sequence, int chunkCount) {
    BitSet starts = new BitSet(chunkCount + 1);
    int expected = 0;
    for (int at = 0; at < sequence.size(); at++) {
      int chunk = sequence.get(at);
      if (chunk != expected) {
        starts.set(expected);
        starts.set(chunk);
      }
      expected = chunk + 1;
    }
    starts.set(expected);
    starts.set(chunkCount);
    return starts;
  }
}
