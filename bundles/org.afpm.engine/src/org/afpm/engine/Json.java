package org.afpm.engine;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Builds a JSON object. Its members keep the order in which they are put. */
public final class Json {
  private final JsonObject members;

  public Json() {
    this(new JsonObject());
  }

  /** Goes on with an object, which it changes. */
  public Json(JsonObject members) {
    this.members = members;
  }

  public static <T> JsonArray array(Collection<T> items, Function<T, Json> each) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(each.apply(item).members));
    return array;
  }

  public JsonObject object() {
    return members;
  }

  public Json put(String key, JsonElement value) {
    members.add(key, value);
    return this;
  }

  public Json put(String key, Json value) {
    return put(key, value.members);
  }

  public Json put(String key, String value) {
    members.addProperty(key, value);
    return this;
  }

  public Json put(String key, Number value) {
    return put(key, new JsonPrimitive(value));
  }

  public Json put(String key, boolean value) {
    return put(key, new JsonPrimitive(value));
  }

  /** An empty value is left out. */
  public Json put(String key, OptionalDouble value) {
    return value.isPresent() ? put(key, value.getAsDouble()) : this;
  }

  /** A mark that is left out unless it is true. */
  public Json mark(String key, boolean value) {
    return value ? put(key, true) : this;
  }

  public Json put(String key, List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return put(key, array);
  }

  public Json put(String key, Map<String, String> texts) {
    Json json = new Json();
    texts.forEach(json::put);
    return put(key, json);
  }

  public <T> Json put(String key, Collection<T> items, Function<T, Json> each) {
    return put(key, array(items, each));
  }

  public <T> Json put(String key, Map<String, T> items, Function<T, Json> each) {
    Json json = new Json();
    items.forEach((name, item) -> json.put(name, each.apply(item)));
    return put(key, json);
  }
}
