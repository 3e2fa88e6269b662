package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;

/**
 * The value of a flag that may name a milestone, as in {@code M100=2027-06-30}.
 *
 * @param id null for the whole project
 */
record Named<T>(@Nullable String id, T value) {
  /** By id, and under null for the project; each must be an activity, and given once. */
  static <T> Map<@Nullable String, T> byId(List<Named<T>> given, String flag, Project project) {
    Map<@Nullable String, T> values = new LinkedHashMap<>();
    for (Named<T> one : given) {
      if (one.id != null
          && project.activities().stream().noneMatch(activity -> activity.id().equals(one.id))) {
        throw new InputException(
            "%s names '%s', which is no activity; give an activity's id before the '='"
                .formatted(flag, one.id));
      } else if (values.put(one.id, one.value) != null) {
        throw new InputException(
            "%s is given twice for %s; give it once"
                .formatted(flag, one.id == null ? "the project" : "'" + one.id + "'"));
      }
    }
    return values;
  }

  private static <T> Named<T> of(String text, Function<String, T> value) {
    int sign = text.lastIndexOf('=');
    return new Named<>(
        sign < 0 ? null : text.substring(0, sign).strip(), value.apply(text.substring(sign + 1)));
  }

  static final class Times implements ITypeConverter<Named<TimeOrDate>> {
    @Override
    public Named<TimeOrDate> convert(String text) {
      return of(text, TimeOrDate::of);
    }
  }

  static final class Rates implements ITypeConverter<Named<Rate>> {
    @Override
    public Named<Rate> convert(String text) {
      return of(text, Rate::of);
    }
  }
}
