package org.shadownav.base.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shadownav.base.InputException;

/**
 * Notes the line of each value while Jackson builds its tree, which keeps none. Values are numbered
 * from 0 in the order of the text.
 */
final class LineRecorder extends JsonParserDelegate {
  private static final int DEEPEST = 100;
  private static final int MOST_VALUES = 1_500_000;

  private final Object source;
  private final int linesBefore;
  private int[] lines = new int[64];
  private int[] following = new int[lines.length];
  private int count;

  /** The innermost list or object that is open. Its {@link #following} holds the next outer one. */
  private int open;

  LineRecorder(JsonParser parser, Object source, int firstLine) {
    super(parser);
    this.source = source;
    this.linesBefore = firstLine - 1;
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    JsonToken token = super.nextToken();
    if (token == null || token == JsonToken.FIELD_NAME) {
      return token;
    }
    if (token.isStructEnd()) {
      int closed = open;
      open = following[closed];
      following[closed] = count;
      return token;
    }
    if (count == lines.length) {
      lines = Arrays.copyOf(lines, 2 * count);
      following = Arrays.copyOf(following, 2 * count);
    }
    lines[count] = currentTokenLocation().getLineNr();
    if (count == MOST_VALUES || getParsingContext().getNestingDepth() > DEEPEST) {
      throw new InputException(
          place(count),
          "the JSON passes the limit of " + MOST_VALUES + " values, nested " + DEEPEST + " deep");
    }
    following[count] = token.isStructStart() ? open : count + 1;
    open = token.isStructStart() ? count : open;
    count++;
    return token;
  }

  /** Jackson would make a string of each real number first. */
  @Override
  public Number getNumberValue() throws IOException {
    return delegate.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
        ? Double.valueOf(delegate.getDoubleValue())
        : delegate.getNumberValue();
  }

  /** The number of the value that follows this one and all that it holds. */
  int after(int value) {
    return following[value];
  }

  /** The file and line of a value. */
  String place(int value) {
    return source + ", line " + (linesBefore + Math.max(1, lines[value]));
  }
}
