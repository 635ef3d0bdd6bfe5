package compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles folders of sources without a build, which takes seconds. */
final class Javac {
  private Javac() {}

  /** Compiles into {@code classes}, against what is there already, and returns that folder. */
  static Path compile(Path sources, Path classes) throws IOException {
    return compile(sources, classes, classes);
  }

  /** Compiles into {@code classes}, against {@code library}, and returns the former. */
  static Path compile(Path sources, Path classes, Path library) throws IOException {
    return run(
        sources, classes, library + File.pathSeparator + System.getProperty("java.class.path"));
  }

  /** Compiles a folder in place, without taking the time to open any jar. */
  static Path compileAlone(Path folder) throws IOException {
    return run(folder, folder, folder.toString());
  }

  private static Path run(Path sources, Path classes, String classPath) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-proc:none", "-cp", classPath, "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(sources)) {
      files
          .map(Path::toString)
          .filter(file -> file.endsWith(".java") && !file.endsWith("module-info.java"))
          .forEach(arguments::add);
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] command = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, command) != 0) {
      throw new IOException(sources + " does not compile:\n" + errors.toString(UTF_8));
    }
    return classes;
  }
}
