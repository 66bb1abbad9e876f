package dev.statecraft.internal.mcmc;

import dev.statecraft.StatecraftException;
import org.jspecify.annotations.Nullable;

/** A step did what no right one does, whatever the data are. */
public final class WrongStepException extends StatecraftException {
  private static final long serialVersionUID = 1L;

  public WrongStepException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
