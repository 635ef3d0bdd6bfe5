package io.sheaf.internal.view;

/**
 * Neighbouring elements of a list that can be read without a search, such as the rest of a leaf.
 *
 * @param source what holds them; the list and its iterator agree on the type
 * @param at where in the source the first of them is
 * @param step 1 or -1: the way to the next one
 * @param length how many there are, which may be more than the list has left
 */
public record Stretch(Object source, int at, int step, int length) {
  public static final Stretch EMPTY = new Stretch(new Object[0], 0, 1, 0);
}
