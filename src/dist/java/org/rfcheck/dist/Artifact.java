package org.rfcheck.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An artifact in the local Maven repository, where its POM and that POM's parents also are. */
record Artifact(Path repository, String group, String id, String version, Path jar) {
  static Artifact at(Path repository, Path jar) {
    Path path = repository.relativize(jar);
    int depth = path.getNameCount();
    if (!jar.startsWith(repository) || depth < 4) {
      throw new IllegalStateException(jar + " is not in the local Maven repository");
    }
    List<String> names = new ArrayList<>();
    path.forEach(name -> names.add(name.toString()));
    String group = String.join(".", names.subList(0, depth - 3));
    return new Artifact(repository, group, names.get(depth - 3), names.get(depth - 2), jar);
  }

  String key() {
    return group + ":" + id;
  }

  String coordinates() {
    return key() + ":" + version;
  }

  /**
   * The name in the artifact's own POM, since Maven does not inherit names. Falls back to the id if
   * the name is missing or holds a property, which is not expanded here.
   */
  String name() throws IOException {
    String name = pom(group, id, version).text("name");
    return name.isEmpty() || name.contains("${") ? id : name;
  }

  String url() throws IOException {
    return poms().stream()
        .map(pom -> pom.text("url"))
        .filter(url -> !url.isEmpty())
        .findFirst()
        .orElse("");
  }

  List<String> licences() throws IOException {
    return poms().stream()
        .flatMap(pom -> pom.all("licenses").stream())
        .limit(1)
        .flatMap(licences -> licences.all("license").stream())
        .map(licence -> licence.text("name"))
        .toList();
  }

  private List<Xml> poms() throws IOException {
    List<Xml> poms = new ArrayList<>(List.of(pom(group, id, version)));
    for (int i = 0; i < poms.size(); i++) {
      for (Xml parent : poms.get(i).all("parent")) {
        poms.add(pom(parent.text("groupId"), parent.text("artifactId"), parent.text("version")));
      }
    }
    return poms;
  }

  private Xml pom(String groupId, String artifactId, String release) throws IOException {
    Path folder =
        repository.resolve(groupId.replace('.', '/')).resolve(artifactId).resolve(release);
    return Xml.read(folder.resolve(artifactId + "-" + release + ".pom"));
  }
}
