package dtctp.core;

/** Which ends a link joins: the predecessor's first, then the successor's. */
public enum LinkType {
  /** Finish to start. */
  FS,
  /** Start to start. */
  SS,
  /** Finish to finish. */
  FF,
  /** Start to finish. */
  SF;

  /** Whether the link leaves the predecessor's finish, and not its start. */
  public boolean fromFinish() {
    return this == FS || this == FF;
  }

  /** Whether the link holds back the successor's finish, and not its start. */
  public boolean toFinish() {
    return this == FF || this == SF;
  }

  /** The type that joins these ends. */
  public static LinkType of(boolean fromFinish, boolean toFinish) {
    return fromFinish ? (toFinish ? FF : FS) : (toFinish ? SF : SS);
  }
}
