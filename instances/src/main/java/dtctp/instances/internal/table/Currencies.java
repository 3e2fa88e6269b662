package dtctp.instances.internal.table;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises currencies, so that they can be dropped where they agree and refused where not. */
public final class Currencies {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "$", " usd us$ dollar dollars دلار ",
          "€", " eur euro euros ",
          "£", " gbp pound pounds ",
          "¥", " jpy cny rmb yen yuan 元 円 ",
          "₹", " inr rs rupees ",
          "₺", " try tl ",
          "₽", " rub руб ",
          "rial", " irr rial rials ریال ريال ",
          "toman", " toman tomans تومان ");

  private static final Pattern SIGN = Pattern.compile("[a-z]{0,2}\\p{Sc}|kr|zł|kč|fr|ft|rp|rm|lei");

  private Currencies() {}

  /** One name for the currency that a folded word stands for. */
  public static @Nullable String currency(String word) {
    for (Map.Entry<String, String> entry : SPELLINGS.entrySet()) {
      if (!word.contains(" ") && entry.getValue().contains(" " + word + " ")) {
        return entry.getKey();
      }
    }
    if (SIGN.matcher(word).matches()) {
      return word;
    }
    try {
      // ALL is Albania's, but far more often a word.
      return word.length() == 3 && !word.equals("all")
          ? Currency.getInstance(word.toUpperCase(Locale.ROOT)).getCurrencyCode()
          : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
