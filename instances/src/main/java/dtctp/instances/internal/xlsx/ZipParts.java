package dtctp.instances.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import dtctp.instances.reading.SizeLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The XML parts of a zip archive in memory, and the relationships that lead from one to another.
 */
final class ZipParts {
  /** A link to another part. Its kind is the end of its type, which strict files spell alike. */
  record Relationship(String id, String kind, String part) {}

  private static final int MOST_PARTS = 10_000;

  private final ZipFile zip;

  /** Part names are the same in either case. */
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ZipParts(byte[] bytes) throws IOException {
    // It lives in memory, so there is nothing to close.
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    SizeLimits.require(entries.size(), MOST_PARTS, "parts in a workbook");
    long total = 0;
    for (ZipArchiveEntry entry : entries) {
      total += unpackedSize(entry, SizeLimits.UNPACKED_BYTES - total);
      parts.put(resolve("", entry.getName()), entry);
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** The links from a part, or from the archive itself for an empty name. */
  List<Relationship> relationships(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relationship> links = new ArrayList<>();
    XMLStreamReader xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels", true);
    while (finds(xml, "Relationship"::equals)) {
      String kind = attribute(xml, "Type").replaceFirst(".*/", "");
      String target = resolve(folder, attribute(xml, "Target"));
      links.add(new Relationship(attribute(xml, "Id"), kind, target));
    }
    return links;
  }

  /** Reads on to the next element with such a name, if there is one. */
  static boolean finds(XMLStreamReader xml, Predicate<String> name) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && name.test(xml.getLocalName())) {
        return true;
      }
    }
    return false;
  }

  /** An optional part that is absent reads as an empty document. */
  XMLStreamReader open(String part, boolean optional) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null && !optional) {
      throw new IOException("no part " + part);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Decoded here, because the JDK's parser prints its own complaint about bad bytes. It also
    // believes a declared encoding, which some writers get wrong.
    InputStream in =
        entry == null ? IOUtils.toInputStream("<none/>", UTF_8) : zip.getInputStream(entry);
    BOMInputStream text =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    return factory.createXMLStreamReader(
        new InputStreamReader(text, Objects.toString(text.getBOMCharsetName(), "UTF-8")));
  }

  /** An attribute in any namespace; empty if it is absent. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.toString(xml.getAttributeValue(null, name), "");
  }

  static int number(XMLStreamReader xml, String name, int fallback) {
    String text = attribute(xml, name).strip();
    return text.isEmpty() ? fallback : Integer.parseInt(text);
  }

  /** Unpacks to nowhere and counts, since the sizes that a zip file declares may be false. */
  private long unpackedSize(ZipArchiveEntry entry, long room) throws IOException {
    // Sheets are streamed, but the shared texts and the styles are held in memory.
    long most =
        entry.getName().contains("worksheets") ? room : Math.min(room, SizeLimits.FILE_BYTES);
    try (InputStream in = zip.getInputStream(entry)) {
      long size = IOUtils.skip(in, most + 1);
      if (Math.max(size, entry.getSize()) > most) {
        throw new InputException(
            "unpacks to more than the limit of %s MiB, or %s MiB in a part that is no sheet; save the project's sheet as CSV"
                .formatted(SizeLimits.UNPACKED_BYTES >> 20, SizeLimits.FILE_BYTES >> 20));
      }
      return size;
    }
  }

  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/').replace("%20", " ");
    String whole = ("/" + (path.startsWith("/") ? path : folder + path)).replaceAll("/+", "/");
    return Objects.toString(FilenameUtils.normalize(whole, true), whole).substring(1);
  }
}
