package dtctp.instances.internal.table;

import java.util.Currency;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises currencies, so that they can be dropped where they agree and refused where not. */
public final class Currencies {
  private static final Pattern SIGN = Pattern.compile("[a-z]{0,2}\\p{Sc}|kr|zł|kč|fr|ft|rp|rm|lei");

  private Currencies() {}

  /** One name for the currency that a folded word stands for. */
  public static @Nullable String currency(String word) {
    return switch (word) {
      case "usd", "us$", "dollar", "dollars", "دلار" -> "$";
      case "eur", "euro", "euros" -> "€";
      case "gbp", "pound", "pounds" -> "£";
      case "jpy", "cny", "rmb", "yen", "yuan", "元", "円" -> "¥";
      case "inr", "rs", "rupees" -> "₹";
      case "try", "tl" -> "₺";
      case "rub", "руб" -> "₽";
      case "irr", "rial", "rials", "ریال", "ريال" -> "rial";
      case "toman", "tomans", "تومان" -> "toman";
      // ALL is Albania's, but far more often a word.
      case "all" -> null;
      default -> SIGN.matcher(word).matches() ? word : isoCode(word);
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
