package dtctp.instances.reading;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/** The bytes of a text file, with the encoding that they are valid in. */
public final class DecodedText {
  private static final int SAMPLE_BYTES = 4096;

  private final byte[] bytes;
  public final Charset charset;

  private DecodedText(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
  }

  public static DecodedText of(byte[] bytes, ReadSettings settings, Consumer<String> warnings) {
    Optional<Charset> stated = byteOrderMark(bytes).or(settings::encoding).or(() -> wide(bytes));
    DecodedText text = new DecodedText(bytes, stated.orElse(UTF_8));
    if (text.isValid()) {
      return text;
    }
    if (stated.isPresent()) {
      throw new InputException(
          "is not valid %s text; save it as CSV or xlsx, or name its encoding with --encoding"
              .formatted(text.charset));
    }
    // Code pages agree on digits and separators, so a wrong one can only misspell names.
    DecodedText western = new DecodedText(bytes, Charset.forName("windows-1252"));
    DecodedText legacy =
        western.isValid() ? western : new DecodedText(bytes, Charset.forName("windows-1256"));
    warnings.accept(
        "the text is not UTF-8 and was read as %s; if names look wrong, give --encoding"
            .formatted(legacy.charset));
    return legacy;
  }

  /** At most so many characters from the start. */
  public String head(int length) {
    // No encoding takes more than four bytes for a character.
    String head = new String(bytes, 0, (int) Math.min(bytes.length, 4L * length + 4), charset);
    return head.substring(0, Math.min(length, head.length())).replace('\uFEFF', ' ');
  }

  public Reader reader() {
    return new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder());
  }

  private boolean isValid() {
    try (Reader in = reader()) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Optional<Charset> byteOrderMark(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    Charset wide = head.startsWith("fffe") ? UTF_16LE : head.startsWith("feff") ? UTF_16BE : null;
    return Optional.ofNullable(head.startsWith("efbbbf") ? UTF_8 : wide);
  }

  /** Without a mark, UTF-16 and UTF-32 show by the zero bytes in their digits and separators. */
  private static Optional<Charset> wide(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[4];
    for (int k = 0; k < length; k++) {
      zeros[k % 4] += bytes[k] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (even + odd <= length / 8) {
      return Optional.empty();
    } else if (Math.min(even, odd) > length / 8) {
      return Optional.of(Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
    }
    return Optional.of(odd > even ? UTF_16LE : UTF_16BE);
  }
}
