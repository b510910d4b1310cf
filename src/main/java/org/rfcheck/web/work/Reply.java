package org.rfcheck.web.work;

import static org.rfcheck.result.RecordTree.map;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.rfcheck.engine.BrokenRulesException;
import org.rfcheck.engine.RuleProblem;
import org.rfcheck.text.BadInputException;
import org.rfcheck.text.Problem;
import org.rfcheck.view.Json;

/** An answer to a request, from a worker or from the server itself. */
public final class Reply {
  public static final String JSON = "application/json";
  public static final String HTML = "text/html; charset=utf-8";

  private final int status;
  private final String type;
  private final byte[] body;

  public Reply(int status, String type, byte[] body) {
    this.status = status;
    this.type = type;
    this.body = body;
  }

  public static Reply text(String type, String text) {
    return new Reply(200, type, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Reply json(Object tree) {
    return json(200, tree);
  }

  public static Reply json(int status, Object tree) {
    return new Reply(status, JSON, Json.ONE_LINE.text(tree).getBytes(StandardCharsets.UTF_8));
  }

  public static Reply refusal(int status, String message) {
    return refusal(status, List.of(new Problem("rfcheck", 0, message)));
  }

  public static Reply refusal(int status, List<Problem> problems) {
    return json(status, map("problems", problems.stream().map(Reply::fields).toList()));
  }

  /** Status 400 for bad input and for broken rules, and 500 for anything else. */
  public static Reply of(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return refusal(400, bad.problems());
    }
    if (failure instanceof BrokenRulesException broken) {
      return refusal(400, broken.problems().stream().map(RuleProblem::problem).toList());
    }
    if (failure instanceof OutOfMemoryError) {
      return refusal(500, "out of memory; give Java more, as in RFCHECK_JAVA_OPTS=-Xmx2g");
    }
    return refusal(
        500,
        (failure instanceof IOException
                ? "a file could not be read or written: "
                : "internal error, please report it: ")
            + failure);
  }

  public static Map<String, Object> fields(Problem problem) {
    return map("file", problem.file(), "line", problem.line(), "message", problem.message());
  }

  public int status() {
    return status;
  }

  public String type() {
    return type;
  }

  public int length() {
    return body.length;
  }

  public JsonFields tree() {
    return JsonFields.of(new String(body, StandardCharsets.UTF_8));
  }

  public void writeBody(OutputStream out) throws IOException {
    out.write(body);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(status);
    out.writeUTF(type);
    out.writeInt(body.length);
    out.write(body);
  }

  static Reply read(DataInputStream in) throws IOException {
    int status = in.readInt();
    String type = in.readUTF();
    byte[] body = new byte[in.readInt()];
    in.readFully(body);
    return new Reply(status, type, body);
  }
}
