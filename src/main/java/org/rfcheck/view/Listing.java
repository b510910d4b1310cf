package org.rfcheck.view;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.RecordTree;

/** Writes a check's results, in one of the formats that can hold many devices. */
public interface Listing {
  void device(String file, CheckRecord record, Writer out) throws IOException;

  /** Stands in for a device that could not be checked, if the format has a place for that. */
  default Optional<String> error(String file, String message) {
    return Optional.empty();
  }

  default String opening() {
    return "";
  }

  default String separator() {
    return "";
  }

  default String closing() {
    return "";
  }

  record Text(boolean colour, boolean everyRoute) implements Listing {
    @Override
    public void device(String file, CheckRecord record, Writer out) throws IOException {
      out.write(TextReport.of(record, file, colour, everyRoute));
    }

    @Override
    public String separator() {
      return "\n";
    }
  }

  /**
   * JSON records, and what goes before, between and after them.
   *
   * @param several whether the output holds several records; if so, an error takes a record's place
   */
  record Records(Json form, boolean several, String opening, String separator, String closing)
      implements Listing {
    public static Records one() {
      return new Records(Json.PRETTY, false, "", "", "\n");
    }

    public static Records list() {
      return new Records(Json.PRETTY, true, "[\n", ",\n", "\n]\n");
    }

    public static Records lines() {
      return new Records(Json.ONE_LINE, true, "", "\n", "\n");
    }

    @Override
    public void device(String file, CheckRecord record, Writer out) throws IOException {
      form.write(RecordTree.of(record), out);
    }

    @Override
    public Optional<String> error(String file, String message) {
      return several ? Optional.of(form.text(RecordTree.error(file, message))) : Optional.empty();
    }
  }

  record Csv() implements Listing {
    @Override
    public String opening() {
      return CsvSummary.HEADER;
    }

    @Override
    public void device(String file, CheckRecord record, Writer out) throws IOException {
      out.write(CsvSummary.rows(file, record));
    }
  }
}
