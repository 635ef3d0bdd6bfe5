package io.sheaf.contract;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.testing.AbstractTester;

/** Every test of Guava's that is left out, under the documented difference that it runs into. */
enum Difference {
  /** Adding at a position would break insertion order; Guava assumes it of any list that adds. */
  NO_ADDING_AT_A_POSITION(
      "ListAddAtIndexTester",
      "ListAddAllAtIndexTester",
      "ListSubListTester.testSubList_subListAddAtIndexAffectsOriginalLargeList",
      "ListSubListTester.testSubList_subListAddAffectsOriginal",
      "ListListIteratorTester.testListIterator_fullyModifiable"),

  /** {@code keys()} is distinct, so it cannot be made to hold an element twice. */
  KEYS_ARE_DISTINCT(
      "ListCreationTester.testCreateWithDuplicates",
      "ListLastIndexOfTester.testLastIndexOf_duplicate",
      "ListRemoveTester.testRemove_duplicate",
      "ListRetainAllTester.testRetainAll_countIgnored",
      "ListRetainAllTester.testRetainAll_duplicatesKept"),

  /** This test makes its argument from a multimap under test that holds a null key. */
  KEYS_ARE_NEVER_NULL("MultimapPutAllMultimapTester.testPutAllRejectsNullKey"),

  /** There is no multiset of keys. The adapter borrows Guava's, whose iterators cannot remove. */
  NO_MULTISET(".keys [", ".keys.", "MultimapKeysTester.testKeysEntrySetIteratorRemove"),

  /** An entry that {@code ValueSortedMap} hands out is immutable. */
  NO_SET_VALUE(
      "MapEntrySetTester.testSetValue",
      "MapEntrySetTester.testSetValueWithNullValuesAbsent",
      "MapEntrySetTester.testIteratorSetValueAndRemove");

  private final ImmutableSet<String> tests;

  /**
   * Takes the names of testers or of their methods, or a dot and the start of a derived suite's
   * name.
   */
  Difference(String... tests) {
    this.tests = ImmutableSet.copyOf(tests);
  }

  boolean excuses(AbstractTester<?> test) {
    return tests.contains(Suites.nameOf(test))
        || tests.contains(test.getClass().getSimpleName())
        || tests.stream().anyMatch(name -> name.startsWith(".") && test.getName().contains(name));
  }
}
