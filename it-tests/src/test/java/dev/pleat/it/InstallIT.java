package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The tarball, as someone who installs it meets it. */
@Tag("release")
class InstallIT extends Shell {
  private static final String MAIN_JOB =
      """
      seq 50000 > 'my log' && pleat compress --rm 'my log' && pleat grep -c '^49.*9$' 'my log.pleat'
      """;

  @BeforeEach
  void install() throws Exception {
    sh("""
        mkdir 'my tools' bin && tar -xzf '%s'/pleat-*.tar.gz -C 'my tools' --strip-components=1
        ln -s '../my tools/bin/pleat' bin/pleat
        """
            .formatted(TARGET))
        .quietly();
  }

  @Test
  void runsThroughASymlinkAndSharesItsClassData() throws Exception {
    assertThat(
            sh("PATH=$PWD/bin:$PATH\n"
                    + MAIN_JOB
                    + """
                JAVA_OPTS=-Xshare:on pleat --version
                find 'my tools' -name pleat.jsa -newer bin/pleat | wc -l
                """)
                .quietly())
        .isEqualTo("111\npleat " + VERSION + "\n1");
  }

  @Test
  void makesANewArchiveForANewBuildWithTheSameTimes() throws Exception {
    assertThat(
            sh("""
                bin/pleat --version > /dev/null
                find 'my tools' -name pleat.jsa -delete
                echo another > 'my tools/lib/build-id'
                bin/pleat --version > /dev/null
                find 'my tools' -name pleat.jsa | wc -l
                """)
                .quietly())
        .isEqualTo("1");
  }

  @Test
  void runsReadOnlyWithNoHome() throws Exception {
    // Root can write anywhere, so it runs the job as someone else.
    Files.writeString(
        folder.resolve("job"), "cd work; HOME=/nowhere; PATH=$PWD/../bin:$PATH\n" + MAIN_JOB);
    assertThat(
            sh("""
                chmod 755 . && mkdir -m 777 work && chmod -R a-w 'my tools'
                trap "chmod -R u+w 'my tools'" EXIT
                unset XDG_CACHE_HOME
                if [ $EUID = 0 ]; then setpriv --reuid=65534 --regid=65534 --clear-groups sh job; else sh job; fi
                find . -name pleat.jsa
                """)
                .quietly())
        .isEqualTo("111");
  }

  @Test
  void runsQuietlyOnTheNewestJdkHere() throws Exception {
    String home = sh("ls -d /usr/lib/jvm/*2[5-9]*/bin/java | tail -1").out().strip();
    assumeTrue(!home.isEmpty(), "no JDK from 25 on is installed");
    assertThat(
            sh("JAVA_HOME="
                    + home.replace("/bin/java", "")
                    + " PATH=$PWD/bin:$PATH\n"
                    + MAIN_JOB
                    + """
                seq 99 | pleat compress --codec fm | pleat count 9
                pleat analyze --json - < bin/pleat | grep -c roundTrip > /dev/null
                """)
                .quietly())
        .isEqualTo("111\n20");
  }

  @Test
  void runsAsAJarAndFindsItsPluginFolder() throws Exception {
    Result result =
        sh(
            """
            pleat() { "$JAVA_HOME/bin/java" -jar 'my tools/lib/pleat.jar' "$@"; }
            """
                + MAIN_JOB
                + """
            echo text > 'my tools/plugins/broken.jar'; cd 'my tools/lib'
            "$JAVA_HOME/bin/java" -jar pleat.jar --list | grep -c '^codec lz '
            """);
    assertThat(result.out()).isEqualTo("111\n1\n");
    assertThat(result.err()).hasLineCount(1).contains("broken.jar");
  }

  @Test
  void namesTheLicenceOfEveryJar() throws Exception {
    String notice = Files.readString(folder.resolve("my tools/licenses/README.txt"));
    assertThat(sh("ls 'my tools/lib' | sed -n '/^pleat/d; s/-[0-9].*jar$//p'").quietly().lines())
        .contains("picocli")
        .allSatisfy(jar -> assertThat(notice).containsPattern("(?m)(^|, )" + jar + "[ ,]"));
    assertThat(sh("cd 'my tools/licenses'; cat ../LICENSE EPL-2.0.md slf4j-MIT.txt").quietly())
        .contains("Apache License", "Eclipse Public License", "QOS.ch");
  }

  @Test
  void hasAManPageForEveryCommand() throws Exception {
    need("groff");
    assertThat(
            sh("""
                cd 'my tools/share/man/man1'
                for name in $(pleat --help | sed -n '/^Commands/,/^$/s/^  \\([a-z]\\+\\) .*/\\1/p'); do
                  groff -man -ww -Tutf8 -P-cbou pleat-$name.1
                done
                groff -man -ww -Tutf8 -P-cbou pleat.1
                """)
                .quietly())
        .contains(
            "PLEAT-DICT(1)",
            "--block-size SIZE",
            "pleat grep -ciE 'timeout|refused'",
            "'Née: '",
            "pleat-edit(1)");
  }

  @Test
  void bashCompletes() throws Exception {
    assertThat(
            sh("""
                set +e; source 'my tools/share/bash-completion/completions/pleat'
                compopt() { :; }
                for COMP_LINE in 'pleat dec' 'pleat cat --lin' 'pleat compress --codec gr'; do
                  COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                  _complete_pleat; echo "${COMPREPLY[*]}"
                done
                """)
                .quietly())
        .isEqualTo("decompress decode\n--lines\ngrammar");
  }

  @Test
  void zshCompletes() throws Exception {
    need("zsh");
    Files.writeString(
        folder.resolve("keys"),
        """
        zmodload zsh/zpty
        zpty shell zsh -f
        zpty -w shell 'fpath+=("$PWD/my tools/share/zsh/site-functions"); autoload compinit; compinit -uD'
        zpty -w shell 'pleat() { print -r -- "$*" > typed; }'
        zpty -w shell $'pleat compr\\t--cod\\tgra\\tke\\t; exit'
        zpty -r shell > /dev/null
        """);
    assertThat(sh("timeout 60 zsh -f keys || true; cat typed").quietly())
        .isEqualTo("compress --codec grammar keys");
  }
}
