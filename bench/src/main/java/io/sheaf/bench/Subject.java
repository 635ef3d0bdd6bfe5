package io.sheaf.bench;

/** What a piece of work is done on, under the name that the report gives it. */
record Subject<S>(String name, S value) {
  static <S> Subject<S> sheaf(S value) {
    return new Subject<>("Sheaf", value);
  }
}
