package org.rfcheck.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rfcheck.engine.Tasks;
import org.rfcheck.web.work.Reply;
import org.rfcheck.web.work.Worker;

/** The server behind {@code rfcheck serve}. It listens on this machine's loopback only. */
public final class Workbench implements AutoCloseable {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** A review shows a stranger's report, so it has no script and no origin. */
  private static final String REVIEW_POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'; sandbox";

  /**
   * A client that is cut off in mid-upload never reads the refusal, so up to this many bytes of the
   * rest are read and dropped.
   */
  private static final long MOST_DROPPED = 1L << 28;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool(Tasks::daemon);
  private final Gate gate;
  private final Routes routes;
  private final Uploads uploads;

  /**
   * Each kind of work has its own process, so that a long audit or a draft that loops holds up
   * nothing else.
   */
  private final Worker checks = new Worker();

  private final Worker reports = new Worker();
  private final Worker trials = new Worker();

  /**
   * Starts to listen.
   *
   * @param rules the rules that the user named, which may be edited
   * @param shipped the built-in packs, where they lie beside the launcher
   * @param port 0 for any that is free
   */
  public Workbench(Path devices, @Nullable Path rules, @Nullable Path shipped, int port)
      throws IOException {
    ConfinedFolder folder = new ConfinedFolder(devices);
    RulesInUse inUse = new RulesInUse(folder, rules, shipped);
    // Otherwise each small reply waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    gate = new Gate(server.getAddress().getPort());
    uploads = new Uploads();
    DeviceRoutes files = new DeviceRoutes(folder, inUse);
    routes =
        new Routes(
            gate,
            inUse,
            checks,
            files,
            new FileRoutes(uploads, inUse, checks, reports),
            new RuleRoutes(inUse, files, folder, trials));
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
    // The first check then finds its pack loaded. If that fails, the check says why.
    Tasks.daemon(new FutureTask<>(() -> checks.ask(inUse.job("load")))).start();
  }

  public String address() {
    InetSocketAddress bound = server.getAddress();
    return "http://"
        + bound.getAddress().getHostAddress()
        + ":"
        + bound.getPort()
        + "/?token="
        + gate.token();
  }

  /**
   * A private file that redirects to the address. Given to a browser, it keeps the token out of the
   * list of processes.
   */
  public Path link() throws IOException {
    return uploads.write(
        "workbench.html",
        "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0;url="
            + address()
            + "\"><title>rfcheck</title><a href=\""
            + address()
            + "\">Open the workbench</a>");
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Request request = new Request(exchange);
      Reply reply = answer(request);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      headers.set("Content-Security-Policy", routes.isReview(request) ? REVIEW_POLICY : POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      boolean bodiless = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status(), bodiless ? -1 : reply.length());
      if (!bodiless) {
        reply.writeBody(exchange.getResponseBody());
        exchange.getResponseBody().flush();
      }
      if (reply.status() == 413) {
        drop(exchange.getRequestBody());
      }
    }
  }

  private static void drop(InputStream body) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long dropped = 0;
    for (int read = 0; read >= 0 && dropped < MOST_DROPPED; read = body.read(buffer)) {
      dropped += read;
    }
  }

  private Reply answer(Request request) {
    try {
      gate.admit(request);
      return routes.answer(request);
    } catch (Refused refused) {
      return refused.reply();
    } catch (IOException | RuntimeException failure) {
      return Reply.of(failure);
    }
  }

  @Override
  public void close() throws IOException {
    server.stop(0);
    Stream.of(checks, reports, trials).forEach(Worker::close);
    threads.shutdownNow();
    uploads.close();
  }
}
