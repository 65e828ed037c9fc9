package dev.fragilis.internal.math;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Numbered tasks on a bounded number of threads. */
public final class Parallel {
  private Parallel() {}

  /**
   * Returns the results of tasks 0 to {@code count - 1}, in order. If tasks fail, the failure of
   * the lowest number is thrown, so that a message does not depend on the threads either.
   */
  public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
    List<T> results = new ArrayList<>(count);
    if (threads <= 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        results.add(task.apply(i));
      }
      return results;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Parallel::daemon);
    try {
      List<Future<T>> pending = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        int index = i;
        pending.add(pool.submit(() -> task.apply(index)));
      }
      for (Future<T> future : pending) {
        results.add(await(future));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Waits for a task, and throws what it threw. */
  public static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "fragilis-worker");
    thread.setDaemon(true);
    return thread;
  }
}
