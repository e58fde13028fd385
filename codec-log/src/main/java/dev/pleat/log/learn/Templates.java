package dev.pleat.log.learn;

import dev.pleat.internal.payload.IntList;
import java.util.Arrays;

/**
 * The templates of a block as they are first learnt, and where each line's variables lie.
 *
 * <p>A <i>site</i> is a variable's place in a template, with the constant text that follows it.
 * Each template's first site stands for the start of the line, and has no variable.
 */
final class Templates {
  /** Holds the text of all sites. */
  final byte[] bytes;

  /** For each template, and one more, its first site. */
  final int[] firstSite;

  final int[] shapeOf;
  final int[] textFrom;
  final int[] textTo;

  /** For each template, how many lines have it. */
  final int[] rowsOf;

  final int[] templateOfLine;

  /** For each variable of each line, where it ends in the text. */
  final int[] cellEnds;

  /** Learns the templates of the lines that a tokenizer was given. */
  Templates(Tokenizer tokens) {
    StringPool skeletons = tokens.skeletons;
    int[] lines = new int[skeletons.size()];
    for (int line = 0; line < tokens.skeletonOfLine.size(); line++) {
      lines[tokens.skeletonOfLine.get(line)]++;
    }
    Merger merger = new Merger(skeletons, TemplateLearner.learn(skeletons, lines));
    StringPool merged = merger.templates;
    bytes = merged.array();
    firstSite = new int[merged.size() + 1];
    rowsOf = new int[merged.size()];
    long cells = 0;
    for (int skeleton = 0; skeleton < lines.length; skeleton++) {
      int template = merger.templateOf[skeleton];
      rowsOf[template] += lines[skeleton];
      firstSite[template + 1] = 1 + merger.variablesAfterMerging(skeleton);
      cells += (long) lines[skeleton] * merger.variablesAfterMerging(skeleton);
    }
    for (int template = 0; template < rowsOf.length; template++) {
      firstSite[template + 1] += firstSite[template];
    }
    shapeOf = new int[siteCount()];
    textFrom = new int[siteCount()];
    textTo = new int[siteCount()];
    for (int template = 0; template < merged.size(); template++) {
      findSites(firstSite[template], merged.from(template), merged.to(template));
    }
    templateOfLine = new int[tokens.skeletonOfLine.size()];
    cellEnds = new int[Math.toIntExact(cells)];
    merger.cutLines(tokens, templateOfLine, cellEnds);
  }

  int count() {
    return rowsOf.length;
  }

  int siteCount() {
    return firstSite[count()];
  }

  int textLength(int site) {
    return textTo[site] - textFrom[site];
  }

  private void findSites(int first, int from, int to) {
    int site = first;
    textFrom[site] = from;
    for (int at = from; at < to; at++) {
      if (bytes[at] == Syntax.MARKER) {
        textTo[site++] = at;
        shapeOf[site] = bytes[at + 1] & 0xFF;
        textFrom[site] = at + Syntax.MARKER_LENGTH;
      }
    }
    textTo[site] = to;
  }

  /** Puts a marker in place of each learnt variable, so that many skeletons become the same. */
  private static final class Merger {
    final StringPool templates = new StringPool();
    final int[] templateOf;

    /**
     * For each skeleton, where each of its variables ends after merging, and then where the line
     * does. An end is a pair: how many of the tokenizer's variables lie before it, and how many
     * bytes after the last of those.
     */
    private final IntList ends = new IntList();

    private final int[] firstEnd;

    Merger(StringPool skeletons, IntList spans) {
      templateOf = new int[skeletons.size()];
      firstEnd = new int[skeletons.size() + 1];
      long[] sorted = new long[spans.size() / 3];
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = (long) spans.get(3 * i + 1) << 32 | spans.get(3 * i + 2);
      }
      Arrays.sort(sorted);
      byte[] bytes = skeletons.array();
      for (int skeleton = 0, span = 0; skeleton < templateOf.length; skeleton++) {
        span = merge(bytes, skeletons.from(skeleton), skeletons.to(skeleton), sorted, span);
        templateOf[skeleton] = templates.finish();
        firstEnd[skeleton + 1] = ends.size();
      }
    }

    int variablesAfterMerging(int skeleton) {
      return (firstEnd[skeleton + 1] - firstEnd[skeleton]) / 2 - 1;
    }

    private int merge(byte[] bytes, int from, int to, long[] spans, int firstSpan) {
      int span = firstSpan;
      int copied = from;
      int variables = 0;
      int afterVariable = from;
      for (int at = from; at < to; ) {
        boolean learnt = span < spans.length && spans[span] >>> 32 == at;
        if (!learnt && bytes[at] != Syntax.MARKER) {
          at++;
          continue;
        }
        templates.appendMarked(bytes, copied, at, learnt ? Syntax.STRING : bytes[at + 1]);
        copied = learnt ? (int) spans[span++] : at + Syntax.MARKER_LENGTH;
        for (; at < copied; at++) {
          if (bytes[at] == Syntax.MARKER) {
            variables++;
            afterVariable = at + Syntax.MARKER_LENGTH;
          }
        }
        ends.add(variables);
        ends.add(copied - afterVariable);
      }
      templates.append(bytes, copied, to);
      ends.add(variables);
      ends.add(to - afterVariable);
      return span;
    }

    void cutLines(Tokenizer tokens, int[] templateOfLine, int[] cellEnds) {
      int[] variableEnds = tokens.variableEnds.array();
      int[] pairs = ends.array();
      int lineStart = 0;
      int variable = -1;
      int cell = 0;
      for (int line = 0; line < templateOfLine.length; line++) {
        int skeleton = tokens.skeletonOfLine.get(line);
        templateOfLine[line] = templateOf[skeleton];
        int last = firstEnd[skeleton + 1] - 2;
        for (int pair = firstEnd[skeleton]; pair <= last; pair += 2) {
          int end =
              (pairs[pair] == 0 ? lineStart : variableEnds[variable + pairs[pair]])
                  + pairs[pair + 1];
          if (pair < last) {
            cellEnds[cell++] = end;
          } else {
            lineStart = end + 1;
          }
        }
        variable += pairs[last];
      }
    }
  }
}
