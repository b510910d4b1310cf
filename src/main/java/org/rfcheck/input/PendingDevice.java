package org.rfcheck.input;

/** A device that has been found in a file but not yet parsed. */
public interface PendingDevice {
  String file();

  /**
   * Parses and validates the device. May be called on any thread, also after its stream is closed.
   *
   * @throws org.rfcheck.text.BadInputException with every mistake in the device
   */
  DeviceEntry read();
}
