package matchcast.sim.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;

class ShortEventListTest {
  /** Schedules, moves and cancels events at random, and gives the order in which they happen. */
  private static List<Integer> order(EventList list, long seed) {
    var random = new SplittableRandom(seed);
    var simulator = new Simulator(list);
    List<Integer> happened = new ArrayList<>();
    List<Event> pending = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      int number = i;
      Event event =
          new Event(simulator) {
            @Override
            public void actions() {
              happened.add(number);
            }
          };
      switch (pending.isEmpty() ? 0 : random.nextInt(6)) {
        case 1 -> event.scheduleBefore(pending.get(random.nextInt(pending.size())));
        case 2 -> event.scheduleAfter(pending.get(random.nextInt(pending.size())));
        case 3 -> event.scheduleNext();
        default -> event.schedule(1 + random.nextInt(8));
      }
      pending.add(event);
      if (random.nextInt(5) == 0) {
        pending.remove(random.nextInt(pending.size())).cancel();
      }
    }
    assertThat(list).containsExactlyInAnyOrderElementsOf(pending);
    simulator.start();
    return happened;
  }

  @Test
  void ordersEventsAsTheEnginesOwnListDoes() {
    for (long seed = 0; seed < 50; seed++) {
      assertThat(order(new ShortEventList(), seed)).isEqualTo(order(new DoublyLinked(), seed));
    }
  }
}
