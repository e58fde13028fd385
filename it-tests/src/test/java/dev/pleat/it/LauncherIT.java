package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process can show: pipes, terminals, locales, signals and the heap. */
@Tag("release")
class LauncherIT extends Shell {
  @Test
  void tarUsesItAsAFilter() throws Exception {
    assertThat(
            sh("""
        mkdir in out && seq 50000 > in/numbers
        tar -I pleat -cf all.tar.pleat in && tar -I pleat -xf all.tar.pleat -C out
        cmp in/numbers out/in/numbers && pleat count 49999 all.tar.pleat
        """)
                .quietly())
        .isEqualTo("1");
  }

  @Test
  void aClosedPipeEndsItQuietly() throws Exception {
    assertThat(
            sh("set -o pipefail; seq 2000000 | pleat compress -o big; pleat cat big | head -1; pleat find 1 big | head -1")
                .quietly())
        .isEqualTo("1\n0");
  }

  @Test
  void argumentsSurviveAnyLocale() throws Exception {
    assertThat(
            sh("""
        printf 'café caf\\xe9 caf\\xe8' > café
        LC_ALL=C pleat compress café
        LC_ALL=C pleat count café café.pleat
        pleat find $'caf\\xe9' café.pleat
        JAVA_OPTS='-Duser.language=tr -Duser.country=TR' pleat info café.pleat | head -1
        rm café*
        """)
                .quietly())
        .isEqualTo("1\n6\nlength      15 bytes");
  }

  @Test
  void aTerminalGetsProgressAndNoCompressedBytes() throws Exception {
    assumeTrue(sh("script -qec true /dev/null").status() == 0);
    assertThat(sh("seq 9 > a; script -qec 'pleat compress -c a' /dev/null").out())
        .contains("not written to a terminal");
    // The pipe stays open until the bar has been seen.
    assertThat(
            sh("""
        script -fqec '{ seq 9; until grep -q B/s shown; do sleep 0.1; done; } | pleat compress -o b' shown
        """)
                .quietly())
        .contains("stdin 18 B")
        .endsWith("\033[K");
  }

  @Test
  void aStreamFarLargerThanTheHeapGoesThrough() throws Exception {
    assertThat(
            sh("""
        export JAVA_OPTS=-Xmx32m
        yes 'a line of the log' | head -c 600M | pleat compress --codec lz | pleat decompress | wc -c
        """)
                .quietly())
        .isEqualTo(Long.toString(600L << 20));
  }

  @Test
  void aHeapTooSmallNamesTheOptionThatHelps() throws Exception {
    sh("seq 9000000 > a; JAVA_OPTS=-Xmx24m pleat compress --rm --codec lz --block-size 64M a")
        .fails("a: out of memory", "--block-size");
    assertThat(sh("ls -A | grep -v -e .script -e .out -e .err").quietly()).isEqualTo("a");
  }

  @Test
  void aWriteThatFailsKeepsTheSourceAndLeavesNothing() throws Exception {
    sh("pleat --version; seq 900000 > a; ulimit -f 64; trap '' XFSZ; pleat compress --codec lz --rm a")
        .fails("a.pleat: ");
    assertThat(sh("ls -A | grep -v -e .script -e .out -e .err; wc -l < a").quietly())
        .isEqualTo("a\n900000");
  }

  @ParameterizedTest
  @CsvSource({"TERM, 0", "KILL, 1"})
  void aSignalLeavesNoFileUnderTheFinalName(String signal, int temporaries) throws Exception {
    Result result =
        sh(
            """
        mkfifo slow; exec 3<> slow
        pleat compress -o out.pleat slow &
        until ls .pleat-*.tmp > /dev/null 2>&1; do sleep 0.1; done
        seq 100000 >&3
        kill -%s $!; wait $! || true
        test ! -e out.pleat
        find . -name '*.tmp' | wc -l
        """
                .formatted(signal));
    assertThat(result.out().strip()).isEqualTo(Integer.toString(temporaries));
  }

  @Test
  void aSourceThatChangesIsNotRemoved() throws Exception {
    sh("""
        seq 3000000 > a
        while :; do echo more >> a; done & trap "kill $!" EXIT
        pleat compress --rm a
        """)
        .fails("a: changed while it was read");
    assertThat(sh("head -1 a; test ! -e a.pleat").quietly()).isEqualTo("1");
  }

  @Test
  void aFileIsNotAppendedToItself() throws Exception {
    sh("seq 9 > a; pleat cat a >> a").fails("a: the output is the input");
  }

  @Test
  void aShortLineFromAPipeThatStaysOpenIsAnswered() throws Exception {
    assertThat(
            sh("mkfifo slow; exec 3<> slow; echo hi >&3; timeout 60 pleat grep -m1 hi < slow")
                .quietly())
        .isEqualTo("hi");
  }

  @Test
  void aClosedStdinIsAnError() throws Exception {
    sh("pleat count a <&-").fails("stdin: bad file descriptor");
  }

  @Test
  void aFullStdoutIsReportedOnce() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    sh("seq 99999 > a; pleat grep 1 a a a > /dev/full").fails("stdout: no space");
  }

  @Test
  void leavesOnlyShortJobsToTheQuickCompiler() throws Exception {
    String script =
        """
     seq 9 > small; truncate -s 60M large; pleat compress small; mkdir folder
     quick() { JAVA_OPTS='-XX:+PrintCommandLineFlags --dry-run' pleat "$@" 2>&1 | grep -c TieredStopAtLevel || true; }
     quick compress -c small; quick grep -c 1 small.pleat; quick compress --codec log small
     quick compress large; quick compress -9 small; quick compress --codec fm small; quick grep 1
     quick grep -r 1 folder small.pleat; quick count 1 small; quick cat - small.pleat
     """;
    assertThat(sh(script).quietly().replace("\n", "")).isEqualTo("1110000000");
  }
}
