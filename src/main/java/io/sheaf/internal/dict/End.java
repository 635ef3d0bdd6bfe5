package io.sheaf.internal.dict;

/** One end of a dictionary, or of a key's entries. */
public enum End {
  FRONT,
  BACK
}
