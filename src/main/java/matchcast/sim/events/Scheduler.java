package matchcast.sim.events;

import matchcast.message.Numbers;
import matchcast.scenario.keys.Keys;
import matchcast.sim.Model;
import matchcast.workload.RequestBatch;
import matchcast.workload.RequestCursor;
import matchcast.workload.UserLocator;
import umontreal.ssj.simevents.Simulator;

/** Gathers the arriving users by round, and hands the rounds to the schemes. */
final class Scheduler extends TimedEvent {
  private static final int MAX_WAITING = 20_000_000;

  private final Model model;
  private final SchemeThreads schemes;
  private final boolean usersWait;
  private final PlacementRefresher refresher;
  private final UserLocator locator;

  private RequestBatch waiting = new RequestBatch();
  private long earlierUsers;
  private long round;
  private boolean isRoundOpen;

  /** Unless some scheme's users wait for the matching, a round may be handed over in parts. */
  Scheduler(Simulator simulator, Model model, SchemeThreads schemes, boolean usersWait) {
    super(simulator, 0);
    this.model = model;
    this.schemes = schemes;
    this.usersWait = usersWait;
    locator = new UserLocator(model.settings(), model.network(), "user");
    refresher = new PlacementRefresher(model);
  }

  void admit(double time, RequestCursor request) {
    if (!isRoundOpen) {
      open(model.clock().roundAt(time));
    }
    if (waiting.users() >= RoundChunk.USERS) {
      makeRoom();
    }
    waiting.add(time, request.site(), request.content(), request.x(), request.y());
  }

  private void makeRoom() {
    if (!usersWait) {
      endPart(false);
      waiting = schemes.next().begin(round, false, earlierUsers).users;
    } else if (waiting.users() == MAX_WAITING) {
      throw model
          .settings()
          .error(
              Keys.ROUND_LENGTH,
              String.format(
                  "round %s has more than the limit of %s",
                  round, Numbers.count(MAX_WAITING, "request")));
    }
  }

  @Override
  public void actions() {
    endPart(true);
    isRoundOpen = false;
    // A log may be quiet for years, so in a replay it is the next arrival that opens a round.
    if (!model.isReplay() && round < model.clock().rounds()) {
      open(round + 1);
    }
  }

  void open(long number) {
    round = number;
    isRoundOpen = true;
    RoundChunk.Part part = schemes.next().begin(round, true, earlierUsers);
    part.refresh = refresher.beforeRound(round);
    waiting = part.users;
    scheduleAt(model.clock().endOf(round));
  }

  private void endPart(boolean endsRound) {
    waiting.locate(locator);
    earlierUsers += waiting.users();
    if (schemes.next().end(endsRound)) {
      schemes.start();
    }
  }
}
