package org.rfcheck.device;

/** Who is exposed. */
public enum Exposure {
  GENERAL,
  OCCUPATIONAL
}
