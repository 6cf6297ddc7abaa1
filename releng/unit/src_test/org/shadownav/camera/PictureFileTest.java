package org.shadownav.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.FloatImage;

class PictureFileTest {
  @TempDir private Path folder = Path.of("");
  private final List<String> warnings = new ArrayList<>();

  /** A noisy ramp, under filters of a gain for the top left pixel of each cell. */
  private static byte[] picture(String format, double red) throws IOException {
    BufferedImage image = new BufferedImage(128, 96, BufferedImage.TYPE_BYTE_GRAY);
    Random noise = new Random(1);
    for (int i = 0; i < 128 * 96; i++) {
      image
          .getRaster()
          .setSample(
              i % 128,
              i / 128,
              0,
              (60 + i % 128 + noise.nextInt(20)) * (i % 2 + i / 128 % 2 == 0 ? red : 1));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }

  private FloatImage read(byte[] bytes) throws IOException {
    return PictureFile.read(Files.write(folder.resolve("left"), bytes), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpeg", "png", "tiff", "bmp"})
  void aPictureThatIsCutShortIsRefused(String format) throws IOException {
    byte[] whole = picture(format, 1);
    assertThat(read(whole).width()).isEqualTo(128);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length * 3 / 4)))
        .hasMessageContainingAll("left", "cut short");
  }

  @Test
  void aFlippedBitInAPngIsRefused() throws IOException {
    byte[] bytes = picture("png", 1);
    bytes[bytes.length - 40] ^= 1;
    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("damaged");
  }

  @Test
  void aBayerMosaicBecomesGrey() throws IOException {
    FloatImage grey = read(picture("png", 0.6));
    assertThat(warnings).singleElement().asString().contains("Bayer");
    assertThat(BayerPattern.isIn(grey)).isFalse();
    assertThat(255.0 * grey.get(64, 48)).isCloseTo(0.9 * 133.5, within(5.0));
  }

  @Test
  void anExifOrientationIsSaidAndNotApplied() throws IOException {
    byte[] plain = picture("jpeg", 1);
    ByteArrayOutputStream turned = new ByteArrayOutputStream();
    turned.write(plain, 0, 20);
    turned.write(
        HexFormat.of()
            .parseHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    turned.write(plain, 20, plain.length - 20);
    assertThat(read(turned.toByteArray()).toArray()).isEqualTo(read(plain).toArray());
    assertThat(warnings).singleElement().asString().contains("EXIF");
  }
}
