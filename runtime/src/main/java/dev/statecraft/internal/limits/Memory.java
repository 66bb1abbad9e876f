package dev.statecraft.internal.limits;

/** The refusal of a size that the heap cannot hold. */
public final class Memory {
  private Memory() {}

  /** The error for {@code things}, such as "1000000000 particles". */
  public static IllegalArgumentException exceededBy(String things) {
    return new IllegalArgumentException(
        "%s do not fit in a heap of %s MB: use fewer, or give Java more memory with -Xmx"
            .formatted(things, Runtime.getRuntime().maxMemory() >> 20));
  }
}
