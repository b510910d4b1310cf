package org.rfcheck.view.review;

import java.util.Objects;
import org.rfcheck.audit.AuditedFigure;
import org.rfcheck.document.Cell;
import org.rfcheck.quantity.Units;
import org.rfcheck.text.Figures;
import org.rfcheck.text.Words;
import org.rfcheck.view.AuditWords;

/** A figure as the review page marks it. Those that do not agree are numbered, and have a note. */
public record Mark(AuditedFigure figure, int number) {

  /** Its CSS class. */
  public String kind() {
    return figure.status() == AuditedFigure.Status.ROUNDING ? "agrees" : figure.status().toString();
  }

  /** A symbol, so that its status can be told without colour. */
  public String sign() {
    return switch (figure.status()) {
      case AGREES -> "✓";
      case ROUNDING -> "≈";
      case DIFFERS -> "✗";
      case UNCHECKED -> "?";
    };
  }

  public boolean noted() {
    return number > 0;
  }

  public boolean hasValue() {
    return figure.filed().computed().isPresent()
        && figure.status() != AuditedFigure.Status.UNCHECKED;
  }

  public String printed() {
    String typed = figure.filed().figure().typed();
    return Figures.withUnit(Units.withoutLast(typed), Units.in(typed).replace("numeric", ""));
  }

  public String correctValue() {
    return AuditWords.correctValue(figure.filed());
  }

  public String figureName() {
    return figure.filed().check().equals("unknown") ? "" : AuditWords.figureName(figure.filed());
  }

  public String place() {
    Cell cell = figure.filed().cell();
    return cell == null ? "" : cell.place().brief();
  }

  public String working() {
    return figure.filed().expected().working();
  }

  /** Its cause, or the reason why it is unchecked. */
  public String why() {
    return Words.capitalised(
        Words.ended(Objects.requireNonNullElse(figure.cause(), figure.filed().doubt())));
  }

  public String effect() {
    return Words.capitalised(AuditWords.effect(figure));
  }

  /** All of it in one line, for a tooltip and for a screen reader. */
  public String summary() {
    return printed()
        + ": "
        + figure.status()
        + (hasValue() ? ". " + figureName() + " is " + correctValue() + ", from " + working() : "")
        + (noted() ? ". " + why() : "");
  }
}
