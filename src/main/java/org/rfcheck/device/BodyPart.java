package org.rfcheck.device;

/** The part of the body nearest to the device. */
public enum BodyPart {
  HEAD_BODY,
  EXTREMITY,
  IMPLANT
}
