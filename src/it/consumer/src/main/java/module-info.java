/** An application that needs Sheaf and nothing else. */
module consumer {
  requires io.sheaf;
}
