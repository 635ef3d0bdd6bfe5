package io.sheaf.views;

import io.sheaf.views.Model.Row;
import io.sheaf.views.View.Member;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A copy of a list view, all of whose other methods are the JDK's. It knows the rows behind each
 * element, so that {@link #commit} can repeat its changes in the model.
 */
final class Mirror extends AbstractList<Object> {
  private final View view;
  private final List<Member> members;
  private final List<Object> elements;
  private final Set<Row> removed = new HashSet<>();

  Mirror(View view) {
    this.view = view;
    members = view.members();
    elements = new ArrayList<>(view.elements());
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public Object get(int index) {
    return elements.get(index);
  }

  @Override
  public Object set(int index, Object element) {
    refuseUnless(view.canSet());
    return elements.set(index, element);
  }

  @Override
  public boolean add(Object element) {
    refuseUnless(view.append() != null);
    return elements.add(element);
  }

  @Override
  public Object remove(int index) {
    removed.addAll(members.remove(index).rows());
    return elements.remove(index);
  }

  private static void refuseUnless(boolean supported) {
    if (!supported) {
      throw new UnsupportedOperationException();
    }
  }

  void commit() {
    view.scope().model().rows.removeAll(removed);
    for (int i = 0; i < elements.size(); i++) {
      if (i >= members.size()) {
        view.append().accept(elements.get(i));
      } else if (view.canSet()) {
        members.get(i).rows().get(0).value = elements.get(i);
      }
    }
  }
}
