package org.rfcheck.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.rfcheck.text.InputLimits;
import org.rfcheck.web.work.JsonFields;

/** One HTTP request, whose body is read only up to a limit. */
record Request(HttpExchange exchange) {
  /** A device's text and its tree may both be in one request. */
  private static final int JSON_MEGABYTES = 3 * InputLimits.DEVICE_MEGABYTES;

  String route() {
    return exchange.getRequestMethod() + " " + path();
  }

  String path() {
    return Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
  }

  List<String> headers(String name) {
    return exchange.getRequestHeaders().getOrDefault(name, List.of());
  }

  List<String> query(String name) {
    return Stream.ofNullable(exchange.getRequestURI().getRawQuery())
        .flatMap(query -> Stream.of(query.split("&", -1)))
        .filter(pair -> pair.startsWith(name + "="))
        .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
        .toList();
  }

  JsonFields json() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    copyBody(body, JSON_MEGABYTES);
    return JsonFields.of(body.toString(StandardCharsets.UTF_8));
  }

  void copyBody(OutputStream to, int megabytes) throws IOException {
    long room = (long) megabytes << 20;
    boolean declaredTooLong =
        headers("Content-Length").stream()
            .anyMatch(length -> Long.parseLong(length.strip()) > (long) megabytes << 20);
    byte[] buffer = new byte[1 << 16];
    while (!declaredTooLong && room >= 0) {
      int read = exchange.getRequestBody().read(buffer);
      if (read < 0) {
        return;
      }
      room -= read;
      to.write(buffer, 0, read);
    }
    throw new Refused(
        413, "it is larger than the limit of " + megabytes + " MB; send a smaller file");
  }
}
