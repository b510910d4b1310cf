package org.rfcheck.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the THIRD-PARTY notice. It runs during the build and is not shipped. */
public final class Notice {
  private static final Predicate<String> LEGAL_FILE_NAME =
      Pattern.compile("(?i)licen[cs]e|notice|copying|copyright|^about\\.html$").asPredicate();
  private static final String INTRODUCTION =
      """
      THIRD-PARTY SOFTWARE IN RFCHECK

      rfcheck.jar holds the libraries below, each under its own licence. This
      notice is about them alone, and states no licence for rfcheck itself.

      Part 1 lists the libraries. Where several licences are joined by "or", the
      library's authors offer a choice. For code under the EPL, MPL, LGPL or GPL,
      "Source" says where its source code can be had, under that same licence.
      rfcheck does not change the code of these libraries.

      Part 2 has the libraries' own notices and copyright lines, with the terms of
      what they bundle in turn. Where one of them repeats a licence of part 3, a
      line in square brackets stands for that text.

      Part 3 has the text of each licence that is named in square brackets.
      """;

  private record Licence(String id, Xml entry, String text, List<String> words) {
    String pointer() {
      return "[" + id + ": the text is in part 3]";
    }
  }

  private final Path catalogueFile;
  private final Xml catalogue;
  private final Path copies;
  private final List<Artifact> libraries;
  private final List<Licence> licences = new ArrayList<>();

  /**
   * Each legal text with its licences replaced by pointers. Cached, since most libraries carry the
   * same licence file.
   */
  private final Map<String, String> shortened = new HashMap<>();

  private Notice(Path catalogueFile, Path copies, List<Artifact> libraries) throws IOException {
    this.catalogueFile = catalogueFile;
    this.catalogue = Xml.read(catalogueFile);
    this.copies = copies;
    this.libraries = libraries;
    for (Xml entry : catalogue.all("licence")) {
      String text = text(entry);
      licences.add(new Licence(entry.attribute("id"), entry, text, LegalTexts.words(text)));
    }
  }

  /**
   * Takes the catalogue, the folder of jars that are copied for their texts, the file to write, the
   * local Maven repository, and then class paths of what is bundled.
   */
  public static void main(String[] args) throws IOException {
    Path repository = Path.of(args[3]).toAbsolutePath().normalize();
    try {
      List<Artifact> libraries =
          Stream.of(args)
              .skip(4)
              .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
              .map(path -> Path.of(path).toAbsolutePath().normalize())
              .filter(path -> !Files.isDirectory(path))
              .map(jar -> Artifact.at(repository, jar))
              .sorted(Comparator.comparing(Artifact::key))
              .toList();
      String notice = new Notice(Path.of(args[0]), Path.of(args[1]), libraries).write();
      Files.writeString(Path.of(args[2]), notice);
    } catch (IllegalStateException e) {
      System.err.println("THIRD-PARTY: " + e.getMessage() + "; see " + args[0]);
      System.exit(1);
    }
  }

  private String write() throws IOException {
    StringBuilder out = new StringBuilder(INTRODUCTION).append(heading("=", "PART 1. LIBRARIES"));
    Map<String, List<String>> notices = new LinkedHashMap<>();
    for (Artifact library : libraries) {
      Map<String, String> own = notices(library);
      out.append('\n').append(describe(library, own.values()));
      own.forEach(
          (path, text) ->
              notices
                  .computeIfAbsent(text, same -> new ArrayList<>())
                  .add(library.coordinates() + ", " + path));
    }
    out.append(heading("=", "PART 2. NOTICES"));
    notices.forEach(
        (text, owners) -> out.append(heading("-", String.join("\n", owners)) + "\n" + text + "\n"));
    String before = out.toString();
    out.append(heading("=", "PART 3. LICENCES"));
    for (Licence licence : licences) {
      String name = "[" + licence.id() + "]";
      if (before.contains(name) || before.contains(licence.pointer())) {
        out.append(heading("-", name) + "\n" + licence.text() + "\n");
      }
    }
    return out.toString();
  }

  private static String heading(String mark, String title) {
    return "\n" + mark.repeat(78) + "\n" + title + "\n" + mark.repeat(78) + "\n";
  }

