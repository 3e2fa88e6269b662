package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeMapTest {
  @Test
  void everyOperationAgreesWithItsDefinitionAtEachTime() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      TimeMap one = map(random);
      TimeMap other = map(random);
      TimeMap both = one.then(other);
      TimeMap larger = one.max(other);
      TimeMap part = one.within(10, 30);
      for (long time = -20; time < 80; time++) {
        assertEquals(other.apply(one.apply(time)), both.apply(time));
        assertEquals(Math.max(one.apply(time), other.apply(time)), larger.apply(time));
        assertTrue(time < 10 || time > 30 || part.apply(time) == one.apply(time));
        for (long limit = -20; limit < 80; limit++) {
          assertEquals(both.apply(time) <= limit, time <= both.latest(limit));
        }
      }
    }
  }

  private static TimeMap map(Random random) {
    TimeMap.Builder pieces = new TimeMap.Builder();
    long value = random.nextInt(20) - 10L;
    for (long time = 0; time < 50; ) {
      int slope = random.nextInt(2);
      int length = 1 + random.nextInt(12);
      pieces.add(time, slope, value - slope * time);
      time += length;
      value += (long) slope * length + random.nextInt(2) * (long) random.nextInt(9);
    }
    return pieces.build();
  }
}
