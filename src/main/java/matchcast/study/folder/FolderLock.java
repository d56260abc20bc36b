package matchcast.study.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sweeps out of a folder: by a lock, which the system releases when its process dies,
 * or else by a {@link FolderClaim}.
 */
public final class FolderLock implements AutoCloseable {
  static final String NAME = "sweep.lock";

  private static final Duration LEASE = Duration.ofSeconds(30);

  // Closing a second channel to the file would release the first one's lock, so none is opened.
  private static final Set<Path> HELD = Collections.synchronizedSet(new HashSet<>());

  /** Says whether the lock was free, and throws if the file system has no locks. */
  interface SystemLock {
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private final Path folder;
  private @Nullable FileChannel channel;
  private @Nullable FolderClaim claim;

  private FolderLock(Path folder) {
    this.folder = folder;
  }

  public static FolderLock take(Path path) throws IOException {
    return take(path, channel -> channel.tryLock() != null, LEASE);
  }

  static FolderLock take(Path path, SystemLock system, Duration lease) throws IOException {
    Path folder = path.toRealPath();
    if (HELD.add(folder)) {
      var lock = new FolderLock(folder);
      try {
        if (lock.acquire(system, lease)) {
          return lock;
        }
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
      lock.close();
    }
    throw new InputException(
        path
            + ": another sweep is running in this folder, or a plan; wait for it, or choose another"
            + " --out");
  }

  private boolean acquire(SystemLock system, Duration lease) throws IOException {
    channel =
        FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean hasLocks = true;
    try {
      if (!system.tryLock(channel)) {
        return false;
      }
    } catch (IOException e) {
      Diagnostics.log("{}: no locks here ({}), so a file claims it", folder, e.getMessage());
      hasLocks = false;
    }
    // Another machine may have mounted the folder without locks.
    if (hasLocks && FolderClaim.in(folder).isEmpty()) {
      return true;
    }
    claim = FolderClaim.take(folder, lease).orElse(null);
    return claim != null;
  }

  /** To be called before writing, as a claim can be lost. */
  void confirm() {
    if (claim != null && claim.isLost()) {
      throw new InputException(
          folder
              + ": this sweep has lost its claim to the folder, as when it stands still and another"
              + " takes over; the runs that ended are kept, and the same command resumes");
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
      if (claim != null) {
        claim.close();
      }
    } finally {
      HELD.remove(folder);
    }
  }
}
