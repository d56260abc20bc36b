package matchcast.scheme.reactive;

/** The order in which each cache gives up its copies, which are numbered across all caches. */
interface EvictionOrder {
  void add(int cache, int copy, int file);

  void use(int cache, int copy);

  /** Removes the copy that goes first from a cache that is not empty. */
  int evict(int cache);

  /** Reads what a use of the copy will need, which brings it into the CPU's cache early. */
  default int touch(int copy) {
    return 0;
  }
}
