package dtctp.instances.reading;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The units that durations come in. They are never converted unasked: a week may be 5 or 7 days.
 */
public enum DurationUnit {
  MINUTE("min mins minute minutes minuten"),
  HOUR("h hr hrs hour hours stunde stunden heure heures hora horas saat ساعت"),
  DAY(
      "d dy dys day days wd workday workdays tag tage tagen j jour jours dia dias día días giorni gün gun روز день дня дней дн 天 日"),
  WEEK("w wk wks week weeks woche wochen semaine semaines semana semanas hafta هفته 周"),
  MONTH("mo mon mons mos month months monat monate mois mes meses ماه"),
  YEAR("y yr yrs year years jahr jahre");

  private final String spellings;

  DurationUnit(String spellings) {
    this.spellings = " " + spellings + " ";
  }

  /** The unit that a folded word stands for. */
  public static @Nullable DurationUnit named(String word) {
    for (DurationUnit unit : values()) {
      if (!word.contains(" ") && unit.spellings.contains(" " + word + " ")) {
        return unit;
      }
    }
    return null;
  }

  /** The unit of a word such as "daily". */
  public static @Nullable DurationUnit ofAdverb(String word) {
    return switch (word) {
      case "hourly" -> HOUR;
      case "daily", "diario", "diário", "journalier", "روزانه" -> DAY;
      case "weekly", "semanal" -> WEEK;
      case "monthly" -> MONTH;
      default -> null;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
