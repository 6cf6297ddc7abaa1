package org.shadownav.imagery.shading;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** A picture that is blank wherever it holds a filler that its file does not declare. */
public record WithoutFiller(ElevationModel stored, List<Float> fillers) implements ElevationModel {
  /** Judged by a sample of its pixels. */
  public static ElevationModel of(ElevationModel stored, Window sample) {
    try {
      List<Float> fillers = Stretch.fillersOf(stored.read(sample));
      return fillers.isEmpty() ? stored : new WithoutFiller(stored, fillers);
    } catch (IOException | InputException e) {
      // The next reader of the sample says so, with the file's name, and closes it.
      return stored;
    }
  }

  @Override
  public Grid grid() {
    return stored.grid();
  }

  @Override
  public Projection projection() {
    return stored.projection();
  }

  @Override
  public boolean isSynthetic() {
    return stored.isSynthetic();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            stored.notes().stream(),
            fillers.stream()
                .map(
                    value ->
                        "The value "
                            + Text.plain(value)
                            + " fills a part of it, and is taken as blank, though the file does not"
                            + " say so."))
        .toList();
  }

  @Override
  public float[] read(Window window) throws IOException {
    float[] values = stored.read(window);
    for (float filler : fillers) {
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == filler ? Float.NaN : values[i];
      }
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
