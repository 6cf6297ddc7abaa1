package org.shadownav.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArgumentsTest {
  @Test
  void blanksPartArgumentsExceptBetweenQuotes() {
    assertThat(Arguments.split(" \t")).isEmpty();
    assertThat(Arguments.split(" demo\t--out  \"C:\\my runs\\a&b\" \"\" --set=\"a b\"c "))
        .containsExactly("demo", "--out", "C:\\my runs\\a&b", "", "--set=a bc");
    assertThat(Arguments.split("a \"left open ")).containsExactly("a", "left open ");
  }

  @Test
  void allElseIsText() {
    assertThat(Arguments.split("-debug *.tif 100% 月🌑 \\\\server\\share\\"))
        .containsExactly("-debug", "*.tif", "100%", "月🌑", "\\\\server\\share\\");
  }

  @Test
  void backslashesAndDoublingMakeAQuotePlain() {
    assertThat(Arguments.split("a\\\\\\\"b c")).containsExactly("a\\\"b", "c");
    assertThat(Arguments.split("\"C:\\a b\\\\\" c")).containsExactly("C:\\a b\\", "c");
    assertThat(Arguments.split("\"say \"\"a b\"\"\" c")).containsExactly("say \"a b\"", "c");
  }
}
