package dev.statecraft.processor.internal.read;

import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A declaration names something that does not exist, or that a later round will generate. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unresolved() {
    super(null, null, false, false);
  }

  static TypeMirror throwIfIn(TypeMirror type) {
    if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
      throwIfIn(array.getComponentType());
    } else if (type.getKind() == TypeKind.ERROR) {
      throw new Unresolved();
    } else if (type.getKind() == TypeKind.DECLARED) {
      ((DeclaredType) type).getTypeArguments().forEach(Unresolved::throwIfIn);
    }
    return type;
  }
}
