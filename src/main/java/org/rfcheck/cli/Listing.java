package org.rfcheck.cli;

import org.rfcheck.RfCheck;
import org.rfcheck.report.Json;
import org.rfcheck.report.TextReport;
import org.rfcheck.result.CheckRecord;
import org.rfcheck.result.RecordTree;

/** Turns a check's results into text, in one of the formats that can hold many devices. */
interface Listing {
  String device(String file, CheckRecord record);

  /**
   * What stands in for a device that could not be checked; empty if the format has no place for it.
   */
  default String error(String file, String message) {
    return "";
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
    public String device(String file, CheckRecord record) {
      return TextReport.of(record, file, colour, everyRoute);
    }

    @Override
    public String separator() {
      return "\n";
    }
  }

  /** One device's record, alone. */
  record JsonRecord() implements Listing {
    @Override
    public String device(String file, CheckRecord record) {
      return RfCheck.toJson(record) + "\n";
    }
  }

  record JsonList() implements Listing {
    @Override
    public String device(String file, CheckRecord record) {
      return RfCheck.toJson(record);
    }

    @Override
    public String error(String file, String message) {
      return Json.pretty(RecordTree.error(file, message));
    }

    @Override
    public String opening() {
      return "[\n";
    }

    @Override
    public String separator() {
      return ",\n";
    }

    @Override
    public String closing() {
      return "\n]\n";
    }
  }

  record JsonLines() implements Listing {
    @Override
    public String device(String file, CheckRecord record) {
      return Json.oneLine(RecordTree.of(record)) + "\n";
    }

    @Override
    public String error(String file, String message) {
      return Json.oneLine(RecordTree.error(file, message)) + "\n";
    }
  }
}
