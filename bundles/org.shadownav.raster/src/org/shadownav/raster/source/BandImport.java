package org.shadownav.raster.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.raster.Band;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.LengthUnit;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.SampleScale;

/**
 * The plausibility step for every raster. It chooses the band, settles its unit and datum, masks
 * filler and checks that the rest looks like heights. A clear case is handled and noted, and an
 * ambiguous one is refused with the setting that settles it.
 */
final class BandImport {
  private static final Pattern HEIGHT_NAME =
      Pattern.compile("(?i)height|terrain|elev|topo|altitude|radius|surf|dem|d[ts]m|^z$");
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          "(?i)slope|slp|aspect|shade|rough|rugged|err(?!a)|sigma|std|uncert|confid|count|mask|quality|albedo|reflect|ortho(?!metric)|intensity|(?<![a-z])t[pr]i(?![a-z])");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)deg|°|radian|percent|%|kelvin|reflect|count|pixel|/");
  private static final int MOST_BANDS_TRIED = 16;

  private final RasterFile raster;
  private final Grid grid;
  private final Crs crs;
  private final RasterSettings settings;
  private final List<String> notes = new ArrayList<>();

  /** A band as heights, with what to tell the user, and why they are no heights if they are not. */
  private record Candidate(Band band, List<String> notes, Optional<String> doubt) {}

  BandImport(RasterFile raster, Grid grid, Crs crs, RasterSettings settings) {
    this.raster = raster;
    this.grid = grid;
    this.crs = crs;
    this.settings = settings;
    notes.addAll(raster.notes());
  }

  /** What {@link #read} assumed or handled, as whole sentences. */
  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  Band read() throws IOException {
    int count = raster.bands().size();
    int asked = count == 1 ? 1 : settings.get(RasterSettings.BAND);
    if (asked > count) {
      throw new IOException("band " + asked + " is asked for, but it has " + count);
    }
    if (!settings.get(RasterSettings.CONTENT).equals(RasterSettings.HEIGHTS)) {
      int index = Math.max(0, asked - 1);
      noteBand(index, asked == 0 ? ", as the first" : "");
      Band values = raster.reader().band(index, metadata(index).values());
      return raster.greys().isEmpty()
              || !settings.get(RasterSettings.CONTENT).equals(RasterSettings.PICTURE)
          ? values
          : throughColourTable(values);
    }
    List<Integer> order = asked > 0 ? List.of(asked - 1) : byName();
    List<String> doubts = new ArrayList<>();
    for (int index : order) {
      Candidate candidate = heights(index);
      if (candidate.doubt().isEmpty()) {
        noteBand(
            index,
            asked > 0
                ? ""
                : rank(index) == 0
                    ? ", because its name says height"
                    : ". The names do not tell which has the heights, and it is the first that"
                        + " could");
        notes.addAll(candidate.notes());
        return candidate.band();
      }
      doubts.add(candidate.doubt().get());
    }
    throw new IOException(
        (count == 1 ? "it" : describe(order.get(0)))
            + " does not look like heights: "
            + doubts.get(0)
            + (count > 1 && asked > 0
                ? "; choose another band with " + settings.option(RasterSettings.BAND, "N")
                : "")
            + "; if it does hold heights, read it with "
            + settings.option(RasterSettings.CHECK, "false"));
  }

  private Band throughColourTable(Band indices) {
    notes.add("Its colour table is applied.");
    List<Float> greys = raster.greys();
    return window -> {
      float[] values = indices.read(window);
      for (int i = 0; i < values.length; i++) {
        values[i] =
            values[i] >= 0 && values[i] < greys.size() ? greys.get((int) values[i]) : Float.NaN;
      }
      return values;
    };
  }

  private void noteBand(int index, String reason) {
    if (raster.bands().size() > 1) {
      notes.add(
          "It is read from "
              + describe(index)
              + reason
              + "; "
              + settings.option(RasterSettings.BAND, "N")
              + " reads another.");
    }
  }

  private String describe(int index) {
    String name = raster.bands().get(index).name();
    return "band "
        + (index + 1)
        + " of "
        + raster.bands().size()
        + (name.isBlank() ? "" : " (" + Text.quote(name) + ")");
  }

  private List<Integer> byName() {
    return IntStream.range(0, raster.bands().size())
        .boxed()
        .sorted(Comparator.comparingInt(this::rank))
        .limit(MOST_BANDS_TRIED)
        .toList();
  }

  /** 0 if a band's name says height, 2 if it says something else, and 1 if it does not tell. */
  private int rank(int index) {
    String name = raster.bands().get(index).name();
    return OTHER_NAME.matcher(name).find() ? 2 : HEIGHT_NAME.matcher(name).find() ? 0 : 1;
  }

  /** What the file says of a band, with the filler that the user names. */
  private BandMetadata metadata(int index) throws IOException {
    BandMetadata own = raster.bands().get(index);
    if (!Double.isFinite(own.scale() + own.offset()) || own.scale() == 0) {
      throw new IOException(
          "the heights' scale is "
              + own.scale()
              + " and their offset "
              + own.offset()
              + ", which is not possible");
    }
    String filler = settings.get(RasterSettings.FILLER);
    if (filler.equals(RasterSettings.AUTO) || filler.equals(RasterSettings.NONE)) {
      return own;
    }
    double stored =
        Text.number(filler)
            .orElseThrow(
                () ->
                    new IOException(
                        "the setting filler is "
                            + Text.quote(filler)
                            + "; expected auto, none or a number"));
    return new BandMetadata(
        own.name(),
        own.type(),
        own.scale(),
        own.offset(),
        own.unit(),
        DoubleStream.concat(
                DoubleStream.of(own.noData()), DoubleStream.of(own.type().narrow(stored)))
            .toArray());
  }

  private Candidate heights(int index) throws IOException {
    List<String> said = new ArrayList<>();
    BandMetadata metadata = withUsersScale(metadata(index), said);
    double datum = datum();
    OptionalDouble unit = LengthUnit.in(metadata.unit());
    int beforeFiller = said.size();
    SampleScale scale = metadata.heights(unit.orElse(1), unit.isEmpty() ? 0 : datum);
    Band band = withoutFiller(index, scale, said);
    HeightSurvey survey = new HeightSurvey(band, grid);
    Optional<String> doubt =
        settings.get(RasterSettings.CHECK) ? doubt(index, metadata, survey) : Optional.empty();
    if (doubt.isPresent()) {
      return new Candidate(band, said, doubt);
    }
    requireNoCounts(metadata, survey);
    if (survey.hasGaps() && hidesValues(index, metadata, scale)) {
      said.add(
          beforeFiller++,
          "Some cells hold special pixels, or other numbers that are no lunar heights. They are"
              + " unknown.");
    }
    if (unit.isEmpty()) {
      double metres = isInKilometres(survey) ? 1000 : 1;
      if (metres != 1 || datum != 0) {
        said.subList(beforeFiller, said.size()).clear();
        scale = metadata.heights(metres, datum);
        band = withoutFiller(index, scale, said);
      }
      noteUnit(metadata, metres, survey, said);
    }
    if (datum != 0 && !holdsRadii(index, metadata, scale)) {
      said.add(
          Text.format(
              "Its heights are above a sphere of %s m, so %s m is added to put them above the"
                  + " standard one; %s keeps them as they are.",
              Text.plain(Place.MOON_RADIUS + datum, 2),
              Text.plain(datum, 2),
              settings.option(RasterSettings.DATUM, "standard")));
    }
    return new Candidate(band, said, doubt);
  }

  private BandMetadata withUsersScale(BandMetadata own, List<String> said) {
    double given = settings.get(RasterSettings.SCALE);
    double offset = settings.get(RasterSettings.OFFSET);
    if (!own.isBare() || given == 0 && offset == 0) {
      return own;
    }
    double scale = given == 0 ? 1 : given;
    said.add(
        "Its values are multiplied by "
            + Text.plain(scale)
            + " m and raised by "
            + Text.plain(offset)
            + " m, as the settings say.");
    return new BandMetadata(own.name(), own.type(), scale, offset, "m", own.noData());
  }

  /** Metres from the standard sphere up to the one that the file's heights are above. */
  private double datum() {
    return settings.get(RasterSettings.DATUM).equals("file")
        ? Text.round(crs.sphereRadius().orElse(Place.MOON_RADIUS) - Place.MOON_RADIUS, 3)
        : 0;
  }

  /** Whether a scale makes some cells unknown that the file does not declare so. */
  private boolean hidesValues(int index, BandMetadata metadata, SampleScale scale)
      throws IOException {
    SampleScale declared =
        new SampleScale(1, 0, OptionalDouble.empty(), Double.NEGATIVE_INFINITY, metadata.noData());
    return knownCells(index, declared) > knownCells(index, scale);
  }

  private long knownCells(int index, SampleScale scale) throws IOException {
    return new HeightSurvey(raster.reader().band(index, scale), grid).range().getCount();
  }

  private boolean holdsRadii(int index, BandMetadata metadata, SampleScale scale)
      throws IOException {
    return new HeightSurvey(raster.reader().band(index, metadata.values()), grid).range().getMax()
            * scale.scale()
            / metadata.scale()
        > Place.MOON_RADIUS / 2;
  }

  private Band withoutFiller(int index, SampleScale scale, List<String> said) throws IOException {
    Band band = raster.reader().band(index, scale);
    return settings.get(RasterSettings.FILLER).equals(RasterSettings.AUTO)
        ? new FillerSearch(band, grid, scale, settings, said::add).masked()
        : band;
  }

  /** Why a band's values are no heights, if they are not. */
  private Optional<String> doubt(int index, BandMetadata metadata, HeightSurvey survey)
      throws IOException {
    if (LengthUnit.in(metadata.unit()).isEmpty()
        && !LengthUnit.isBlank(metadata.unit())
        && OTHER_UNIT.matcher(metadata.unit()).find()) {
      return Optional.of("its unit is " + Text.quote(metadata.unit()));
    }
    if (rank(index) == 2
        && survey.range().getMin() >= 0
        && survey.range().getMax() <= HeightSurvey.GREATEST_DERIVED) {
      return Optional.of("its name is " + Text.quote(metadata.name()));
    }
    String counts =
        "; for counts, give their size with "
            + settings.option(RasterSettings.SCALE, "METRES")
            + " and their zero with "
            + RasterSettings.OFFSET.key();
    HeightSurvey stored =
        survey.hasGaps()
            ? new HeightSurvey(raster.reader().band(index, metadata.values()), grid)
            : survey;
    if (survey.isOffTheMoon(stored)) {
      return Optional.of(
          "its values reach "
              + stored.describeRange()
              + ", which no lunar heights or radii do"
              + (metadata.isBare() ? counts : ""));
    }
    if (LengthUnit.in(metadata.unit()).isEmpty()
        && survey.isLikeADerivedMap(metadata.isBare() && metadata.type().bytes() == 1)) {
      return Optional.of(
          "its values, "
              + survey.describeRange()
              + ", vary from cell to cell as those of a picture, a hillshade or a slope map do");
    }
    return metadata.isBare() && survey.isTooSteep()
        ? Optional.of(
            "as metres, "
                + Text.percent(survey.steepShare())
                + " of it would be steeper than "
                + Math.round(HeightSurvey.STEEP_DEGREES)
                + "°"
                + counts)
        : Optional.empty();
  }

  /** LOLA stores half metres in 16 bits, and a conversion easily loses the scale that says so. */
  private void requireNoCounts(BandMetadata metadata, HeightSurvey survey) throws IOException {
    if (settings.get(RasterSettings.CHECK)
        && settings.get(RasterSettings.HEIGHT_UNIT).equals(RasterSettings.ASK)
        && metadata.isBare()
        && metadata.isSigned16Bits()
        && survey.isUnusuallySteep()) {
      throw settings.question(
          "it does not look like heights in metres: its whole numbers have no scale or unit, and"
              + " the ground would be unusually steep, so they may be LOLA's counts of 0.5 m",
          RasterSettings.SCALE,
          "0.5 or 1");
    }
  }

  private boolean isInKilometres(HeightSurvey survey) throws IOException {
    String unit = settings.get(RasterSettings.HEIGHT_UNIT);
    if (unit.equals(RasterSettings.ASK) && survey.fitsKilometres() && survey.isTooFlat()) {
      throw settings.question(
          "it states no unit, and as metres its heights would be a thousand times flatter than"
              + " lunar ground, so they may be kilometres",
          RasterSettings.HEIGHT_UNIT,
          "km or m");
    }
    return unit.equals("km") && survey.fitsKilometres();
  }

  private void noteUnit(
      BandMetadata metadata, double metres, HeightSurvey survey, List<String> said) {
    if (metres != 1) {
      said.add("Its heights are taken as kilometres, as the settings say.");
    } else if (!LengthUnit.isBlank(metadata.unit())) {
      said.add(
          "Its unit, "
              + Text.quote(metadata.unit())
              + ", names no length, so its heights are taken as metres.");
    } else if (metadata.isBare()
        && survey.isWhole()
        && survey.range().getMin() < survey.range().getMax()) {
      said.add(
          "Its values are whole numbers with no scale or unit, and are taken as metres. If they are"
              + " LOLA's counts, give "
              + settings.option(RasterSettings.SCALE, "0.5")
              + ".");
    }
  }
}
