package matchcast.study.plan;

import java.util.List;
import matchcast.scenario.SchemeSpec;
import matchcast.study.run.FittedSettings;
import matchcast.study.trial.PlanRuns;
import matchcast.study.trial.SettingChoice;

/** What a plan searches, checked and ready: the settings of one key, or a grid of designs. */
interface PlanQuestion {
  FittedSettings fit();

  /** Those to search for, which may be more than the scenario's. */
  List<SchemeSpec> schemes();

  /** The steps of one scheme's search, if they are known beforehand, or else 1. */
  int steps();

  /** Searches, and tells of each candidate that is tried. */
  SettingChoice choose(SchemeSpec scheme, PlanRuns runs, Runnable onTried);

  PlanAnswers conclude(List<SettingChoice> choices);
}
