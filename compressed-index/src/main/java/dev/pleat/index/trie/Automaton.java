package dev.pleat.index.trie;

import dev.pleat.internal.payload.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * The smallest automaton that accepts some sorted keys, by the method of Daciuk and others. When
 * the keys leave a path, its states are complete, and each is looked up among those so far. A
 * state's number is higher than those of its targets, and the last is the root.
 */
final class Automaton {
  /** For each state, its mark as final and then a label and a target for each arc. */
  private final IntList cells = new IntList();

  private final IntList starts = new IntList();
  private final IntList keyCounts = new IntList();

  /** Open addressing: one more than a state, or 0. */
  private int[] table = new int[1 << 8];

  /** The cells of the states along the last key, and where each of them starts. */
  private final IntList path = new IntList();

  private final IntList pathStarts = new IntList();

  Automaton(List<byte[]> sorted) {
    starts.add(0);
    open();
    byte[] previous = {};
    for (byte[] key : sorted) {
      int shared = Arrays.mismatch(previous, key);
      closeDownTo(shared < 0 ? key.length : shared, previous);
      while (pathStarts.size() <= key.length) {
        open();
      }
      path.set(pathStarts.get(key.length), 1);
      previous = key;
    }
    closeDownTo(0, previous);
    add(0);
  }

  int stateCount() {
    return keyCounts.size();
  }

  boolean isFinal(int state) {
    return cells.get(starts.get(state)) == 1;
  }

  int arcCount(int state) {
    return (starts.get(state + 1) - starts.get(state)) / 2;
  }

  int label(int state, int arc) {
    return cells.get(starts.get(state) + 1 + 2 * arc);
  }

  int target(int state, int arc) {
    return cells.get(starts.get(state) + 2 + 2 * arc);
  }

  /** Returns the number of keys that go through a state. */
  int keyCount(int state) {
    return keyCounts.get(state);
  }

  private void open() {
    pathStarts.add(path.size());
    path.add(0);
  }

  private void closeDownTo(int depth, byte[] key) {
    while (pathStarts.size() > depth + 1) {
      int start = pathStarts.removeLast();
      int slot = slotOf(path.array(), start, path.size());
      int state = table[slot] > 0 ? table[slot] - 1 : add(start);
      table[slot] = state + 1;
      path.truncate(start);
      path.add(key[pathStarts.size() - 1] & 0xFF);
      path.add(state);
      if (stateCount() > table.length / 2) {
        table = new int[2 * table.length];
        for (int each = 0; each < stateCount(); each++) {
          table[slotOf(cells.array(), starts.get(each), starts.get(each + 1))] = each + 1;
        }
      }
    }
  }

  private int add(int start) {
    int keys = path.get(start);
    for (int at = start + 2; at < path.size(); at += 2) {
      keys += keyCounts.get(path.get(at));
    }
    cells.addAll(path.array(), start, path.size());
    starts.add(cells.size());
    keyCounts.add(keys);
    return stateCount() - 1;
  }

  private int slotOf(int[] source, int from, int to) {
    long hash = 0;
    for (int at = from; at < to; at++) {
      hash = (Long.rotateLeft(hash, 23) + source[at] + 1) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] > 0
        && !Arrays.equals(
            source,
            from,
            to,
            cells.array(),
            starts.get(table[slot] - 1),
            starts.get(table[slot]))) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
