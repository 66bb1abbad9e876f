package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.statecraft.cli.internal.command.Cli;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Holds the public types, commands and flags to a list, so that none is lost or promised by
 * accident. A release keeps every line of the one before.
 */
class PublicSurfaceTest {
  private static final Path LISTED = Path.of("src/test/resources/public-surface.txt");
  private static final Path FOUND = Path.of("target/public-surface.txt");
  private static final Set<String> PACKAGES =
      Set.of("dev.statecraft", "dev.statecraft.dist", "dev.statecraft.annotations");

  @Test
  void itIsAsListed() throws IOException {
    List<String> found =
        Stream.concat(signatures().map(PublicSurfaceTest::unqualified), flags()).sorted().toList();
    Files.write(FOUND, found);

    assertThat(found)
        .as("to promise more, copy %s over %s", FOUND, LISTED)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(LISTED));
  }

  @Test
  void itNamesNoTypeThatMayChange() {
    assertThat(signatures())
        .isNotEmpty()
        .noneMatch(line -> line.matches(".*\\.(spi|internal)\\..*"));
  }

  private static Stream<String> signatures() {
    return LayeringTest.PRODUCT.stream()
        .filter(type -> PACKAGES.contains(type.getPackageName()))
        .map(JavaClass::reflect)
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .flatMap(type -> members(type).stream().map(member -> type.getName() + ": " + member));
  }

  private static List<String> members(Class<?> type) {
    List<String> members = new ArrayList<>(List.of("type" + list(type.getTypeParameters())));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> members.add("extends " + parent.getTypeName()));
    Stream.of(type.getFields()).map(Field::getName).forEach(members::add);
    for (Constructor<?> constructor : type.getConstructors()) {
      members.add("new" + list(constructor.getGenericParameterTypes()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
        members.add(describe(method));
      }
    }
    return members;
  }

  private static String describe(Method method) {
    return method.getName()
        + list(method.getGenericParameterTypes())
        + " -> "
        + method.getGenericReturnType().getTypeName()
        + (Modifier.isStatic(method.getModifiers()) ? ", static" : "")
        + (method.isVarArgs() ? ", varargs" : "")
        + (method.isDefault() || method.getDefaultValue() != null ? ", default" : "");
  }

  private static String list(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  private static String unqualified(String signature) {
    return signature.replaceAll("java\\.([a-z]+\\.)+|dev\\.statecraft\\.", "");
  }

  private static Stream<String> flags() {
    return new CommandLine(Cli.class)
        .getSubcommands().values().stream()
            .map(CommandLine::getCommandSpec)
            .flatMap(
                command ->
                    command.options().stream()
                        .filter(option -> !option.hidden())
                        .flatMap(option -> Stream.of(option.names()))
                        .map(name -> "statecraft " + command.name() + " " + name));
  }
}
