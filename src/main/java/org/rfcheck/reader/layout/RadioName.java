package org.rfcheck.reader.layout;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rfcheck.quantity.Band;
import org.rfcheck.text.InputLimits;

/**
 * What a name such as "802.11b" or "5 GHz WLAN" says of a radio.
 *
 * @param kinds the technologies that it names
 * @param band the band that it fixes, if any
 */
public record RadioName(List<String> kinds, @Nullable Band band) {
  private static final Band LOW_WIFI = new Band(2400, 2483.5);

  private static final List<Map.Entry<String, Pattern>> KINDS =
      List.of(
          named("Wi-Fi", "wi-?\\s?fi|wlan|802\\.11\\w*|11[abgn][cx]?|u-?nii|v?ht[248]0"),
          named("Bluetooth", "bluetooth|ble|bt|bt[-_]?le|edr|bdr|蓝牙"),
          named("Zigbee", "zigbee|thread|802\\.15\\.4"),
          named("LoRa", "lora(?:wan)?"),
          named("NFC", "nfc"),
          named("RFID", "rfid"),
          named("UWB", "uwb"),
          named(
              "cellular", "lte|wcdma|umts|gsm|e?gprs|nr|wwan|cdma|nb-?iot|cat[- .]?m1?|cellular"));

  private static final List<Map.Entry<Band, Pattern>> BANDS =
      List.of(
          named(LOW_WIFI, "2[.,]4 ?g(?:hz)?|(?:802\\.)?11 ?[bg]"),
          named(
              new Band(5150, 5895),
              "5(?:[.,][1-8])? ?ghz|5[.,][1-8] ?g|5g(?= ?(?:wi|wlan|band|:))|(?<=(?:fi|wlan)[ (]{0,2})5g|(?:802\\.)?11 ?ac?|u-?nii(?![- ]?[5-8])"),
          named(new Band(2402, 2480), "bluetooth|ble|bt|edr|蓝牙"),
          named(new Band(13.56, 13.56), "nfc"));

  /** A letter may not touch a name, though a digit may: BT5.0. */
  private static <T> Map.Entry<T, Pattern> named(T what, String spellings) {
    return Map.entry(what, Pattern.compile("(?i)(?<![a-z\\d.])(?:" + spellings + ")(?![a-z])"));
  }

  public static RadioName in(String typed) {
    String text =
        typed
            .substring(Math.max(0, typed.length() - InputLimits.NAME_LENGTH))
            .replaceAll("(?i)(?<=wlan|fi)(?=\\d)|(?<=\\d ?g(?:hz)?)(?=wi|wlan)", " ");
    List<Band> bands =
        BANDS.stream()
            .filter(band -> band.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .toList();
    return new RadioName(
        KINDS.stream()
            .filter(kind -> kind.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .toList(),
        bands.isEmpty() ? null : Band.around(bands));
  }

  public boolean isEmpty() {
    return kinds.isEmpty() && band == null;
  }

  /** This, with what it leaves open taken from another. */
  public RadioName or(RadioName other) {
    return new RadioName(
        kinds.isEmpty() ? other.kinds : kinds,
        band == null && (kinds.isEmpty() || !conflicts(other)) ? other.band : band);
  }

  public RadioName at(Band known) {
    return new RadioName(kinds, known);
  }

  /** Whether the two cannot be the same radio. */
  public boolean conflicts(RadioName other) {
    return (!kinds.isEmpty() && !other.kinds.isEmpty() && Collections.disjoint(kinds, other.kinds))
        || (band != null && other.band != null && !band.isNear(other.band));
  }
}
