package dtctp.instances.internal.table;

import java.util.Currency;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises currencies, so that they can be dropped where they agree and refused where not. */
public final class Currencies {
  private static final Pattern SIGN = Pattern.compile("[a-z]{0,2}\\p{Sc}|kr|zł|kč|fr|ft|rp|rm|lei");

  private Currencies() {}

  /** One name for the currency that a folded word stands for: its code, or else its sign. */
  public static @Nullable String currency(String word) {
    return switch (word) {
      case "us$" -> "USD";
      case "rmb", "yuan", "元" -> "CNY";
      case "yen", "円" -> "JPY";
      case "dollar", "dollars", "دلار" -> "$";
      case "euro", "euros" -> "€";
      case "pound", "pounds" -> "£";
      case "rs", "rupees" -> "₹";
      case "tl" -> "₺";
      case "руб" -> "₽";
      case "rial", "rials", "ریال", "ريال" -> "IRR";
      case "toman", "tomans", "تومان" -> "toman";
      // ALL is Albania's, but far more often a word.
      case "all" -> null;
      default -> SIGN.matcher(word).matches() ? word : isoCode(word);
    };
  }

  /** The sign of such a name, which several currencies may share. */
  public static String sign(String currency) {
    return switch (currency) {
      case "USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN" -> "$";
      case "JPY", "CNY" -> "¥";
      case "EUR" -> "€";
      case "GBP" -> "£";
      case "INR" -> "₹";
      case "TRY" -> "₺";
      case "RUB" -> "₽";
      default -> currency;
    };
  }

  private static @Nullable String isoCode(String word) {
    try {
      String code = word.toUpperCase(Locale.ROOT);
      return word.length() == 3 ? Currency.getInstance(code).getCurrencyCode() : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