  private String describe(Artifact library, Collection<String> notices) throws IOException {
    String name = setting(library, "name").isEmpty() ? library.name() : setting(library, "name");
    String url = setting(library, "url").isEmpty() ? library.url() : setting(library, "url");
    require(!url.isEmpty() && !url.contains("${"), library.key() + " has no project URL");
    Map<String, Licence> terms = terms(library);
    require(
        !imposesDuty(terms, "copyright")
            || String.join("", notices).toLowerCase(Locale.ROOT).contains("copyright"),
        library.key() + " has no copyright line, which its licence needs");
    List<String> lines = new ArrayList<>(List.of(name));
    lines.add("  Artifact: " + library.key());
    lines.add("  Version:  " + library.version());
    if (!setting(library, "part").isEmpty()) {
      lines.add("  Only:     " + setting(library, "part"));
    }
    lines.add("  Licence:  " + String.join(" or ", terms.keySet()));
    lines.add("  Project:  " + url);
    if (imposesDuty(terms, "source")) {
      lines.add("  Source:   " + library.coordinates() + ":jar:sources");
      lines.add("            in Maven Central, or from " + url);
    }
    return String.join("\n", lines) + "\n";
  }

  private static boolean imposesDuty(Map<String, Licence> terms, String duty) {
    return terms.values().stream().anyMatch(each -> each.entry().attribute(duty).equals("true"));
  }

  /** A library's licences, by what the notice calls them. */
  private Map<String, Licence> terms(Artifact library) throws IOException {
    Map<String, Licence> terms = new LinkedHashMap<>();
    String stated = setting(library, "licence");
    if (!stated.isEmpty()) {
      licences.stream()
          .filter(licence -> licence.id().equals(stated))
          .forEach(licence -> terms.put("[" + stated + "]", licence));
    } else {
      for (String name : library.licences()) {
        Map.Entry<String, Licence> found = licenceCalled(name, library);
        terms.put(found.getKey(), found.getValue());
      }
    }
    require(!terms.isEmpty(), library.key() + " names no licence that has a text");
    return terms;
  }

  private Map.Entry<String, Licence> licenceCalled(String name, Artifact library) {
    for (Licence licence : licences) {
      for (Xml called : licence.entry().all("called")) {
        if (called.text().equalsIgnoreCase(name)
            && List.of("", library.key()).contains(called.attribute("by"))) {
          return Map.entry(("[" + licence.id() + "] " + called.attribute("adds")).strip(), licence);
        }
      }
    }
    throw new IllegalStateException(
        library.key() + " is under \"" + name + "\", for which there is no text");
  }

  /** A library's legal files by path, less those that are a licence of part 3 and nothing more. */
  private Map<String, String> notices(Artifact library) throws IOException {
    String only = setting(library, "only");
    Map<String, String> files =
        LegalTexts.in(
            library.jar(),
            path ->
                path.contains(only)
                    && LEGAL_FILE_NAME.test(path.substring(path.lastIndexOf('/') + 1)));
    for (Xml quote : settings(library).flatMap(each -> each.all("quote").stream()).toList()) {
      files.put(quote.attribute("entry"), text(quote));
    }
    files.replaceAll((path, text) -> shortened.computeIfAbsent(text, this::withLicencesAsPointers));
    files
        .values()
        .removeIf(text -> licences.stream().anyMatch(each -> each.pointer().equals(text.strip())));
    return files;
  }

  private String withLicencesAsPointers(String whole) {
    String text = whole;
    List<String> words = LegalTexts.words(whole);
    for (Licence licence : licences) {
      if (Collections.indexOfSubList(words, licence.words()) >= 0) {
        text = LegalTexts.replace(text, licence.words(), licence.pointer());
      }
    }
    return text.startsWith(" ") && text.strip().startsWith("[") ? text.strip() : text;
  }

  private Stream<Xml> settings(Artifact library) {
    return catalogue.all("library").stream()
        .filter(each -> List.of(library.group(), library.key()).contains(each.attribute("for")));
  }

  private String setting(Artifact library, String name) {
    return settings(library)
        .map(each -> each.attribute(name))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The text that an element of the catalogue points to. */
  private String text(Xml place) throws IOException {
    String where = place.attribute("file");
    String text;
    if (where.isEmpty()) {
      String id = place.attribute("jar");
      Path jar =
          libraries.stream()
              .filter(library -> library.id().equals(id))
              .map(Artifact::jar)
              .findFirst()
              .orElse(copies.resolve(id + ".jar"));
      where = place.attribute("entry") + " of " + id;
      require(Files.exists(jar), "there is no jar for " + where);
      Collection<String> found =
          LegalTexts.in(jar, path -> path.endsWith(place.attribute("entry"))).values();
      require(found.size() == 1, where + " matches " + found.size() + " files, not one");
      text = found.iterator().next();
    } else {
      text = LegalTexts.decode(Files.readAllBytes(catalogueFile.resolveSibling(where)));
    }
    String to = place.attribute("to");
    int start = text.indexOf(place.attribute("from"));
    int end = to.isEmpty() ? text.length() : text.indexOf(to, start);
    require(start >= 0 && end > start && !text.isBlank(), where + " lacks the text that is wanted");
    return LegalTexts.trim(text.substring(start, end + to.length()));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
