package org.shadownav.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shadownav.report.figure.Markup;

class HtmlPageTest {
  private record Model(List<String> caveats, List<StudyReport.Section> sections) {}

  @Test
  void theUsersTextStaysTextInPagesAndFigures() {
    String name = "<script>\"{{credit}}&";
    Markup figure = new Markup().add("<text>%s</text>", name);
    StudyReport.Section section =
        new StudyReport.Section(
            name,
            List.of(new StudyReport.Figure(figure, figure)),
            List.of(List.of(name), List.of(name)));
    String escaped = "&lt;script&gt;&quot;{{credit}}&amp;";
    assertThat(HtmlPage.of(name, "study", new Model(List.of(name), List.of(section))))
        .doesNotContain("<script>")
        .contains("<title>" + escaped, "<text>" + escaped, "<th>" + escaped, "<td>" + escaped);
  }
}
