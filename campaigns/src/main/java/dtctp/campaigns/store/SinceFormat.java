package dtctp.campaigns.store;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * A component that files of an earlier format lack, and that is then read as null. A file that
 * lacks any other component is damaged.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface SinceFormat {
  int value();
}
