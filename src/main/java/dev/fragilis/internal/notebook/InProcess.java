package dev.fragilis.internal.notebook;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/**
 * Runs snippets in the kernel's own JVM and keeps what they return or throw. JShell itself hands
 * back only strings, from which no table or plot could be shown.
 */
final class InProcess extends DirectExecutionControl implements ExecutionControlProvider {
  private volatile @Nullable FutureTask<@Nullable Object> running;
  private @Nullable Object value;
  private @Nullable CellException failure;

  @Override
  public String name() {
    return "in-process";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
    return this;
  }

  @Override
  protected String invoke(Method snippet) throws Exception {
    FutureTask<@Nullable Object> task = new FutureTask<>(() -> snippet.invoke(null));
    running = task;
    Thread thread = new Thread(task, "fragilis-cell");
    thread.setDaemon(true);
    thread.start();
    try {
      value = task.get();
    } catch (CancellationException e) {
      failure = new CellException("Interrupted.");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      failure = CellException.thrown(Objects.requireNonNullElse(cause.getCause(), cause));
    }
    return "";
  }

  /** Gives the notebook back at once. Java cannot stop a thread, so the cell is only asked to. */
  @Override
  public void stop() {
    FutureTask<@Nullable Object> task = running;
    if (task != null) {
      task.cancel(true);
    }
  }

  /** Returns the value of the last snippet, or throws its failure, and forgets both. */
  @Nullable Object take() {
    Object result = value;
    CellException thrown = failure;
    value = null;
    failure = null;
    if (thrown != null) {
      throw thrown;
    }
    return result;
  }
}
