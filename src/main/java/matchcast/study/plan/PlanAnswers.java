package matchcast.study.plan;

import java.util.List;
import java.util.Optional;
import matchcast.study.trial.SettingChoice;

/** A plan's answers, and how they read. */
interface PlanAnswers {
  List<String> keys();

  /** That of every value of a single key; empty if there is none. */
  String unit();

  /** "smallest", "largest", "cheapest" or "minimal". */
  String goal();

  /** One for each of the scenario's schemes. */
  List<SettingChoice> choices();

  /** The best that can be done without caches, if that is known. */
  Optional<SettingChoice> withoutCaches();

  /** A header and its rows. */
  List<List<String>> table();

  String legend();

  String finding();

  List<String> remarks();
}
