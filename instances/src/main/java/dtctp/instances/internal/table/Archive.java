package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.SizeLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not tell about an xlsx file: its true size and merged cells. */
final class Archive {
  private static final int MOST_PARTS = 10_000;

  private Archive() {}

  /** Unpacks to nowhere and counts, since the sizes that a zip file declares may be false. */
  static void requireModestSize(byte[] bytes) throws IOException {
    try (ZipFile zip = open(bytes)) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      SizeLimits.require(parts.size(), MOST_PARTS, "parts in a workbook");
      byte[] buffer = new byte[1 << 16];
      long total = 0;
      for (ZipArchiveEntry part : parts) {
        // Sheets are streamed, but the shared texts and the styles are held in memory.
        long most =
            part.getName().contains("worksheets/")
                ? SizeLimits.UNPACKED_BYTES
                : SizeLimits.FILE_BYTES;
        long size = 0;
        try (InputStream in = zip.getInputStream(part)) {
          for (int read = 0; read >= 0; read = in.read(buffer)) {
            size += read;
            if (Math.max(size, part.getSize())
                > Math.min(most, SizeLimits.UNPACKED_BYTES - total)) {
              throw new InputException(
                  "unpacks to more than the limit of %s MiB, or %s MiB in a part that is no sheet; save the project's sheet as CSV"
                      .formatted(SizeLimits.UNPACKED_BYTES >> 20, SizeLimits.FILE_BYTES >> 20));
            }
          }
        }
        total += size;
      }
    }
  }

  /** The ranges of a sheet in which cells of one column are merged. */
  static List<CellRangeAddress> mergedDown(byte[] bytes, String sheetId)
      throws IOException, XMLStreamException {
    List<CellRangeAddress> merged = new ArrayList<>();
    try (ZipFile zip = open(bytes)) {
      List<String> parts = new ArrayList<>();
      forEach(
          zip,
          "xl/_rels/workbook.xml.rels",
          "Relationship",
          link -> {
            if (sheetId.equals(link.getAttributeValue(null, "Id"))) {
              String target = link.getAttributeValue(null, "Target");
              parts.add(target.startsWith("/") ? target.substring(1) : "xl/" + target);
            }
          });
      for (String part : parts) {
        forEach(
            zip,
            part,
            "mergeCell",
            cell -> {
              CellRangeAddress range =
                  CellRangeAddress.valueOf(cell.getAttributeValue(null, "ref"));
              if (range.getFirstColumn() == range.getLastColumn()) {
                merged.add(range);
                SizeLimits.require(merged.size(), SizeLimits.MODES, "merged cells");
              }
            });
      }
    }
    return merged;
  }

  private static void forEach(
      ZipFile zip, String part, String element, Consumer<XMLStreamReader> action)
      throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(element)) {
          action.accept(xml);
        }
      }
    }
  }

  private static ZipFile open(byte[] bytes) throws IOException {
    return ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
  }
}
