package matchcast.scheme.reactive;

/** First in, first out; least recently used if a use sends a copy to the back. */
final class QueueOrder implements EvictionOrder {
  private final CopyQueues queues;
  private final boolean requeues;

  QueueOrder(int caches, boolean requeues) {
    queues = new CopyQueues(caches);
    this.requeues = requeues;
  }

  @Override
  public void add(int cache, int copy, int file) {
    queues.append(cache, copy);
  }

  @Override
  public void use(int cache, int copy) {
    if (requeues) {
      queues.remove(copy);
      queues.append(cache, copy);
    }
  }

  @Override
  public int evict(int cache) {
    return queues.removeOldest(cache);
  }

  @Override
  public int touch(int copy) {
    return requeues ? queues.newer(copy) : 0;
  }
}
