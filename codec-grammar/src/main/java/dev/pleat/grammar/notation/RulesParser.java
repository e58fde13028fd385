package dev.pleat.grammar.notation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.grammar.rules.Grammar;
import dev.pleat.grammar.rules.RuleTable;
import dev.pleat.internal.payload.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Reads a rules file into a text. */
final class RulesParser {
  private final RulesLexer lexer;
  private final RuleTable table = new RuleTable();
  private final Map<String, Integer> symbols = new HashMap<>();
  private final IntList items = new IntList();

  private RulesParser(InputStream in) {
    lexer = new RulesLexer(in);
  }

  static Text parse(InputStream in) throws IOException {
    RulesParser parser = new RulesParser(in);
    try {
      return parser.file();
    } catch (ArithmeticException e) {
      throw parser.lexer.error(RuleTable.TOO_LONG);
    }
  }

  private Text file() throws IOException {
    int last = Grammar.EMPTY;
    while (lexer.peekWord() != RulesLexer.END) {
      if (!lexer.take('\n')) {
        last = rule();
      }
    }
    if (symbols.isEmpty()) {
      throw lexer.error("there is no rule; one looks like X = \"abc\"");
    }
    return table.text(last);
  }

  private int rule() throws IOException {
    String name = lexer.name("the name of a rule");
    if (!lexer.take('=')) {
      throw lexer.unexpected("= after " + shown(name));
    }
    if (symbols.containsKey(name)) {
      throw lexer.error(shown(name) + " is defined twice");
    }
    do {
      item(name);
    } while (lexer.peekWord() != '\n' && lexer.peekWord() != RulesLexer.END);
    int symbol = table.concat(items);
    symbols.put(name, symbol);
    return symbol;
  }

  private void item(String rule) throws IOException {
    int start = items.size();
    if (lexer.take('"')) {
      lexer.string(items);
    } else {
      add(symbolOf(lexer.name("a quoted string or the name of a rule"), rule));
    }
    if (lexer.take('^')) {
      int unit = table.concat(items.array(), start, items.size());
      items.truncate(start);
      add(table.repeat(unit, lexer.count()));
    }
  }

  private void add(int symbol) {
    if (symbol != Grammar.EMPTY) {
      items.add(symbol);
    }
  }

  private int symbolOf(String name, String rule) throws CorruptDataException {
    Integer symbol = symbols.get(name);
    if (symbol == null) {
      throw lexer.error(
          shown(name)
              + (name.equals(rule)
                  ? " names itself"
                  : " is not an earlier rule; a string goes in double quotes"));
    }
    return symbol;
  }

  private static String shown(String name) {
    String decoded = new String(name.getBytes(ISO_8859_1), UTF_8);
    return "'" + (decoded.length() > 40 ? decoded.substring(0, 40) + "..." : decoded) + "'";
  }
}
