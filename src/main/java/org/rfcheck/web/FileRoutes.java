package org.rfcheck.web;

import static org.rfcheck.result.RecordTree.map;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.rfcheck.text.BadInputException;
import org.rfcheck.view.exhibit.Logo;
import org.rfcheck.web.work.JsonFields;
import org.rfcheck.web.work.Reply;
import org.rfcheck.web.work.Worker;

/** Takes files that are sent: by another program, dropped for a review, or pasted as a table. */
final class FileRoutes {
  private static final int MOST_REVIEWS = 8;

  private final Uploads uploads;
  private final RulesInUse rules;
  private final Worker checks;
  private final Worker reports;

  /** The latest review pages. A frame fetches one, under its own content security policy. */
  private final Map<String, String> reviews = new LinkedHashMap<>();

  FileRoutes(Uploads uploads, RulesInUse rules, Worker checks, Worker reports) {
    this.uploads = uploads;
    this.rules = rules;
    this.checks = checks;
    this.reports = reports;
  }

  Reply check(Request request) throws IOException {
    return runOnUpload(request, "record", checks);
  }

  Reply audit(Request request) throws IOException {
    return runOnUpload(request, "audit", reports);
  }

  Reply paste(Request request) throws IOException {
    return runOnUpload(request, "paste", checks);
  }

  private Reply runOnUpload(Request request, String job, Worker worker) throws IOException {
    try (Uploads.Upload upload = uploads.receive(request, String.join("", request.query("name")))) {
      List<String> packs =
          request.query("pack").stream()
              .flatMap(ids -> Stream.of(ids.split(",", -1)))
              .filter(id -> !id.isBlank())
              .toList();
      Map<String, String> options =
          job.equals("paste")
              ? Map.of(
                  "distance",
                  String.join("", request.query("distance")),
                  "sending",
                  String.join("", request.query("sending")))
              : Map.of();
      return worker.ask(
          rules.job(
              job,
              "file",
              upload.file().toString(),
              "name",
              upload.name(),
              "packs",
              packs,
              "options",
              options));
    }
  }

  /** The picture that was sent, once it is known to be fit for an exhibit. */
  byte[] logo(Request request) throws IOException {
    ByteArrayOutputStream picture = new ByteArrayOutputStream();
    request.copyBody(picture, Logo.MOST_MEGABYTES);
    return Logo.of(
            picture.toByteArray(), why -> new BadInputException("rfcheck", 0, "the logo " + why))
        .png();
  }

  Reply upload(Request request) throws IOException {
    Uploads.Upload upload = uploads.receive(request, String.join("", request.query("name")));
    uploads.keep(upload);
    return Reply.json(map("id", upload.id(), "name", upload.name()));
  }

  Reply review(JsonFields body) throws IOException {
    Uploads.Upload upload = uploads.find(body.text("id"));
    Reply reply =
        reports.ask(
            rules.job(
                "review",
                "file",
                upload.file().toString(),
                "name",
                upload.name(),
                "packs",
                body.texts("packs"),
                "options",
                body.textMap("options"),
                "columns",
                body.texts("columns")));
    if (reply.status() != 200
        || !(reply.tree().json() instanceof ObjectNode shown)
        || !shown.has("html")) {
      return reply;
    }
    String id = UUID.randomUUID().toString();
    synchronized (reviews) {
      reviews.put(id, shown.remove("html").asText());
      if (reviews.size() > MOST_REVIEWS) {
        reviews.remove(reviews.keySet().iterator().next());
      }
    }
    return Reply.json(shown.put("page", "review/" + id));
  }

  Reply page(String id) {
    synchronized (reviews) {
      return Reply.text(
          Reply.HTML,
          Optional.ofNullable(reviews.get(id))
              .orElseThrow(() -> new Refused(404, "that review is no longer held")));
    }
  }
}
