package org.rfcheck.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.rfcheck.Samples;
import org.rfcheck.result.RecordTree;
import org.rfcheck.view.Json;

/** Speaks HTTP to one workbench over a bare socket, so that a test can send any header. */
public record Client(URI address) {
  /** The head is in lower case. */
  public record Answer(int status, String head, String body) {
    public JsonNode json() {
      return Samples.json(body);
    }
  }

  public Client(String address) {
    this(URI.create(address));
  }

  String token() {
    return address.getQuery().replace("token=", "");
  }

  String host() {
    return "Host: " + address.getAuthority();
  }

  String bearer() {
    return "Authorization: Bearer " + token();
  }

  /** With keys and values in turn. */
  public Answer ask(String route, Object... pairs) throws IOException {
    return post(
        "/internal/" + route,
        Json.ONE_LINE.text(RecordTree.map(pairs)).getBytes(StandardCharsets.UTF_8));
  }

  public Answer post(String target, byte[] body) throws IOException {
    return send("POST " + target, body, host(), bearer(), "Content-Length: " + body.length);
  }

  Answer send(String line, byte[] body, String... headers) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setTcpNoDelay(true);
      String head =
          line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      socket.getOutputStream().write(body);
      socket.shutdownOutput();
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Answer(
          Integer.parseInt(parts[0].substring(9, 12)), parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }
  }
}
