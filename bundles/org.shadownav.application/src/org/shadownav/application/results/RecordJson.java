package org.shadownav.application.results;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.json.StoredAs;
import org.shadownav.base.text.Times;

/**
 * Writes public records as JSON objects and reads them back. A member has its component's name, so
 * a component that is renamed needs a {@link StoredAs}. A list, map or optional that a file lacks
 * is empty, so one of those can be added freely. A number that is not finite reads back as NaN.
 */
final class RecordJson {
  private RecordJson() {}

  /** Gives what {@link JsonObject#put} takes. */
  static Object write(Object value) {
    if (value instanceof Record) {
      JsonObject json = new JsonObject();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        member(value, component).ifPresent(member -> json.put(keyOf(component), write(member)));
      }
      return json;
    }
    if (value instanceof List<?> items) {
      return items.stream().map(RecordJson::write).toList();
    }
    if (value instanceof Map<?, ?> map) {
      JsonObject json = new JsonObject();
      map.forEach((key, member) -> json.put(String.valueOf(key), write(member)));
      return json;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    return value instanceof Instant ? value.toString() : value;
  }

  private static String keyOf(RecordComponent component) {
    StoredAs stored = component.getAnnotation(StoredAs.class);
    return stored == null ? component.getName() : stored.value();
  }

  private static Optional<?> member(Object owner, RecordComponent component) {
    try {
      Object value = component.getAccessor().invoke(owner);
      if (value instanceof OptionalDouble number) {
        return number.stream().boxed().findFirst();
      }
      return value instanceof Optional<?> maybe ? maybe : Optional.of(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static <T extends Record> T read(LocatedJson json, Class<T> type) {
    return type.cast(record(json, type));
  }

  private static Object record(LocatedJson json, Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = Stream.of(components).map(component -> member(json, component)).toArray();
    try {
      return type.getConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw json.expected("a valid " + type.getSimpleName());
    }
  }

  private static Object member(LocatedJson owner, RecordComponent component) {
    String key = keyOf(component);
    Optional<LocatedJson> json = owner.find(key);
    Class<?> type = component.getType();
    Type generic = component.getGenericType();
    if (type == Optional.class) {
      return json.map(value -> value(value, argument(generic, 0)));
    }
    if (type == OptionalDouble.class) {
      return json.stream().mapToDouble(LocatedJson::number).findFirst();
    }
    if (json.isEmpty() && (type == List.class || type == Map.class)) {
      return type == List.class ? List.of() : Map.of();
    }
    if (json.isEmpty() && type == double.class && owner.members().containsKey(key)) {
      return Double.NaN;
    }
    return value(owner.get(key), generic);
  }

  private static Type argument(Type type, int index) {
    return ((ParameterizedType) type).getActualTypeArguments()[index];
  }

  private static Object value(LocatedJson json, Type type) {
    if (type instanceof ParameterizedType generic && generic.getRawType() == Map.class) {
      Map<String, Object> map = new LinkedHashMap<>();
      json.members().forEach((key, member) -> map.put(key, value(member, argument(type, 1))));
      return map;
    }
    if (type instanceof ParameterizedType) {
      return json.items().stream().map(item -> value(item, argument(type, 0))).toList();
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum()) {
      return Stream.of(plain.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(json.text()))
          .findFirst()
          .orElseThrow(() -> json.expected("a known name"));
    }
    return plain.isRecord() ? record(json, plain) : scalar(json, plain);
  }

  private static Object scalar(LocatedJson json, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "double", "Double" -> Double.valueOf(json.number());
      case "int", "Integer" -> Integer.valueOf((int) json.number());
      case "long" -> Long.valueOf((long) json.number());
      case "Instant" -> InputException.at(json.place(), () -> Times.parse(json.text()));
      case "String" -> json.text();
      default -> json.scalar();
    };
  }
}
