import org.jspecify.annotations.NullMarked;

/** Range-indexed sorted multimaps on one counted B+-tree. */
@NullMarked
module io.sheaf {
  requires static transitive org.jspecify;
  requires static com.fasterxml.jackson.annotation;
  requires static com.fasterxml.jackson.databind;
  requires static tools.jackson.databind;

  exports io.sheaf;

  // The JSON hooks are not public, so Jackson reaches them by reflection.
  opens io.sheaf to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens io.sheaf.internal.json to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
