package org.rfcheck.view.exhibit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.rfcheck.text.Figures;

/** A drawing in pixels, of the few shapes that both a browser and {@link SvgInPdf} draw. */
final class Plot {
  static final int WIDTH = 650;
  static final String INK = "#1c2530";
  static final String GREY = "#5b6673";
  static final String GRID = "#dfe3e8";
  static final String BLUE = "#1f4e79";
  static final String RED = "#a4262c";
  static final String WHITE = "#ffffff";

  /** In pixels. At the labels' font size, digits and lower-case letters are no wider on average. */
  static final double LETTER_WIDTH = 6;

  /** A filled polygon if its stroke is 0, and else a line. */
  record Shape(String points, String colour, double stroke) {}

  /** Its anchor is {@code start}, {@code middle} or {@code end}, and y its baseline. */
  record Label(double x, double y, String anchor, String colour, String text) {}

  private final String description;
  private final int height;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  Plot(String description, int height) {
    this.description = description;
    this.height = height;
  }

  void line(String colour, double stroke, double... xy) {
    shapes.add(
        new Shape(
            Arrays.stream(xy).mapToObj(Plot::pixels).collect(Collectors.joining(" ")),
            colour,
            stroke));
  }

  void area(String colour, double... xy) {
    line(colour, 0, xy);
  }

  void label(double x, double y, String anchor, String colour, String text) {
    labels.add(new Label(x, y, anchor, colour, text));
  }

  static String pixels(double pixels) {
    return Figures.plain(Math.round(pixels * 10) / 10.0);
  }

  String description() {
    return description;
  }

  int height() {
    return height;
  }

  List<Shape> shapes() {
    return shapes;
  }

  List<Label> labels() {
    return labels;
  }
}
