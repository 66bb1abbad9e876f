package dev.statecraft.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.statecraft.StatecraftException;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StoredFormatTest {
  private static final StoredFormat FORMAT = new StoredFormat("note", "NOTE", 2);

  @Property(tries = 50, seed = "1")
  void fieldsComeBackAsTheyWere(@ForAll double[] reals, @ForAll long whole, @ForAll byte[] bytes) {
    StoreReader reader =
        FORMAT.reader(FORMAT.writer().reals(reals).whole(whole).text("σ²").bytes(bytes).finish());
    assertArrayEquals(reals, reader.reals());
    assertThat(reader.whole()).isEqualTo(whole);
    assertThat(reader.text()).isEqualTo("σ²");
    assertThatThrownBy(reader::finish).hasMessageContaining("damaged");
    assertThat(reader.bytes()).isEqualTo(bytes);
    reader.finish();
    assertThatThrownBy(reader::real).hasMessageContaining("damaged");
  }

  @Test
  void everyCutAndEveryChangedByteIsRefused() {
    byte[] record = FORMAT.writer().text("kept").real(1.5).finish();
    for (int at = 0; at < record.length; at++) {
      byte[] cut = Arrays.copyOf(record, at);
      byte[] changed = record.clone();
      changed[at] ^= 1;
      assertThatThrownBy(() -> FORMAT.reader(cut)).hasMessage("this note is damaged or incomplete");
      assertThatThrownBy(() -> FORMAT.reader(changed)).isInstanceOf(StatecraftException.class);
    }
  }

  @Test
  void anEarlierVersionOpensAndALaterOneIsRefused() {
    assertThat(FORMAT.reader(new StoredFormat("note", "NOTE", 1).writer().finish()).version())
        .isEqualTo(1);
    assertThatThrownBy(() -> FORMAT.reader(new StoredFormat("note", "NOTE", 3).writer().finish()))
        .hasMessageContaining("format version 3");
  }
}
