package org.rfcheck.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rfcheck.pack.Build;
import org.rfcheck.view.Html;
import org.rfcheck.web.work.JsonFields;
import org.rfcheck.web.work.Reply;
import org.rfcheck.web.work.Worker;

/** Which request goes where. Only those under {@code /api} are for other programs. */
final class Routes {
  private static final Pattern ASSET = Pattern.compile("(?:ace/)?[a-z0-9-]+\\.(js|css|png|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "png",
          "image/png",
          "svg",
          "image/svg+xml");

  private interface Handler {
    Reply answer(Request request) throws IOException;
  }

  private final Map<String, Handler> handlers = new HashMap<>();
  private final Gate gate;
  private final FileRoutes files;

  Routes(
      Gate gate,
      RulesInUse rules,
      Worker checks,
      DeviceRoutes devices,
      FileRoutes files,
      RuleRoutes packs) {
    this.gate = gate;
    this.files = files;
    handlers.put("POST /api/check", files::check);
    handlers.put("POST /api/audit", files::audit);
    handlers.put(
        "GET /",
        request ->
            Reply.text(
                Reply.HTML,
                Html.render(
                    "workbench.jte", Map.of("files", gate.files(), "version", Build.version()))));
    internal("devices", request -> devices.list());
    internal("devices/open", request -> devices.open(request.json()));
    internal("devices/parse", request -> DeviceRoutes.parse(request.json()));
    internal("devices/preview", request -> DeviceRoutes.preview(request.json()));
    internal("devices/save", request -> devices.save(request.json()));
    internal("devices/logo", request -> devices.addLogo(files.logo(request)));
    internal("devices/paste", files::paste);
    for (String job : List.of("check", "why", "download")) {
      internal(
          "devices/" + job,
          request -> {
            JsonFields body = request.json();
            return checks.ask(
                rules.job(
                    job,
                    "model",
                    body.tree("model"),
                    "pack",
                    body.text("pack"),
                    "subject",
                    body.text("subject"),
                    "check",
                    body.text("check"),
                    "format",
                    body.text("format"),
                    "paper",
                    body.text("paper"),
                    "letterhead",
                    job.equals("download") ? devices.letterhead() : ""));
          });
    }
    internal("review/upload", files::upload);
    internal("review", request -> files.review(request.json()));
    internal("rules", request -> packs.list());
    internal("rules/open", request -> packs.open(request.json()));
    internal("rules/tables", request -> RuleRoutes.tables(request.json()));
    internal("rules/try", request -> packs.tryDraft(request.json()));
    internal("rules/impact", request -> packs.impact(request.json()));
    internal("rules/stop", request -> packs.stop());
    internal("rules/save", request -> packs.save(request.json()));
    internal("rules/copy", request -> packs.useCopy(request.json()));
  }

  private void internal(String path, Handler handler) {
    handlers.put("POST /internal/" + path, handler);
  }

  Reply answer(Request request) throws IOException {
    Handler handler = handlers.get(request.route());
    if (handler != null) {
      return handler.answer(request);
    }
    if (handlers.containsKey("POST " + request.path())) {
      throw new Refused(405, "this route takes POST");
    }
    String file =
        request.route().startsWith("GET " + gate.files())
            ? request.path().substring(gate.files().length())
            : "";
    return isReview(request) ? files.page(file.replace("review/", "")) : asset(file);
  }

  boolean isReview(Request request) {
    return request.route().startsWith("GET " + gate.files() + "review/");
  }

  private static Reply asset(String file) throws IOException {
    Matcher name = ASSET.matcher(file);
    try (InputStream in =
        name.matches() ? Routes.class.getResourceAsStream("page/" + file) : null) {
      if (in == null) {
        throw new Refused(404, "there is no such route");
      }
      return new Reply(200, Objects.requireNonNull(TYPES.get(name.group(1))), in.readAllBytes());
    }
  }
}
