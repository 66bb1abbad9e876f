package dev.statecraft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeedsTest {
  /** "Aa" and "BB" have one hash code. Among these 52-bit seeds, a clash has probability 1e-8. */
  @Test
  void eachRunAndIdHasASeedOfItsOwn() {
    var ids =
        Stream.concat(
                Stream.of("", "\0", "Aa", "BB", "a", "A"),
                IntStream.range(0, 5000).mapToObj(Integer::toString))
            .toList();

    long[] seeds =
        ids.stream()
            .flatMap(id -> Stream.of(Seeds.forSeries(1, id), Seeds.forSeries(2, id)))
            .mapToLong(seed -> seed)
            .toArray();

    assertThat(Arrays.stream(seeds).distinct().count()).isEqualTo(seeds.length);
    assertThat(Arrays.stream(seeds).allMatch(seed -> seed >= 0 && seed < 1L << 53)).isTrue();
    assertThat(Seeds.forSeries(1, "")).isEqualTo(seeds[0]);
  }
}
