package dev.pleat.benchmarks;

import dev.pleat.Dictionary;
import dev.pleat.KeySet;
import dev.pleat.Plugins;
import dev.pleat.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.FSTCompiler;
import org.apache.lucene.util.fst.PositiveIntOutputs;
import org.apache.lucene.util.fst.Util;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Looks up every word, in shuffled order, in a trie and in Lucene's FST with ordinals. */
@State(Scope.Thread)
public class DictionaryBenchmark {
  private List<Text> keys;
  private List<BytesRef> peerKeys;
  private KeySet trie;
  private FST<Long> fst;

  /** Builds both, and checks that they give the same ids. */
  @Setup
  public void prepare() throws IOException {
    List<byte[]> words =
        new ArrayList<>(
            Text.wrap(Files.readAllBytes(Corpus.path(Corpus.WORDS)))
                .lines()
                .map(Text::toByteArray)
                .sorted(Arrays::compareUnsigned)
                .toList());
    FSTCompiler<Long> compiler =
        new FSTCompiler.Builder<>(FST.INPUT_TYPE.BYTE1, PositiveIntOutputs.getSingleton()).build();
    IntsRefBuilder scratch = new IntsRefBuilder();
    for (int id = 0; id < words.size(); id++) {
      compiler.add(Util.toIntsRef(new BytesRef(words.get(id)), scratch), (long) id);
    }
    fst = FST.fromFSTReader(compiler.compile(), compiler.getFSTReader());
    Collections.shuffle(words, new Random(1));
    keys = words.stream().map(Text::of).toList();
    peerKeys = words.stream().map(word -> new BytesRef(word.clone())).toList();
    Dictionary kind = Plugins.load().dictionary("trie");
    Path file = Files.createTempFile("benchmark", ".dict");
    try (OutputStream out = Files.newOutputStream(file)) {
      kind.build(keys, out);
    }
    trie = kind.open(file);
    Files.delete(file);
    if (lookUp() != lookUpByPeer()) {
      throw new IllegalStateException("the ids differ");
    }
  }

  @Benchmark
  public long lookUp() {
    long hash = 0;
    for (Text key : keys) {
      hash = 31 * hash + trie.idOf(key);
    }
    return hash;
  }

  @Benchmark
  public long lookUpByPeer() throws IOException {
    long hash = 0;
    for (BytesRef key : peerKeys) {
      hash = 31 * hash + Util.get(fst, key);
    }
    return hash;
  }
}
