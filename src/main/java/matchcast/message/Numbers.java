package matchcast.message;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** All the digits, with no exponent and no trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Rounded to some significant digits, but never to less than the whole part. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size >= 1e12 || (size > 0 && size < 1e-5)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).replace("e+", "e");
    }
    int wholeDigits = Long.toString((long) size).length();
    return BigDecimal.valueOf(value)
        .round(new MathContext(Math.max(digits, wholeDigits)))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String grouped(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** An amount in no particular currency: to the cent, or to four digits if that is finer. */
  public static String money(double amount) {
    BigDecimal cents = BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    return amount < 10
        ? significant(amount, 4)
        : String.format(Locale.ROOT, "%,.2f", cents).replaceFirst("\\.00$", "");
  }

  /** A count with its noun: "1 cache", "1,200 caches". */
  public static String count(long value, String noun) {
    return grouped(value) + " " + noun + (value == 1 ? "" : "s");
  }

  public static String percent(double share) {
    return fixed(100 * share, 1) + " %";
  }

  public static String seconds(double seconds) {
    if (seconds > 0 && seconds < 0.1) {
      return significant(seconds * 1e3, 3) + " ms";
    }
    if (seconds < 3600) {
      return significant(seconds, 3) + " s";
    }
    return seconds < 172_800
        ? significant(seconds / 3600, 3) + " h"
        : significant(seconds / 86_400, 3) + " d";
  }

  /** Hours, minutes and seconds since the start of the run. */
  public static String clockTime(double seconds) {
    long whole = (long) seconds;
    String fraction = plain(Math.floor((seconds - (double) whole) * 1e6 + 0.5) / 1e6).substring(1);
    return (whole >= 86_400 ? whole / 86_400 + " d " : "")
        + String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600 % 24, whole / 60 % 60, whole % 60)
        + fraction;
  }

  public static String meters(double meters) {
    return meters < 999.5 ? significant(meters, 3) + " m" : significant(meters / 1000, 3) + " km";
  }

  public static String bytes(double bytes) {
    return scaled(bytes, "B");
  }

  public static String bitRate(double bytesPerSecond) {
    return scaled(8 * bytesPerSecond, "bit/s");
  }

  private static String scaled(double value, String unit) {
    List<String> prefixes = List.of("", "k", "M", "G", "T", "P");
    int prefix = 0;
    double shown = value;
    while (shown >= 999.5 && prefix < prefixes.size() - 1) {
      shown /= 1000;
      prefix++;
    }
    return significant(shown, 3) + " " + prefixes.get(prefix) + unit;
  }
}
