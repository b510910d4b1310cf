package org.rfcheck.view.exhibit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.InputLimits;
import org.rfcheck.view.print.Png;

/**
 * A lab's logo, decoded and written again, so that no exhibit holds a damaged picture or its
 * metadata.
 *
 * @param dataUrl the picture itself, as a data URL
 * @param width as printed, in pixels
 */
public record Logo(String dataUrl, int width, int height) {
  public static final int MOST_MEGABYTES = 5;

  private static final int MOST_PIXELS = 25_000_000;
  private static final double BOX_WIDTH = 220;
  private static final double BOX_HEIGHT = 64;

  /** A larger picture is subsampled to about this many dots for each printed pixel. */
  private static final int DOTS = 8;

  private static final String DATA = "data:image/png;base64,";

  public byte[] png() {
    return Base64.getDecoder().decode(dataUrl.substring(DATA.length()));
  }

  /**
   * Decodes a logo. {@code refusal} makes the exception from a text with the reason and the fix.
   */
  public static Logo of(byte[] file, Function<String, BadInputException> refusal)
      throws IOException {
    if (file.length > MOST_MEGABYTES << 20) {
      throw refusal.apply("is larger than the limit of " + MOST_MEGABYTES + " MB; save it smaller");
    }
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      if (reader == null || !reader.getFormatName().matches("(?i)png|jpeg")) {
        throw refusal.apply("is neither a PNG nor a JPEG, whatever its name says; save it as one");
      }
      reader.setInput(in, true, true);
      return decoded(reader, refusal);
    }
  }

  private static Logo decoded(ImageReader reader, Function<String, BadInputException> refusal) {
    String damaged =
        "is damaged, or has colours that cannot be read; open it and save it again as a PNG";
    // A JPEG that was cut short only gets a warning.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try {
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if ((long) width * height > MOST_PIXELS) {
        throw refusal.apply(
            "has more than the limit of "
                + InputLimits.printed(MOST_PIXELS)
                + " pixels; save it smaller");
      }
      double scale = Math.min(BOX_WIDTH / width, BOX_HEIGHT / height);
      int step = (int) Math.max(1, 1 / (scale * DOTS));
      ImageReadParam subsampled = reader.getDefaultReadParam();
      subsampled.setSourceSubsampling(step, step, 0, 0);
      byte[] png = Png.of(reader.read(0, subsampled));
      if (png.length == 0
          || warnings.stream()
              .anyMatch(warning -> warning.matches("(?is).*(truncated|premature|corrupt).*"))) {
        throw refusal.apply(damaged);
      }
      return new Logo(
          DATA + Base64.getEncoder().encodeToString(png),
          (int) Math.ceil(width * scale),
          (int) Math.ceil(height * scale));
    } catch (BadInputException refused) {
      throw refused;
    } catch (IOException | RuntimeException e) {
      throw refusal.apply(damaged);
    } finally {
      reader.dispose();
    }
  }
}
