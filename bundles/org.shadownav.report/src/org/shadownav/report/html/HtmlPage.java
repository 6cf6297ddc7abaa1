package org.shadownav.report.html;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.chart.SvgPainter;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.figure.Palette;

/**
 * Fills Mustache templates to make a page that needs no other file, no script and no network.
 *
 * <p>A name in a template is a method of the model, or of an enclosing section's value; an unknown
 * name is an error. Every value is escaped unless it is {@link Markup}, or a {@link Chart}, which
 * is painted across the page. A number takes one of the {@link #FORMATS} as a suffix, as in {@code
 * {{course.length.distance}}}. A section over an {@link Optional} appears if that is present.
 */
public final class HtmlPage {
  private static final Map<String, Function<Double, String>> FORMATS =
      Map.of(
          "f0", value -> Text.format("%.0f", value),
          "f1", value -> Text.format("%.1f", value),
          "f2", value -> Text.format("%.2f", value),
          "plain", Text::plain,
          "percent", Text::percent,
          "distance", Text::distance,
          "seconds", Text::duration,
          "hours", value -> Text.duration(3600 * value),
          "css", value -> Palette.css(value.intValue()));

  private HtmlPage() {}

  /** Templates are the files NAME.mustache beside the model's class, or else beside this one. */
  public static String of(String title, String template, Object model) {
    try {
      return filled(title, template, model);
    } catch (com.samskivert.mustache.MustacheException e) {
      // A layer's file or plug-in is first read here, and its fault is not ours.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          throw input;
        }
      }
      throw e;
    }
  }

  private static String filled(String title, String template, Object model) {
    return Mustache.compiler()
        .strictSections(true)
        .withCollector(new ModelCollector())
        .withFormatter(HtmlPage::html)
        .withEscaper(Escapers.NONE)
        .withLoader(name -> new StringReader(read(model, name.equals("content") ? template : name)))
        .compile(read(model, "page"))
        .execute(
            Map.of(
                "model",
                model,
                "pageTitle",
                title,
                "product",
                Product.NAME + " " + Product.VERSION,
                "credit",
                Product.CREDIT));
  }

  private static String html(Object value) {
    if (value instanceof Place place) {
      return Text.place(place);
    }
    if (value instanceof Chart chart) {
      return SvgPainter.of(chart).toString();
    }
    return value instanceof Markup
        ? value.toString()
        : Markup.escape(value instanceof Instant time ? Times.text(time) : value.toString());
  }

  private static String read(Object model, String name) {
    String file = name.contains(".") ? name : name + ".mustache";
    Class<?> owner = model.getClass().getResource(file) == null ? HtmlPage.class : model.getClass();
    try (InputStream text = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class ModelCollector extends DefaultCollector {
    @Override
    public @Nullable Iterator<?> toIterator(@Nullable Object value) {
      // Mustache's own emptyStringIsFalse would format every section's value, however large.
      if ((value instanceof String || value instanceof Markup) && value.toString().isEmpty()) {
        return Collections.emptyIterator();
      }
      return value instanceof Optional<?> maybe
          ? maybe.stream().iterator()
          : super.toIterator(value);
    }

    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(
        @Nullable Object context, @Nullable String name) {
      Function<Double, String> format = FORMATS.get(String.valueOf(name));
      return format != null && context instanceof Number
          ? (number, unused) -> format.apply(((Number) number).doubleValue())
          : super.createFetcher(context, name);
    }
  }
}
