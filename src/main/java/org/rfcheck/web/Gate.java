package org.rfcheck.web;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lets in only the person who started the workbench. Rules are code, so whoever gets in can run
 * any.
 */
final class Gate {
  private static final int TOKEN_BYTES = 24;

  private final String token;
  private final Set<String> hosts;

  Gate(int port) {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    this.token = HexFormat.of().formatHex(random);
    // A browser leaves out the default port.
    String suffix = port == 80 ? "" : ":" + port;
    this.hosts = Set.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  String token() {
    return token;
  }

  /**
   * The path of the page's own files. It holds the token, as a browser adds no header for those,
   * and a cookie would reach other ports.
   */
  String files() {
    return "/files/" + token + "/";
  }

  /** The check of the host keeps out a site whose name has been pointed at this machine. */
  void admit(Request request) {
    List<String> host = request.headers("Host");
    if (host.size() != 1 || !hosts.contains(host.get(0).toLowerCase(Locale.ROOT))) {
      throw new Refused(
          403, "the workbench answers only to 127.0.0.1 and localhost, with its own port");
    }
    if (!request.headers("Origin").stream()
        .allMatch(
            origin ->
                origin.startsWith("http://")
                    && hosts.contains(origin.substring("http://".length())))) {
      throw new Refused(403, "the workbench takes no request from another site");
    }
    Stream<String> offered =
        Stream.of(
                request.headers("Authorization").stream()
                    .filter(header -> header.regionMatches(true, 0, "Bearer ", 0, 7))
                    .map(header -> header.substring(7).strip()),
                request.query("token").stream(),
                Stream.of(request.path())
                    .filter(path -> path.startsWith("/files/"))
                    .map(path -> path.split("/", -1)[2]))
            .flatMap(each -> each);
    if (offered.noneMatch(this::isToken)) {
      throw new Refused(
          401,
          "the token is missing, or is that of an earlier run; use the address that `rfcheck serve` printed");
    }
  }

  private boolean isToken(String offered) {
    return MessageDigest.isEqual(
        token.getBytes(StandardCharsets.UTF_8), offered.getBytes(StandardCharsets.UTF_8));
  }
}
