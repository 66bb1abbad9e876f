package dev.statecraft.cli.internal.data.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a workbook's archive shows before any sheet is parsed.
 *
 * @param hasStyles whether cells have formats, without which none is a date
 * @param awaitsCalculation whether the program that wrote it left its formulas to be calculated
 */
record WorkbookArchive(boolean hasStyles, boolean awaitsCalculation) {
  private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
  private static final int BUFFER = 1 << 16;
  private static final int INDEX_BYTES = 1 << 22;

  /** Refuses an archive that is no workbook, is damaged, or would unpack past the limits. */
  static WorkbookArchive inspect(Path file, String name) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      if (zip.size() > Limits.WORKBOOK_PARTS) {
        throw new DataException(
            name + " has more parts than the limit of " + Limits.WORKBOOK_PARTS);
      }
      String types = text(zip, "[Content_Types].xml");
      if (!types.contains("sheet.main+xml") && !types.contains("sheet.macroEnabled.main+xml")) {
        throw new DataException(
            name + " is an archive, but not an xlsx workbook. Save the data as xlsx or CSV");
      }
      List<? extends ZipEntry> parts = zip.stream().toList();
      requireDeclaredSizes(parts, name);
      for (ZipEntry part : parts) {
        requireAsDeclared(zip, part);
      }
      return new WorkbookArchive(
          types.contains("spreadsheetml.styles+xml"),
          RECALCULATE.matcher(text(zip, "xl/workbook.xml")).find());
    }
  }

  private static void requireDeclaredSizes(List<? extends ZipEntry> parts, String name) {
    double unpacked = parts.stream().mapToDouble(ZipEntry::getSize).sum();
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw new DataException(
          "%s unpacks to more than the limit of %s GiB. Save the sheet as CSV"
              .formatted(name, Limits.UNPACKED_BYTES >> 30));
    }
    double swollen =
        parts.stream()
            .filter(part -> part.getSize() / Limits.PACKING_RATIO > part.getCompressedSize())
            .mapToDouble(ZipEntry::getSize)
            .sum();
    if (swollen > Limits.BYTES_AT_ANY_RATIO) {
      throw new DataException(
          "%s unpacks to more than the limit of %s times its size. Save the sheet as CSV"
              .formatted(name, Limits.PACKING_RATIO));
    }
  }

  /** The index may understate a size, and nothing else compares the checksums. */
  private static void requireAsDeclared(ZipFile zip, ZipEntry part) throws IOException {
    try (var bytes = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      for (int count = 0; count >= 0 && size <= part.getSize(); count = bytes.read(buffer)) {
        size += count;
      }
      if (size != part.getSize() || bytes.getChecksum().getValue() != part.getCrc()) {
        throw new ZipException("a part is not what the index says");
      }
    }
  }

  private static String text(ZipFile zip, String name) throws IOException {
    ZipEntry part = zip.getEntry(name);
    if (part == null) {
      return "";
    }
    try (InputStream bytes = zip.getInputStream(part)) {
      return new String(bytes.readNBytes(INDEX_BYTES), UTF_8);
    }
  }
}
