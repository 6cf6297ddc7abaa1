package org.shadownav.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.ProductBuild;
import org.shadownav.base.text.Text;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RunTotals;
import org.shadownav.simulation.sensing.ProfileStore;
import org.shadownav.terrain.ReprojectedDem;

/**
 * Every combination of some settings' values, on each of a mission's routes, with the same seeds.
 */
public final class Study {
  private static final int MOST_VARIANTS = 10_000;

  private final Mission mission;
  private final List<Factor> factors;
  private final List<Variant> variants = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * One combination.
   *
   * @param values one for each factor
   * @param keys for each route, a digest of all that its runs depend on
   */
  public record Variant(List<Object> values, Mission mission, List<String> keys) {}

  /**
   * Checks every combination, so that none fails after hours of work on the others.
   *
   * @param ground the mission's site; used only for what no map source's setting can change
   */
  public Study(Mission mission, List<Factor> factors, LoadedSite ground, PluginSet plugins) {
    this.mission = mission;
    this.factors = List.copyOf(factors);
    if (factors.stream().map(Factor::name).distinct().count() < factors.size()) {
      throw new InputException(
          "--vary names a setting twice; give all its values at once, between commas");
    }
    double count =
        factors.stream().mapToDouble(factor -> factor.values().size()).reduce(1, (a, b) -> a * b);
    if (count > MOST_VARIANTS) {
      throw new InputException(
          "--vary makes " + Text.plain(count) + " combinations; expected at most " + MOST_VARIANTS);
    }
    Site site = mission.site();
    String inputs =
        ProductBuild.FINGERPRINT
            + site.files().stream().map(Digest::of).toList()
            + site.dems().stream()
                .map(dem -> Site.of(dem).demFile().isPresent() ? "file" : dem)
                .toList()
            + List.of(
                site.coarse().isPresent(),
                site.centre()
                    .or(
                        () ->
                            LoadedSite.middleOf(mission.routes())
                                .filter(any -> ReprojectedDem.isWide(ground.terrain().stored()))),
                site.craterUnit(),
                site.images().stream().map(image -> image.withLocation("")).toList(),
                mission.craterEdits(),
                mission.zones());
    for (int i = 0; i < count; i++) {
      variants.add(variant(valuesOf(i), ground, plugins, inputs));
    }
    factors.stream()
        .filter(this::isIdle)
        .forEach(
            factor ->
                warnings.add(
                    factor.name()
                        + " has no effect here: it belongs to a filter or a plug-in that is not in"
                        + " use"));
    factors.stream()
        .filter(factor -> factor.group().isForSearchOnly(factor.setting().key()))
        .forEach(
            factor ->
                warnings.add(
                    factor.name() + " has no effect here: only the route search is told it"));
    if (mission.routes().stream()
        .map(Route::schedule)
        .anyMatch(
            schedule ->
                schedule.start().isPresent()
                    || schedule.speed().isPresent()
                    || schedule.stops().stream()
                        .anyMatch(stop -> stop.kind() == Schedule.Stop.Kind.WAIT))) {
      warnings.add(
          "a start time, a speed and a plain wait change only light and energy, which evaluate"
              + " judges and a study does not; stops for a fix and surveys do count");
    }
  }

  /** The last factor changes fastest. */
  private List<Object> valuesOf(int index) {
    List<Object> values = new ArrayList<>();
    int rest = index;
    for (int i = factors.size() - 1; i >= 0; i--) {
      List<Object> own = factors.get(i).values();
      values.add(0, own.get(rest % own.size()));
      rest /= own.size();
    }
    return values;
  }

  private Variant variant(
      List<Object> values, LoadedSite ground, PluginSet plugins, String inputs) {
    Mission varied = mission;
    for (int i = 0; i < factors.size(); i++) {
      varied = varied.with(factors.get(i).group(), factors.get(i).setting().key(), values.get(i));
    }
    String sensing = varied.get(SettingGroup.EVALUATION).get(EvaluationSettings.SENSING);
    // As if rendered, which checks the same things and measures no detector.
    Mission unmeasured =
        varied
            .with(
                SettingGroup.EVALUATION,
                EvaluationSettings.SENSING.key(),
                sensing.equals("ideal") ? sensing : "rendered")
            .with(SettingGroup.EVALUATION, EvaluationSettings.RUNS.key(), 1);
    Scenario scenario;
    try {
      scenario = Scenario.of(unmeasured, ground, plugins, Progress.SILENT);
    } catch (InputException e) {
      throw new InputException("with " + describe(values), e.getMessage());
    }
    warnings.addAll(scenario.warnings());
    String all =
        inputs
            + sensing
            + scenario.settings().values()
            + scenario.plugins().stream().map(used -> used.revision().fingerprint()).toList()
            + ProfileStore.filesNamedIn(scenario.settings().values()).stream()
                .map(Digest::of)
                .toList();
    return new Variant(
        values,
        varied,
        mission.routes().stream()
            .map(
                route -> Digest.ofText(all + route.waypoints() + route.schedule()).substring(0, 24))
            .toList());
  }

  private boolean isIdle(Factor factor) {
    return factor.values().size() > 1
        && variants.stream().map(Variant::keys).distinct().count()
            == variants.stream()
                .filter(
                    variant ->
                        variant
                            .values()
                            .get(factors.indexOf(factor))
                            .equals(factor.values().get(0)))
                .map(Variant::keys)
                .distinct()
                .count();
  }

  /** Some values of the factors, in words. */
  public String describe(List<Object> values) {
    return IntStream.range(0, factors.size())
        .mapToObj(i -> factors.get(i).name() + " = " + factors.get(i).text(values.get(i)))
        .collect(Collectors.joining(", "));
  }

  public Mission mission() {
    return mission;
  }

  public List<Factor> factors() {
    return factors;
  }

  public List<Variant> variants() {
    return Collections.unmodifiableList(variants);
  }

  public int runs() {
    return mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.RUNS);
  }

  /** What a user should hear before trusting the result. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Its runs, by variant. Those that are the same run are listed once. */
  public List<StudyTask> tasks() {
    List<StudyTask> tasks = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    for (int variant = 0; variant < variants.size(); variant++) {
      for (int route = 0; route < mission.routes().size(); route++) {
        String key = variants.get(variant).keys().get(route);
        int last = listed.add(key) ? runs() : 0;
        for (int run = 1; run <= last; run++) {
          tasks.add(new StudyTask(key, variant, route, run));
        }
      }
    }
    return tasks;
  }

  /** Those that a journal lacks. */
  public List<StudyTask> pending(RunJournal journal) {
    return tasks().stream().filter(task -> journal.find(task.key(), task.run()).isEmpty()).toList();
  }

  /** By route and then by variant, from a journal that lacks nothing. */
  public List<StudyCell> cells(RunJournal journal) {
    return IntStream.range(0, mission.routes().size())
        .boxed()
        .flatMap(
            route -> {
              Function<Variant, List<RunTotals>> runsOf =
                  variant ->
                      IntStream.rangeClosed(1, runs())
                          .mapToObj(
                              run -> journal.find(variant.keys().get(route), run).orElseThrow())
                          .toList();
              List<RunTotals> first = runsOf.apply(variants.get(0));
              return variants.stream()
                  .map(
                      variant ->
                          new StudyCell(
                              mission.routes().get(route).name(),
                              variant.values(),
                              runsOf.apply(variant),
                              first));
            })
        .toList();
  }
}
