package org.rfcheck.engine.compile;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rfcheck.device.BodyPart;
import org.rfcheck.device.Exposure;
import org.rfcheck.fact.Adjustment;
import org.rfcheck.fact.Arithmetic;
import org.rfcheck.fact.AvailablePower;
import org.rfcheck.fact.BandPart;
import org.rfcheck.fact.Beam;
import org.rfcheck.fact.Claim;
import org.rfcheck.fact.Comparison;
import org.rfcheck.fact.Conclusion;
import org.rfcheck.fact.Decision;
import org.rfcheck.fact.Definition;
import org.rfcheck.fact.Fact;
import org.rfcheck.fact.Figure;
import org.rfcheck.fact.Filing;
import org.rfcheck.fact.Formula;
import org.rfcheck.fact.Gap;
import org.rfcheck.fact.Grid;
import org.rfcheck.fact.Group;
import org.rfcheck.fact.GroupDecision;
import org.rfcheck.fact.Headroom;
import org.rfcheck.fact.Limit;
import org.rfcheck.fact.Measurement;
import org.rfcheck.fact.Messages;
import org.rfcheck.fact.MinimumDistance;
import org.rfcheck.fact.Opening;
import org.rfcheck.fact.OtherForm;
import org.rfcheck.fact.Part;
import org.rfcheck.fact.Placement;
import org.rfcheck.fact.Premise;
import org.rfcheck.fact.Property;
import org.rfcheck.fact.Reading;
import org.rfcheck.fact.Remedy;
import org.rfcheck.fact.Route;
import org.rfcheck.fact.Row;
import org.rfcheck.fact.Segment;
import org.rfcheck.fact.Share;
import org.rfcheck.fact.Slip;
import org.rfcheck.fact.Source;
import org.rfcheck.fact.SourceDecision;
import org.rfcheck.fact.Split;
import org.rfcheck.fact.Statement;
import org.rfcheck.fact.Sum;
import org.rfcheck.fact.SumToAdd;
import org.rfcheck.fact.Term;
import org.rfcheck.result.Checks;
import org.rfcheck.result.Outcome;
import org.rfcheck.result.Verdict;

/** The names that a rule may use without importing them. */
public final class Vocabulary {
  /** The facts that conditions match. */
  public static final List<Class<?>> FACTS =
      List.of(
          org.rfcheck.fact.Device.class,
          Source.class,
          Measurement.class,
          Property.class,
          Beam.class,
          Filing.class,
          Statement.class,
          Adjustment.class,
          Opening.class,
          Split.class,
          SumToAdd.class,
          Group.class,
          Figure.class,
          Placement.class,
          AvailablePower.class,
          Route.class,
          Reading.class,
          BandPart.class,
          Segment.class,
          Definition.class,
          Grid.class,
          Row.class,
          Limit.class,
          Gap.class,
          Comparison.class,
          Share.class,
          Term.class,
          Sum.class,
          org.rfcheck.fact.Finding.class,
          Remedy.class,
          Premise.class,
          Decision.class,
          SourceDecision.class,
          GroupDecision.class,
          Headroom.class,
          Conclusion.class,
          Formula.class,
          OtherForm.class,
          Claim.class,
          Part.class,
          Slip.class);

  /** The classes whose constants and functions a rule may use without a class name. */
  public static final List<Class<?>> WORDS =
      List.of(
          Checks.class,
          Exposure.class,
          BodyPart.class,
          Outcome.class,
          Verdict.class,
          Share.class,
          Arithmetic.class,
          Messages.class,
          Statement.class,
          Adjustment.class,
          Opening.class,
          Split.class,
          SumToAdd.class,
          Figure.class,
          Placement.class,
          AvailablePower.class,
          Route.class,
          Reading.class,
          Formula.class,
          Definition.class,
          Grid.class,
          Row.class,
          Limit.class,
          Comparison.class,
          Term.class,
          Sum.class,
          org.rfcheck.fact.Finding.class,
          Remedy.class,
          Premise.class,
          SourceDecision.class,
          GroupDecision.class,
          MinimumDistance.class,
          Headroom.class,
          Conclusion.class,
          OtherForm.class,
          Slip.class);

  private static final Set<String> NOT_FOR_RULES =
      Set.of("equals", "hashCode", "toString", "text", "fields", "cites", "report");

  private Vocabulary() {}

  /** Each constant's name, with the text that replaces it in a condition. */
  public static Map<String, String> constants() {
    Map<String, String> constants = new TreeMap<>();
    for (Class<?> type : WORDS) {
      for (Field field : type.getFields()) {
        try {
          constants.put(
              field.getName(),
              field.get(null) instanceof String text
                  ? '"' + text + '"'
                  : type.getSimpleName() + "." + field.getName());
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return constants;
  }

  /** How a word of a record is spelt as a constant: {@code head-body} is {@code HEAD_BODY}. */
  static String asConstant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  public static List<String> factNames() {
    return FACTS.stream().map(Class::getSimpleName).toList();
  }

  /** The fields of a fact, and what else can follow its dot; none if there is no such fact. */
  public static Set<String> members(String fact) {
    return names(methods(FACTS.stream().filter(type -> type.getSimpleName().equals(fact)), false));
  }

  public static Set<String> functions() {
    Set<String> functions = names(methods(WORDS.stream().filter(type -> !type.isEnum()), true));
    functions.addAll(List.of("insert", "delete"));
    return functions;
  }

  /** The ways to call something, such as {@code figure(text, number, text)}. */
  static List<String> forms(String name) {
    return Stream.concat(methods(FACTS.stream(), false), methods(WORDS.stream(), true))
        .filter(method -> method.getName().equals(name) && method.getParameterCount() > 0)
        .map(
            method ->
                Arrays.stream(method.getParameterTypes())
                    .map(Vocabulary::kind)
                    .collect(Collectors.joining(", ", name + "(", ")")))
        .distinct()
        .sorted()
        .toList();
  }

  private static String kind(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "double", "int" -> "number";
      case "String" -> "text";
      case "boolean" -> "condition";
      case "Object[]" -> "values";
      default -> type.getSimpleName();
    };
  }

  private static Stream<Method> methods(Stream<Class<?>> types, boolean functions) {
    return types
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(
            method ->
                Modifier.isStatic(method.getModifiers()) == functions
                    && method.getDeclaringClass() != Object.class)
        .filter(method -> !NOT_FOR_RULES.contains(method.getName()));
  }

  private static Set<String> names(Stream<Method> methods) {
    return methods.map(Method::getName).collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * The names that return a fact: functions such as {@code decide} or, if {@code functions} is
   * false, methods such as {@code loweredBy}.
   */
  static Set<String> factMakers(boolean functions) {
    return names(
        methods((functions ? WORDS : FACTS).stream(), functions)
            .filter(method -> Fact.class.isAssignableFrom(method.getReturnType())));
  }

  /**
   * A rule file's imports. A type that it declares itself is left out, so that a new built-in fact
   * of the same name breaks no pack.
   */
  static String imports(Set<String> declared) {
    StringBuilder imports = new StringBuilder("import java.util.List; ");
    Stream.concat(FACTS.stream(), WORDS.stream().filter(Class::isEnum))
        .filter(type -> !declared.contains(type.getSimpleName()))
        .forEach(type -> imports.append("import ").append(type.getName()).append("; "));
    WORDS.forEach(type -> imports.append("import static ").append(type.getName()).append(".*; "));
    return imports.toString();
  }
}
