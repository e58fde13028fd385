package dev.pleat.cli.commands;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.cli.console.Progress;
import dev.pleat.container.analysis.GeneratedText;
import dev.pleat.container.analysis.Measurement;
import dev.pleat.container.analysis.Trial;
import dev.pleat.container.tool.Sample;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

final class Analyze implements Command {
  /** The codecs' results on one text. */
  record Report(String title, Sample sample, List<Measurement> results) {}

  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public void describe(Syntax syntax) {
    syntax.about("Try every codec on a file, and say which suits which workload.");
    syntax.operand(
        "FILE",
        "0..1",
        "A Pleat, gzip or plain file, or - for stdin. Of a large one, the start is tried. With none, generated samples.");
    syntax.flag("Print JSON.", "--json");
    syntax.format();
    syntax.examples("pleat analyze", "pleat analyze app.log", "pleat analyze --json app.log.gz");
  }

  @Override
  public int run(Invocation call) throws IOException {
    List<Report> reports = new ArrayList<>();
    if (call.arguments.hasOperand(0)) {
      return call.forEach(
          List.of(call.arguments.operand(0)),
          file -> {
            reports.add(
                report(
                    call,
                    Invocation.nameOf(file),
                    call.read(file, false, Sample::of),
                    Duration.ofMillis(200)));
            return finish(call, reports, false);
          });
    }
    if (!call.arguments.has("--json")) {
      call.console.println(
          "These samples are generated. `pleat analyze FILE` tries a text of your own.\n");
    }
    for (GeneratedText kind : GeneratedText.values()) {
      Text text = kind.generate();
      reports.add(
          report(
              call,
              "generated: " + kind.description(),
              new Sample(text, text.length()),
              Duration.ofMillis(60)));
    }
    return finish(call, reports, true);
  }

  /** Measures, and prints the table at once unless JSON is wanted. */
  private static Report report(Invocation call, String title, Sample sample, Duration patience)
      throws IOException {
    List<Codec> codecs = call.plugins().codecs();
    List<Measurement> results = new CopyOnWriteArrayList<>();
    call.console.flush();
    Progress progress =
        new Progress(
            call.console,
            seconds -> Progress.steps(title, results.size(), codecs.size()),
            !call.arguments.has("--quiet"));
    try (progress) {
      for (Codec codec : codecs) {
        results.add(Trial.run(codec, sample.text(), patience));
      }
    }
    Report report = new Report(title, sample, results);
    if (!call.arguments.has("--json")) {
      call.console.println(AnalysisTable.of(report));
    }
    return report;
  }

  private static int finish(Invocation call, List<Report> reports, boolean generated)
      throws IOException {
    if (call.arguments.has("--json")) {
      Json.print(call.console, json -> AnalysisJson.write(reports, generated, json));
    } else {
      call.console.println(AnalysisTable.LEGEND);
    }
    return DONE;
  }
}
