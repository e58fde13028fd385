package dev.pleat.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Explanation;
import dev.pleat.Text;
import java.util.List;

/** Checks the shape of each figure, and counts what it is given. */
final class CheckedExplanation implements Explanation {
  int parts;

  @Override
  public void note(String sentence) {
    add(sentence);
  }

  @Override
  public void table(String title, List<String> columns, List<List<String>> rows) {
    add(title);
    assertThat(rows).as(title).allMatch(row -> row.size() == columns.size());
  }

  @Override
  public void strip(String title, Text bytes, List<Span> spans) {
    add(title);
    long end = 0;
    for (Span span : spans) {
      assertThat(span.from()).as("start of %s", span).isEqualTo(end).isGreaterThan(span.source());
      assertThat(span.to()).as("end of %s", span).isBetween(end + 1, bytes.length());
      end = span.to();
    }
  }

  @Override
  public void tree(String title, Node root) {
    add(title);
  }

  private void add(String words) {
    assertThat(words).isNotBlank();
    parts++;
  }
}
