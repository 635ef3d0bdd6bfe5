package io.sheaf.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.sheaf.Interval;
import io.sheaf.IntervalMap;
import io.sheaf.IntervalMultimap;
import io.sheaf.LongSortedMultimap;
import io.sheaf.MultiDict;
import io.sheaf.Page;
import io.sheaf.PageToken;
import io.sheaf.Sample;
import io.sheaf.SortedMultimap;
import io.sheaf.Stats;
import io.sheaf.TimeSeries;
import io.sheaf.ValueSortedMap;
import io.sheaf.Window;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;

/**
 * Makes Kryo send Sheaf's types in their stored form. Left alone, it would copy the tree field by
 * field, and with a slice the whole of its parent, and it could not write the records at all. Name
 * this class in {@code spark.kryo.registrator}. Keys and values must be {@link
 * java.io.Serializable}.
 */
public final class SheafKryoRegistrator implements KryoRegistrator {
  private static final List<Class<?>> TYPES =
      List.of(
          SortedMultimap.class,
          IntervalMap.class,
          IntervalMultimap.class,
          TimeSeries.class,
          MultiDict.class,
          ValueSortedMap.class,
          Interval.class,
          PageToken.class,
          Page.class,
          Sample.class,
          Stats.class,
          Window.class);

  /** Spark calls this, on the driver and on each executor. */
  public SheafKryoRegistrator() {}

  @Override
  public void registerClasses(Kryo kryo) {
    // A default serializer also covers subtypes, such as the classes behind SortedMultimap.
    TYPES.forEach(type -> kryo.addDefaultSerializer(type, JavaSerializer.class));
  }

  /** Asks Kryo itself, not the setting, since a user's own registrator may call this one. */
  static void checkCanSendMaps(Serializer serializer) {
    Class<?> map = LongSortedMultimap.create().getClass();
    if (serializer instanceof KryoSerializer kryo
        && kryo.newKryo().getSerializer(map) instanceof FieldSerializer) {
      throw new IllegalStateException(
          "Kryo cannot send Sheaf's collections; set spark.kryo.registrator to "
              + SheafKryoRegistrator.class.getName());
    }
  }
}
