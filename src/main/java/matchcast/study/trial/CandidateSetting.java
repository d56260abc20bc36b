package matchcast.study.trial;

/**
 * What a candidate is called, and for a single key its value.
 *
 * @param text as --set takes it; for several keys, each with its value
 * @param number in the unit; NaN for a word
 */
public record CandidateSetting(String text, double number, String unit) {}
