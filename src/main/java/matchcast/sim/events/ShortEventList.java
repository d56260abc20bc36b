package matchcast.sim.events;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * A sorted array. With only a few events pending it beats SSJ's lists, and it allocates nothing.
 */
final class ShortEventList implements EventList {
  /** The next event is last, where taking it moves nothing. */
  private Event[] array = new Event[4];

  private int size;

  /** The same in order of time, for all that is seldom asked. */
  private final List<Event> events =
      new AbstractList<>() {
        @Override
        public int size() {
          return size;
        }

        @Override
        public Event get(int index) {
          return array[size - 1 - Objects.checkIndex(index, size)];
        }

        @Override
        public void add(int index, Event event) {
          int at = size - index;
          size++;
          array = ObjectArrays.grow(array, size);
          System.arraycopy(array, at, array, at + 1, index);
          array[at] = event;
        }

        @Override
        public Event remove(int index) {
          Event event = get(index);
          System.arraycopy(array, size - index, array, size - index - 1, index);
          size--;
          return event;
        }
      };

  @Override
  public void add(Event event) {
    if (size == array.length) {
      array = Arrays.copyOf(array, 2 * size);
    }
    int at = size++;
    for (; at > 0 && array[at - 1].compareTo(event) <= 0; at--) {
      array[at] = array[at - 1];
    }
    array[at] = event;
  }

  @Override
  public void addFirst(Event event) {
    events.add(0, event);
  }

  @Override
  public void addBefore(Event event, Event other) {
    events.add(events.indexOf(other), event);
  }

  @Override
  public void addAfter(Event event, Event other) {
    events.add(events.indexOf(other) + 1, event);
  }

  @Override
  public @Nullable Event removeFirst() {
    return size == 0 ? null : array[--size];
  }

  @Override
  public boolean remove(Event event) {
    return events.remove(event);
  }

  @Override
  public @Nullable Event getFirst() {
    return size == 0 ? null : array[size - 1];
  }

  @Override
  public @Nullable Event getFirstOfClass(String name) {
    return events.stream()
        .filter(event -> event.getClass().getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Override
  public <E extends Event> @Nullable E getFirstOfClass(Class<E> type) {
    return events.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  @Override
  public ListIterator<Event> listIterator() {
    return events.listIterator();
  }

  @Override
  public Iterator<Event> iterator() {
    return events.iterator();
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void clear() {
    size = 0;
  }
}
