package org.rfcheck.view.print;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** An installed font file, open for reading. It may hold several fonts. */
final class FontFile implements Closeable {
  /** The usual sans-serif fonts for Chinese and Korean on Linux, Windows and macOS. */
  private static final Pattern LIKELY =
      Pattern.compile(
          "wqy|nanumgothic|droidsansfallback|sanscjk|sourcehansans|msyh|malgun|heiti|applegothic|arial unicode");

  private static final Pattern STYLED =
      Pattern.compile("bold|bd\\.|italic|oblique|light|thin|black|medium");

  private final Path path;
  private final List<Closeable> open = new ArrayList<>();

  FontFile(Path path) {
    this.path = path;
  }

  /**
   * The font files in the given folders, or in the system's if none is given; the likeliest come
   * first.
   */
  static List<Path> in(List<Path> folders) throws IOException {
    List<Path> files = new ArrayList<>();
    if (folders.isEmpty()) {
      new FontFileFinder().find().forEach(uri -> files.add(Path.of(uri)));
    }
    for (Path folder : folders) {
      new FontFileFinder().find(folder.toString()).forEach(uri -> files.add(Path.of(uri)));
    }
    return files.stream()
        .filter(file -> name(file).matches(".*\\.(ttf|ttc|otf)"))
        .sorted(
            Comparator.comparing((Path file) -> STYLED.matcher(name(file)).find())
                .thenComparing(file -> !LIKELY.matcher(name(file)).find())
                .thenComparing(Path::toString))
        .toList();
  }

  /** In a collection with a font for each region, the one for simplified Chinese comes first. */
  List<TrueTypeFont> fonts() throws IOException {
    List<TrueTypeFont> fonts = new ArrayList<>();
    if (name(path).endsWith(".ttc")) {
      TrueTypeCollection collection = new TrueTypeCollection(path.toFile());
      open.add(collection);
      collection.processAllFonts(
          font ->
              fonts.add(
                  String.valueOf(font.getName()).contains("SansCJKsc") ? 0 : fonts.size(), font));
    } else {
      RandomAccessReadBufferedFile bytes = new RandomAccessReadBufferedFile(path.toFile());
      open.add(bytes);
      fonts.add((name(path).endsWith(".otf") ? new OTFParser() : new TTFParser()).parse(bytes));
    }
    fonts.forEach(font -> font.setEnableGsub(false));
    return fonts;
  }

  private static String name(Path file) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : open) {
      each.close();
    }
  }
}
