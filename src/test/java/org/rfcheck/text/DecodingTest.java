package org.rfcheck.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GB18030"})
  void readsUnicodeWithOrWithoutAMark(String charset) {
    String text = "product: 打印机一号\npower: 8±1 dBm\nfield: 3 dBµV/m\n";
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(Decoding.decode((mark + text).getBytes(Charset.forName(charset)), "f"))
          .isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, 3 dBµV/m",
    "windows-1252, Müller",
    "windows-1252, Größe",
    "windows-1252, INFORMAÇÃO",
    "windows-1252, 8\u00A0±1 dBm",
    "windows-1252, 2402–2480 MHz",
    "GB18030, 8±1 dBm",
    "GB18030, 3 dBμV/m",
    "GB18030, 20\u00A0cm",
    "GB18030, 2402–2480 MHz",
    "GB18030, A型",
    "windows-31j, 無線モジュールの出力 8±1 dBm",
    "x-windows-949, 무선 통신 장치의 출력 전력 시험",
    "GB18030, 電子",
    "windows-1252, “café”",
    "GB18030, 3D打印机",
    "GB18030, WiFi模块"
  })
  void tellsWesternFromChineseByOneWord(String charset, String text) {
    assertThat(Decoding.decode(text.getBytes(Charset.forName(charset)), "f")).isEqualTo(text);
  }

  @Test
  void makesEveryLineEndALineFeed() {
    assertThat(Decoding.decode("a\r\nb\rc\n".getBytes(StandardCharsets.UTF_8), "f"))
        .isEqualTo("a\nb\nc\n");
  }

  @Test
  void refusesBinary() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    for (byte[] bytes : List.of(noise, new byte[64], new byte[] {'P', 'K', 3, 4, 20, 0})) {
      assertThatThrownBy(() -> Decoding.decode(bytes, "f"))
          .hasMessageContaining("f: the file is binary");
    }
  }

  @Test
  void makesSpacesPlain() {
    assertThat(Decoding.plainSpaces("a\u00A0b\u3000c\u200Bd\u202Fé")).isEqualTo("a b cd é");
  }
}
