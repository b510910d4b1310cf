package org.rfcheck.reader;

import java.util.List;
import org.rfcheck.device.Device;
import org.rfcheck.document.Document;
import org.rfcheck.reader.layout.Remarks;
import org.rfcheck.text.Message;

/** A document that describes a device. */
public sealed interface Report permits LabReport, OwnExhibit {
  Document document();

  Device device();

  /** Those that it was read under. */
  List<String> packs();

  /** How it was read, and what was assumed. */
  List<Message> notes();

  /** The columns whose role the user may correct. */
  List<Remarks.ColumnRole> columns();

  /** As a device file. */
  String yaml();
}
