package io.sheaf.views;

/** A key whose order disagrees with {@code equals}: it sorts by priority, and is equal by id. */
record Job(int id, int priority) implements Comparable<Job> {
  @Override
  public int compareTo(Job other) {
    return Integer.compare(priority, other.priority);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Job job && id == job.id;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return "job" + id + "@" + priority;
  }
}
