package dev.statecraft.cli.internal.compile;

import dev.statecraft.cli.internal.io.Failures;
import java.util.Map;

/** Defines a model's classes from memory. They hide any of ours that have the same names. */
final class ModelClassLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  ModelClassLoader(Map<String, byte[]> classes) {
    super(Failures.MODEL_LOADER, ModelClassLoader.class.getClassLoader());
    this.classes = classes;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
