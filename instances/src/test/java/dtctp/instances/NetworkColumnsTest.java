package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.links;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.internal.read.Reading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids, links and arrows are recognised by their content. */
class NetworkColumnsTest {
  private static final String DIAMOND = "[] 4:10 | [0] 3:20 | [0] 5:30 | [1, 2] 2:45";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kode,Pendahulu,Duration,Cost\nB1,,4,10\nC3,B1,3,20\nD1,B1,5,30\nE2,C3 D1,2,45",
        "Activity,Wajib setelah,Crew size,Duration,Cost\n1,-,3,4,10\n2,1,1,3,20\n3,1,4,5,30\n4,2;3,2,2,45",
        "Activity,Duration,Cost,Unlocks\na,4,10,b c\nb,3,20,d\nc,5,30,d\nd,2,45,",
        "Activity,Req 1,Req 2,Duration,Cost\na,,,4,10\nb,a,,3,20\nc,a,,5,30\nd,b,c,2,45",
        "Activity,Starts after,Duration,Cost\na,,4,10\nb,a,3,20\nc,a,5,30\nd,b c,2,45",
        "Site,Lfd,Name,Predecessors,Duration,Cost\nX,1,Dig,,4,10\nX,2,Pour,1,3,20\nX,3,Order,1,5,30\nX,4,Fix,2 3,2,45",
        "Title of the job,,,\nLp,Poprzedniki,Days,Cost\n1,,4,10\n2,1,3,20\n3,1,5,30\n4,2FS 3FS,2,45",
        "Activity,Duration,Cost\n1-2,4,10\n2-3,3,20\n2-4,5,30\n3-4,0,0\n4-5,2,45",
        "Arc\tDuration\tCost\n(1, 2)\t4\t10\n(2, 3)\t3\t20\n(2, 4)\t5\t30\n(3, 4)\t-\t-\n(4, 5)\t2\t45",
        "Activity,Duration,Cost\nA (1-2),4,10\nB (2-3),3,20\n2 – 4 (C),5,30\n3-4 (dummy),,\n4-5,2,45",
        "Job,From,To,Days,Cost\na,1,2,4,10\nb,2,3,3,20\nc,2,4,5,30\n-,3,4,0,0\nd,4,5,2,45\nTotal,12,18,14,105",
        "i,j,Duration,Cost\n0,1,4,10\n1,2,3,20\n1,3,5,30\n2,3,0,\n3,4,2,45",
        "Job,Tail,Head,Duration,Cost\na,10,20,4,10\nb,20,30,3,20\nc,20,40,5,30\nDummy,30,35,,\nDummy,35,40,,\nd,40,50,2,45",
        "Task,Predecessor node,Successor node,Days,Cost\n1,1,2,4,10\n2,2,3,3,20\n3,2,4,5,30\n-,3,4,0,0\n4,4,5,2,45",
        "Czynność,Od,Do,Duration,Cost\na,1,2,4,10\nb,2,3,3,20\nc,2,4,5,30\nx,3,4,0,0\nd,4,5,2,45\n,,,,105",
        "id,preds,days,cost\na,,4,10\nb,a,3,20\nc,a,5,30\nd,b,2,45\nd,c,2,45",
        "id,preds,days,cost\na,,4,10\nb,a,3,20\nc,a,5,30\nd,b,2,45\n,c,,"
      })
  void everyFormIsTheSameNetwork(String text) {
    Reading reading = read(text);
    assertEquals(DIAMOND, outline(reading.project()));
    assertWarns(reading, "read as");
  }

  @Test
  void anArrowKeepsItsLabelOrIsCalledByItsEvents() {
    assertEquals("1-2: 2-3:1-2", links("From,To,Duration,Cost\n1,2,4,10\n1,2,3,15\n2,3,3,20"));
    assertEquals("P: Q:P", links("Activity,Arrow,Duration,Cost\nP,1→2,4,10\nQ,2→3,3,20"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,Start,Finish,Duration,Cost\na,0,4,4,10\nb,4,7,3,20\nc,7,9,2,30",
        "id,Crew size,Duration,Cost\n1,2,4,10\n2,1,3,20\n3,2,5,30\n4,3,2,45",
        "id,Slack,Duration,Cost\n1,0,4,10\n2,0,3,20\n3,2,5,30\n4,0,2,45\n5,0,1,7",
        "id,Duration,Cost\nA-1,4,10\nA-2,3,20\nB-1,5,30"
      })
  void numbersThatOnlyResembleLinksAreNone(String text) {
    assertRefused(() -> read(text), "no column for predecessors", "'Duration'", "'Cost'");
  }

  @Test
  void twoColumnsThatCouldBeTheLinksAreRefused() {
    assertRefused(
        () -> read("id,Foo,Bar,Duration,Cost\na,,,4,10\nb,a,,3,20\nc,b,a,5,30"),
        "'Foo'",
        "'Bar'",
        "--columns");
  }

  @Test
  void aTableThatIsNotUnderstoodHasItsRealHeaderListed() {
    String text =
        "Budowa domu, etap 1\nKode,Durasi,Pendahulu,Biaya\nB1,4,,300\nC3,5,B1,200\nD1,2,C3,100";
    assertRefused(
        () -> read(text),
        "line 2",
        "duration or cost",
        "--columns activity=1,ignore=2,predecessors=3,ignore=4");
    assertEquals(
        "[] 4:300 | [0] 5:200 | [1] 2:100", outline(text, "columns", "duration=Durasi,cost=4"));
  }

  @Test
  void everyColumnThatIsDroppedIsNamed() {
    Reading reading =
        read(
            "id,preds,days,cost,Deadline,Finish by,Ressourcen,Empty\na,,4,10,9,2027-03-12,Crew A,");
    assertWarns(reading, "'Deadline', 'Finish by', 'Ressourcen' are ignored");
    assertEquals(
        List.of(),
        read("id,preds,days,cost,Owner\na,,4,10,Kim", "columns", "ignore=owner").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      [ {"id": "a", "duration": 1, "cost": 2, "predecessors": []} ] | JSON
      <?xml version="1.0"?><Project xmlns="http://schemas.microsoft.com/project"> | dtctp convert
      <?xml version="1.0"?><Workbook/> | XML
      <!DOCTYPE html><table> | HTML
      ERMHDR 19.12 | XER
      %PDF-1.7 | PDF
      - id: a | YAML
      """)
  void anotherFormatIsNamed(String text, String format) {
    assertRefused(() -> read(text), format);
  }
}
