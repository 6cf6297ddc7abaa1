package org.shadownav.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Plugin;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.kit.logs.StandardLogs;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.plugins.PluginSet;

/**
 * How some plug-ins fared in the suite that the built-in ones pass.
 *
 * @param scores the detectors among them beside the others; none if there is no sound one
 * @param filters the same for the filters, on each kind of standard log that they got through
 */
public record Conformance(
    List<CheckResult> outcomes, List<DetectorScore> scores, List<FilterScore> filters) {
  /** Runs the suite. The samples are locations on which to try map sources. */
  public static Conformance check(
      List<InstalledPlugin<?>> checked,
      PluginSet installed,
      List<String> samples,
      Progress progress) {
    PluginSet set = new PluginSet(checked);
    TestPairs pairs = new TestPairs(installed);
    StandardLogs logs = new StandardLogs(installed);
    List<ConformanceCheck> checks = new ArrayList<>();
    set.detectors()
        .forEach(
            one ->
                checks.addAll(
                    CommonChecks.of(one, new StereoPluginUnderTest.Detector(one, pairs))));
    set.stereoMatchers()
        .forEach(
            one ->
                checks.addAll(CommonChecks.of(one, new StereoPluginUnderTest.Matcher(one, pairs))));
    set.resamplers()
        .forEach(one -> checks.addAll(CommonChecks.of(one, new ResamplerUnderTest(one))));
    set.mapSources().forEach(one -> checks.addAll(MapSourceUnderTest.checks(one, samples)));
    set.finders().forEach(one -> checks.addAll(CommonChecks.of(one, FinderUnderTest.of(one))));
    set.layers()
        .forEach(one -> checks.addAll(CommonChecks.of(one, new LayerUnderTest(one, installed))));
    set.views()
        .forEach(
            one ->
                checks.add(
                    ConformanceCheck.of(
                        one,
                        "injection",
                        () ->
                            ConformanceCheck.require(
                                PluginGuard.call(one, one.plugin()::canBeMade),
                                "its class needs a constructor with no parameters, or one marked"
                                    + " @jakarta.inject.Inject"))));
    List<FilterUnderTest> filters =
        set.filters().stream().map(one -> new FilterUnderTest(one, installed, logs)).toList();
    filters.forEach(one -> checks.addAll(one.checks()));
    List<CheckResult> outcomes = new ArrayList<>();
    for (ConformanceCheck check : checks) {
      progress.reached(0.5 * outcomes.size() / checks.size());
      outcomes.add(check.run());
    }
    List<InstalledPlugin<CraterDetector>> scored = new ArrayList<>(set.detectors());
    scored.removeIf(
        one ->
            outcomes.stream()
                .anyMatch(outcome -> outcome.plugin().equals(one.group()) && outcome.failed()));
    if (!scored.isEmpty()) {
      otherBuiltIn(installed.detectors(), set).forEach(scored::add);
    }
    List<FilterScore> filterScores = new ArrayList<>();
    filters.forEach(one -> filterScores.addAll(one.scores()));
    if (!filterScores.isEmpty()) {
      otherBuiltIn(installed.filters(), set)
          .forEach(
              other ->
                  filterScores.addAll(
                      new FilterUnderTest(other, installed, logs).scoreEveryKind()));
    }
    return new Conformance(
        outcomes,
        DetectorScore.of(scored, installed, share -> progress.reached(0.5 + share / 2)),
        filterScores);
  }

  private static <T extends Plugin> Stream<InstalledPlugin<T>> otherBuiltIn(
      List<InstalledPlugin<T>> installed, PluginSet checked) {
    return installed.stream()
        .filter(
            other ->
                other.revision().name().startsWith("org.shadownav.")
                    && checked.inGroup(other.group()).isEmpty());
  }

  public boolean passed() {
    return outcomes.stream().noneMatch(CheckResult::failed);
  }

  /** One sentence. */
  public String summary() {
    long skipped =
        outcomes.stream().filter(outcome -> outcome.result() == CheckResult.Result.SKIPPED).count();
    return outcomes.stream()
        .filter(CheckResult::failed)
        .findFirst()
        .map(
            first ->
                outcomes.stream().filter(CheckResult::failed).count()
                    + " of "
                    + outcomes.size()
                    + " checks failed; the first is "
                    + first.plugin()
                    + ", "
                    + first.check()
                    + ": "
                    + first.detail())
        .orElse(
            Text.count(outcomes.size() - skipped, "check")
                + " passed"
                + (skipped > 0 ? ", and " + skipped + " could not be run." : "."));
  }

  /** Tables. */
  public String text() {
    String checks =
        Text.table(
                outcomes.stream()
                    .map(
                        outcome ->
                            List.of(
                                outcome.plugin(),
                                outcome.check(),
                                outcome.word(),
                                outcome.detail()))
                    .toList())
            + FilterScore.table(filters);
    if (scores.isEmpty()) {
      return checks;
    }
    return checks
        + "\nOn "
        + DetectorScore.SCENES
        + " synthetic scenes with rocks, before and after the planner rejects what is no rim:\n"
        + Text.table(
            Stream.concat(
                    Stream.of(
                        List.of(
                            "Detector",
                            "Recall",
                            "Precision",
                            "Recall after",
                            "Precision after",
                            "Time for a pair")),
                    scores.stream()
                        .map(
                            score ->
                                List.of(
                                    score.id(),
                                    Text.percent(score.recall()),
                                    Text.percent(score.precision()),
                                    Text.percent(score.recallAfter()),
                                    Text.percent(score.precisionAfter()),
                                    Text.format("%.0f ms", 1000 * score.seconds()))))
                .toList());
  }

  public JsonObject json() {
    return new JsonObject()
        .put("passed", passed())
        .put(
            "checks",
            outcomes.stream()
                .map(
                    outcome ->
                        new JsonObject()
                            .put("plugin", outcome.plugin())
                            .put("check", outcome.check())
                            .put("result", outcome.word())
                            .put("detail", outcome.detail()))
                .toList())
        .put(
            "detectors",
            scores.stream()
                .map(
                    score ->
                        new JsonObject()
                            .put("id", score.id())
                            .put("recall", score.recall(), 3)
                            .put("precision", score.precision(), 3)
                            .put("recallAfter", score.recallAfter(), 3)
                            .put("precisionAfter", score.precisionAfter(), 3)
                            .put("seconds", score.seconds(), 4))
                .toList())
        .put("filters", filters.stream().map(FilterScore::json).toList());
  }
}
