package dtctp.campaigns.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import dtctp.core.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the trace points and the modes that make up most of a stored run, without reflection. */
final class RunListReaders {
  private RunListReaders() {}

  /** A point is {@code [seconds, objective, bound]}. */
  static final class ProgressReader extends JsonDeserializer<Progress> {
    @Override
    public Progress deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      expect(JsonToken.START_ARRAY, json, context);
      json.nextToken();
      Progress point = new Progress(json.getDoubleValue(), nextAmount(json), nextAmount(json));
      json.nextToken();
      expect(JsonToken.END_ARRAY, json, context);
      return point;
    }

    private static @Nullable BigDecimal nextAmount(JsonParser json) throws IOException {
      return json.nextToken() == JsonToken.VALUE_NULL ? null : json.getDecimalValue();
    }
  }

  static final class ModesReader extends JsonDeserializer<List<Integer>> {
    @Override
    public List<Integer> deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      expect(JsonToken.START_ARRAY, json, context);
      List<Integer> modes = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_NUMBER_INT) {
        modes.add(json.getIntValue());
      }
      expect(JsonToken.END_ARRAY, json, context);
      return modes;
    }
  }

  private static void expect(JsonToken token, JsonParser json, DeserializationContext context)
      throws IOException {
    if (!json.hasToken(token)) {
      context.reportWrongTokenException(List.class, token, "in a run");
    }
  }
}
