package dtctp.instances;

import static dtctp.instances.Samples.links;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types, lags, dates and names, as planners spell them. */
class TypedLinksTest {
  private static final String THREE =
      "id\tpreds\tduration\tcost\n3\t\t4\t1\n27\t\t2\t1\nA\t\t1\t1\nz\t%s\t1\t1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3SS+2d | 3SS+2
          27FF-1 day | 27FF-1
          3FS + 2 days, 27 SF | 3FS+2,27SF
          3ss+0.5;27fs | 3SS+0.5,27
          3FS-1 27 | 3FS-1,27
          3SS+4 3FF+2 | 3SS+4,3FF+2
          3 3SS | 3,3SS
          3FS+2,27 | 3FS+2,27
          3EA+1,5 Tage;27AA | 3FS+1.5,27SS
          FS3;SS27 | 3,27SS
          SS3+2d | 3SS+2
          A (SS, 2), 3 (FF-1d) | ASS+2,3FF-1
          A(SS)+2 | ASS+2
          A: SS 5, 3: FS, 27: FF -1 | ASS+5,3,27FF-1
          A: SS, 3 | ASS,3
          3+2d, A+1 | 3FS+2,AFS+1
          3SS+50% | 3SS+2
          27FS−1 d? | 27FS-1
          """)
  void spellings(String cell, String plain) {
    assertEquals("3: 27: A: z:" + plain, links(THREE.formatted(cell)));
  }

  @Test
  void aWordThatIsAnIdIsThatId() {
    assertEquals(
        "1: 1SS: d: z:1SS,1FS+2,d",
        links(Samples.HEADER + "1,,1,1\n1SS,,1,1\nd,,1,1\nz,1SS 1FS+2 d,1,1"));
    Project project = read(Samples.HEADER + "1,,1,1\n1SS,,1,1\nz,1SS,1,1").project();
    assertEquals(List.of(Link.after("1SS")), project.activities().get(2).links());
  }

  @Test
  void aLagIsConvertedLikeADuration() {
    assertEquals("3: 27: A: z:3FS+10", links(THREE.formatted("3FS+2 wks"), "units", "week=5"));
  }

  @Test
  void typesAndLagsMayHaveColumnsOfTheirOwn() {
    assertEquals(
        "a: b:aSS+2 c:aFF-1,b d:bFS+3,cFS+3",
        links(
            """
            id,predecessors,relationship type,lag (days),duration,cost
            a,,,0,1,1
            b,a,Start-to-Start,2,1,1
            c,a;b,FF;FS,-1;0,1,1
            d,b c,,3,1,1
            """));
    assertEquals(
        "a: b: c:aSS,bFF+1",
        links(
            "id,pred 1,type 1,lag 1,pred 2,type 2,lag 2,days,cost\na,,,,,,,1,1\nb,,,,,,,1,1\nc,a,SS,,b,FF,1,1,1"));
    assertEquals("a: b:a", links("id,preds,type,days,cost\na,,Civil,1,1\nb,a,Milestone,1,1"));
  }

  @Test
  void aBareIdDoesNotAddALinkToOneThatAnotherColumnSpellsOut() {
    assertEquals("a: b:aSS+1", links("id,preds,successors,days,cost\na,,b,1,1\nb,aSS+1,,1,1"));
    assertEquals("a: b:aSS+1", links("id,successors,days,cost\na,bSS+1,1,1\nb,,1,1"));
    assertEquals(
        "a: b:aSS+1",
        links("id,predecessors,predecessor details,days,cost\na,,,1,1\nb,a,a: SS 1,1,1"));
  }

  @Test
  void namesAndDatesAreKept() {
    Activity pour =
        read("ID,Task Name,Preds,Days,Cost,Start no earlier than,finish_by\n1,Pour,,3,1,2,\n1,,,2,2,,9.5")
            .project()
            .activities()
            .get(0);
    assertEquals("Pour", pour.name());
    assertEquals(Optional.of(BigDecimal.valueOf(2)), pour.startAfter());
    assertEquals(Optional.of(new BigDecimal("9.5")), pour.finishBy());
  }
}
