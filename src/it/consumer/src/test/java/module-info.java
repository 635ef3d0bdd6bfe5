/** An application that uses the full fastutil as well as Sheaf. */
@SuppressWarnings("requires-automatic") // No fastutil jar has a descriptor.
module beside {
  requires io.sheaf;
  requires it.unimi.dsi.fastutil;
}
