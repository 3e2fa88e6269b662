package dtctp.campaigns.running;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.ProcessorUse;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Tasks;
import org.junit.jupiter.api.Test;

class RetryPolicyTest {
  private static final Run CLEAN = Tasks.measured(6, new ProcessorUse(6, 0, 0));
  private static final Run BRIEF = Tasks.measured(0.1, new ProcessorUse(0.05, 0, 0.05));
  private static final Run STARVED = Tasks.measured(6, new ProcessorUse(3, 0, 3));
  private static final Run SUSPENDED = Tasks.measured(6, new ProcessorUse(1.5, 4.5, 0));

  private final RetryPolicy policy = new RetryPolicy();

  @Test
  void aSuspendedRunGetsThreeAttempts() {
    assertTrue(policy.shouldRetry(SUSPENDED, 1));
    assertTrue(policy.shouldRetry(SUSPENDED, 2));
    assertFalse(policy.shouldRetry(SUSPENDED, 3));
  }

  @Test
  void aMachineThatStaysBusyDoesNotDoubleTheCampaign() {
    assertTrue(policy.shouldRetry(STARVED, 1));
    assertFalse(policy.shouldRetry(STARVED, 2));
    assertFalse(policy.shouldRetry(BRIEF, 1));
    assertFalse(policy.shouldRetry(STARVED, 1));
    assertTrue(policy.shouldRetry(SUSPENDED, 1));
    assertFalse(policy.shouldRetry(CLEAN, 1));
    assertTrue(policy.shouldRetry(STARVED, 1));
  }
}
