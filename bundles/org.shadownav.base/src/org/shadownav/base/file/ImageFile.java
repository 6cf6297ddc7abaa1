package org.shadownav.base.file;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Decodes a PNG, JPEG, TIFF or BMP picture, and takes the decoder's word for its damage. */
public final class ImageFile {
  /** The TIFF entry, in either byte order, by which EXIF turns or mirrors a picture. */
  private static final Pattern ORIENTATION =
      Pattern.compile(
          "\\x01\\x12\\x00\\x03\\x00\\x00\\x00\\x01\\x00[\\x02-\\x08]|\\x12\\x01\\x03\\x00\\x01\\x00\\x00\\x00[\\x02-\\x08]\\x00");

  private static final int HEAD_BYTES = 1 << 16;
  private static final int PNG_SIGNATURE = 8;
  private static final int PNG_END = 0x49454e44;

  /** How to take the pixels from a reader. */
  public interface Decoding {
    BufferedImage from(ImageReader reader) throws IOException;
  }

  private ImageFile() {}

  /**
   * The pixels as they are stored; empty if the file is in none of the formats.
   *
   * @param notes takes sentences for the user
   * @throws IIOException if it is damaged or cut short
   */
  public static Optional<BufferedImage> read(Path file, Decoding decoding, Consumer<String> notes)
      throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        return Optional.empty();
      }
      ImageReader reader = readers.next();
      List<String> warnings = new ArrayList<>();
      try {
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        reader.setInput(stream, false, true);
        BufferedImage image = decoding.from(reader);
        if (reader.getFormatName().equalsIgnoreCase("png")) {
          checkChunks(file);
        }
        judge(warnings, notes);
        if (ORIENTATION.matcher(new String(head, StandardCharsets.ISO_8859_1)).find()) {
          notes.accept(
              "Its EXIF orientation is not applied: the pixels are taken as they are stored.");
        }
        return Optional.of(image);
      } catch (IIOException | EOFException | RuntimeException e) {
        throw new IIOException(
            "the picture is damaged or cut short: "
                + Objects.requireNonNullElse(e.getMessage(), "it ends early"),
            e);
      } finally {
        reader.dispose();
      }
    }
  }

  /** The JPEG decoder only warns, and fills what it cannot read with grey. */
  private static void judge(List<String> warnings, Consumer<String> notes) throws IIOException {
    for (String warning : warnings) {
      // Sound pictures of some cameras have stray bytes too.
      if (warning.contains("extraneous bytes")) {
        notes.accept("It may be damaged (" + warning + ").");
      } else if (warning.matches("(?is).*(corrupt|truncated|premature).*")) {
        throw new IIOException(warning);
      }
    }
  }

  /** Java's PNG decoder tests no checksum. */
  private static void checkChunks(Path file) throws IOException {
    CRC32 sum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
      in.skipNBytes(PNG_SIGNATURE);
      for (int type = 0; type != PNG_END; ) {
        long length = Integer.toUnsignedLong(in.readInt());
        sum.reset();
        type = in.readInt();
        in.skipNBytes(length);
        if ((int) sum.getValue() != in.readInt()) {
          throw new IIOException("a part of it fails its checksum");
        }
      }
    }
  }
}
