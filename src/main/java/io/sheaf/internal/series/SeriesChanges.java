package io.sheaf.internal.series;

import io.sheaf.Changes;
import io.sheaf.Sample;
import io.sheaf.internal.changes.Differences;
import io.sheaf.internal.changes.Patch;
import io.sheaf.internal.tree.Side;
import java.util.List;

/** The changes between two versions of a series. A sample's key is its time. */
public final class SeriesChanges implements Patch.Target<Sample> {
  private final SeriesStore series;

  public SeriesChanges(SeriesStore series) {
    this.series = series;
  }

  public Changes<SeriesStore> since(SeriesStore older) {
    checkPrecision("older", older);
    return Differences.between(
        older.slice(older.range.within(series.range)),
        series,
        this::compareKeys,
        samples ->
            series.withSamples(
                samples.stream().mapToLong(this::tickOf).toArray(),
                samples.stream().mapToDouble(Sample::value).toArray()));
  }

  public void apply(SeriesStore before, SeriesStore after) {
    series.checkWritable();
    checkPrecision("changes.before()", before);
    checkPrecision("changes.after()", after);
    Patch<Sample> patch = new Patch<>(this, before.elements(), after.elements());
    series.atomically(
        () ->
            patch.removeThenAdd(
                added -> added.forEach(sample -> series.add(tickOf(sample), sample.value()))));
  }

  private void checkPrecision(String name, SeriesStore other) {
    if (other.ticks != series.ticks) {
      throw new IllegalArgumentException(
          name
              + " must have this series' precision, "
              + series.ticks.unit
              + ", but has "
              + other.ticks.unit);
    }
  }

  private long tickOf(Sample sample) {
    return series.ticks.exactly(sample.time());
  }

  @Override
  public List<Sample> entries() {
    return series.elements();
  }

  @Override
  public int compareKeys(Sample one, Sample other) {
    return one.time().compareTo(other.time());
  }

  @Override
  public int indexBeside(Sample sample, Side side) {
    series.range.check(tickOf(sample));
    return series.indexOfGap(series.rank(tickOf(sample), side));
  }

  @Override
  public String nameKeyOf(Sample sample) {
    return "time " + tickOf(sample) + " (" + sample.time() + ")";
  }
}
