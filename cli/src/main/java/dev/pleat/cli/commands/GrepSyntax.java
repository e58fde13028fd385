package dev.pleat.cli.commands;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The options of {@code grep}, spelt as GNU grep spells them. */
final class GrepSyntax {
  /** The short options that take a value, and their long names. */
  private static final String WITH_VALUE = "efmABCT";

  private static final List<String> LONG_NAMES =
      List.of(
          "--regexp",
          "--file",
          "--max-count",
          "--after-context",
          "--before-context",
          "--context",
          "--threads");

  private GrepSyntax() {}

  static void describe(Syntax syntax) {
    syntax.about("Print the lines that match a pattern, as grep -a does, without unpacking.");
    syntax.synopsis("pleat grep [OPTIONS] PATTERN [FILE...]");
    syntax.operands("FILE", "A Pleat, gzip, .Z or plain file. With none, or -, stdin.", false);
    syntax.flag("PATTERN is a POSIX basic pattern, which is the default.", "-G", "--basic-regexp");
    syntax.flag("PATTERN is a POSIX extended pattern.", "-E", "--extended-regexp");
    syntax.flag("PATTERN is a plain string.", "-F", "--fixed-strings");
    syntax.repeatable("PATTERN", "Use this pattern; any of several may match.", "-e", "--regexp");
    syntax.repeatable("FILE", "Use each line of this file as a pattern.", "-f", "--file");
    syntax.flag("Match letters in any case.", "-i", "--ignore-case");
    syntax.flag("Select the lines that do not match.", "-v", "--invert-match");
    syntax.flag("Match only whole words.", "-w", "--word-regexp");
    syntax.flag("Match only whole lines.", "-x", "--line-regexp");
    syntax.flag("Print only the number of selected lines.", "-c", "--count");
    syntax.flag("Print only the files that have one.", "-l", "--files-with-matches");
    syntax.flag("Print only the files that have none.", "-L", "--files-without-match");
    syntax.flag("Print nothing, and stop at the first.", "-q", "--quiet", "--silent");
    syntax.flag("Say nothing of files that cannot be opened.", "-s", "--no-messages");
    syntax.option("N", "Stop after N selected lines in each file.", "-m", "--max-count");
    syntax.flag("Print line numbers.", "-n", "--line-number");
    syntax.flag("Print byte offsets.", "-b", "--byte-offset");
    syntax.flag("Print only the matches, one a line.", "-o", "--only-matching");
    syntax.flag("Print file names.", "-H", "--with-filename");
    syntax.flag("Print no file names.", "-h", "--no-filename");
    syntax.option("N", "Print N lines after each selected one.", "-A", "--after-context");
    syntax.option("N", "Print N lines before it.", "-B", "--before-context");
    syntax.option("N", "Print N lines on both sides; -N does the same.", "-C", "--context");
    syntax.flag("Search the files in each directory, at any depth.", "-r", "--recursive");
    syntax.flag("Read binary files as text, which is always so.", "-a", "--text");
    syntax.flag("Print each line before waiting for input, which is always so.", "--line-buffered");
    syntax.option(
        "WHEN", "Mark the matches: always, never, or, with no WHEN, auto.", "--color", "--colour");
    syntax.format();
    syntax.encoding();
    syntax.examples(
        "pleat grep -n ERROR app.log.pleat",
        "pleat grep -ciE 'timeout|refused' *.pleat *.gz",
        "pleat grep -rl -Ff words.txt archive/");
  }

  /**
   * Splits clusters of short options, and joins each value to a long name. picocli differs from
   * getopt on {@code -e=x}, {@code -5} and a bare {@code --color}.
   */
  static List<String> inLongForm(List<String> words) {
    List<String> result = new ArrayList<>();
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.equals("--")) {
        result.add(word);
        rest.forEachRemaining(result::add);
      } else if (word.equals("--color") || word.equals("--colour")) {
        result.add("--color=auto");
      } else if (LONG_NAMES.contains(word) && rest.hasNext()) {
        result.add(word + "=" + rest.next());
      } else if (word.length() > 1 && word.charAt(0) == '-' && word.charAt(1) != '-') {
        split(word, rest, result);
      } else {
        result.add(word);
      }
    }
    return result;
  }

  private static void split(String cluster, Iterator<String> rest, List<String> result) {
    for (int at = 1; at < cluster.length(); ) {
      int start = at;
      while (at < cluster.length() && cluster.charAt(at) >= '0' && cluster.charAt(at) <= '9') {
        at++;
      }
      if (at > start) {
        result.add("--context=" + cluster.substring(start, at));
        continue;
      }
      int option = WITH_VALUE.indexOf(cluster.charAt(at++));
      if (option >= 0 && (at < cluster.length() || rest.hasNext())) {
        result.add(
            LONG_NAMES.get(option)
                + "="
                + (at < cluster.length() ? cluster.substring(at) : rest.next()));
        return;
      }
      result.add("-" + cluster.charAt(start));
    }
  }
}
