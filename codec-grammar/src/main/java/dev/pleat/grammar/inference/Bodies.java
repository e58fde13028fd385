package dev.pleat.grammar.inference;

import dev.pleat.internal.payload.IntList;
import java.util.concurrent.Executor;
import java.util.function.LongToIntFunction;

/**
 * The bodies of some rules, on which Re-Pair is run. Pairing is most of the cost of inference, so
 * long bodies are cut into parts that are paired side by side, each with rules of its own. The cuts
 * depend on the bodies alone, so the result does not depend on the threads.
 */
final class Bodies {

  /** A paired part. Its sequence ends with a separator that ends no body. */
  private record Paired(IntList sequence, Draft rules) {}

  private final ChunkStore chunks;
  private final IntList rules = new IntList();

  /** Symbols, separators, and the complements of chunks that stand for their bytes. */
  private final IntList outline = new IntList();

  private long length;

  Bodies(ChunkStore chunks) {
    this.chunks = chunks;
  }

  void addSymbol(int symbol) {
    add(symbol);
  }

  void addBytesOf(int chunk) {
    add(~chunk);
  }

  /** Says that all since the last call is the body of this rule. */
  void endBodyOf(int rule) {
    rules.add(rule);
    add(RePair.SEPARATOR);
  }

  /** Pairs the bodies, and defines their rules in the draft. */
  void pairInto(Draft draft, LongToIntFunction partLengthFor, Executor helpers) {
    int partLength = partLengthFor.applyAsInt(length);
    IntList cuts = cuts(partLength);
    int parts = cuts.size() - 1;
    int first = draft.symbolCount();

    RuleMerger merger = new RuleMerger(draft, parts > 1);
    IntList fragments = new IntList();
    int defined = 0;
    try (SideBySide<Paired> results =
        new SideBySide<>(
            parts,
            Math.min(parts, BlockWeight.partsAtOnce(partLength, length + chunks.surcharge())),
            helpers,
            part -> pair(cuts.get(part), cuts.get(part + 1), first))) {
      for (int part = 0; part < parts; part++) {
        Paired paired = results.next();

        IntList sequence = paired.sequence();
        merger.merge(paired.rules(), sequence);
        for (int from = 0, at = 0; at < sequence.size(); at++) {
          if (sequence.get(at) != RePair.SEPARATOR) {
            continue;
          }
          boolean endsBody = at + 1 < sequence.size();
          if (endsBody && fragments.size() == 0) {
            draft.define(rules.get(defined++), sequence.array(), from, at);
          } else if (at > from || endsBody) {
            // A body that was cut gets a rule for each fragment, which pruning inlines.
            fragments.add(draft.add());
            draft.define(draft.symbolCount() - 1, sequence.array(), from, at);
            if (endsBody) {
              draft.define(rules.get(defined++), fragments.array(), 0, fragments.size());
              fragments.truncate(0);
            }
          }
          from = at + 1;
        }
      }
    }
  }

  private void add(int entry) {
    outline.add(entry);
    length += lengthOf(entry);
  }

  private int lengthOf(int entry) {
    return entry < 0 ? chunks.length(~entry) : 1;
  }

  /**
   * Returns where in the outline each part starts, and then its end. Several are an even number.
   */
  private IntList cuts(int partLength) {
    long parts = length <= partLength ? 1 : (length - 1) / (2L * partLength) * 2 + 2;
    IntList cuts = new IntList();
    long passed = 0;
    for (int at = 0; at < outline.size(); passed += lengthOf(outline.get(at++))) {
      if (passed * parts >= cuts.size() * length) {
        cuts.add(at);
      }
    }
    cuts.add(outline.size());
    return cuts;
  }

  private Paired pair(int from, int to, int firstRule) {
    int size = 1;
    for (int at = from; at < to; at++) {
      size += lengthOf(outline.get(at));
    }
    IntList sequence = new IntList(size);
    for (int at = from; at < to; at++) {
      int entry = outline.get(at);
      if (entry < 0) {
        chunks.appendBytes(~entry, sequence);
      } else {
        sequence.add(entry);
      }
    }
    sequence.add(RePair.SEPARATOR);
    Draft made = new Draft(firstRule);
    FrequentWords.shorten(sequence, made);
    RePair.shorten(sequence, made);
    IntList shortened = new IntList(sequence.size());
    shortened.addAll(sequence.array(), 0, sequence.size());
    return new Paired(shortened, made);
  }
}
