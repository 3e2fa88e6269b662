package dtctp.campaigns.store;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * 128 bits of SHA-256 over a sequence of values, each with its length so that none run together.
 */
public final class Digest {
  private static final int BYTES = 16;

  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public Digest add(@Nullable Object... values) {
    for (Object value : values) {
      String text = value instanceof BigDecimal number ? Decimals.text(number) : "" + value;
      sha.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }
    return this;
  }

  public String hex() {
    return HexFormat.of().formatHex(sha.digest(), 0, BYTES);
  }
}
