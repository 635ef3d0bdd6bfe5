package compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import net.bytebuddy.description.ByteCodeElement;
import net.bytebuddy.description.field.FieldDescription;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.type.TypeDefinition;
import net.bytebuddy.description.type.TypeDescription;
import net.bytebuddy.dynamic.ClassFileLocator;
import net.bytebuddy.dynamic.scaffold.MethodGraph;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.pool.TypePool;

/**
 * The library as a user sees it: its public types, each with all that it inherits, and no hidden
 * class.
 *
 * <p>japicmp is given this and not the classes themselves, because it compares class by class. It
 * would overlook a method that goes from a hidden superclass, and object to a new name for one, or
 * to a new default method that a subinterface overrides.
 */
record PublicApi(List<TypeDescription> types) {
  static PublicApi of(Path classes) throws IOException {
    TypePool pool =
        TypePool.Default.of(
            new ClassFileLocator.Compound(
                new ClassFileLocator.ForFolder(classes.toFile()),
                ClassFileLocator.ForClassLoader.ofSystemLoader()));
    try (Stream<Path> files = Files.walk(classes.resolve("io/sheaf"))) {
      return new PublicApi(
          files
              .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(file -> file.endsWith(".class"))
              .map(file -> pool.describe(file.replace(".class", "")).resolve())
              .filter(PublicApi::isVisible)
              .toList());
    }
  }

  /**
   * What users rely on and japicmp does not compare, by name: a type's visible supertypes, that
   * they may implement it, the components and constants that their patterns and switches list in
   * full, and which type variable stands where in a method.
   */
  Map<String, String> shapes() {
    Map<String, String> shapes = new TreeMap<>();
    for (TypeDescription type : types) {
      shapes.put(type.getName(), shape(type));
      lineage(type).stream()
          .filter(PublicApi::isVisible)
          .forEach(parent -> shapes.put(type.getName() + " as " + parent.getName(), "a subtype"));
      for (MethodDescription method : methods(type)) {
        String name = type.getName() + "." + method.getInternalName();
        shapes.put(name + method.asDefined().getDescriptor(), shape(type, method));
      }
    }
    return shapes;
  }

  /** The generic signature, with numbers for the type variables, whose names do not matter. */
  private static String shape(TypeDescription type, MethodDescription method) {
    String shape = Objects.requireNonNullElse(method.getGenericSignature(), method.getDescriptor());
    List<TypeDescription.Generic> variables = new ArrayList<>(method.getTypeVariables());
    if (!method.isStatic()) {
      variables.addAll(type.getTypeVariables());
    }
    for (int i = 0; i < variables.size(); i++) {
      String name = variables.get(i).getSymbol();
      shape = shape.replace("T" + name + ";", "#" + i + ";").replace(name + ":", "#" + i + ":");
    }
    return shape;
  }

  private static String shape(TypeDescription type) {
    if (type.isRecord()) {
      return "a record of "
          + type.getRecordComponents().stream().map(each -> each.getActualName()).toList();
    }
    if (type.isEnum()) {
      return "an enum of "
          + type.getDeclaredFields().stream()
              .filter(FieldDescription::isEnum)
              .map(FieldDescription::getName)
              .toList();
    }
    return type.isSealed() ? "sealed" : "not sealed";
  }

  /** Writes each type without code or supertypes, declaring all its visible members itself. */
  void writeStubs(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (TypeDescription type : types) {
        out.putNextEntry(new JarEntry(type.getInternalName() + ".class"));
        out.write(stub(type));
      }
    }
  }

  private static byte[] stub(TypeDescription type) {
    ClassWriter stub = new ClassWriter(0);
    stub.visit(
        Opcodes.V17,
        type.getActualModifiers(false),
        type.getInternalName(),
        type.getGenericSignature(),
        "java/lang/Object",
        null);

    for (TypeDescription owner : lineage(type)) {
      for (FieldDescription field : owner.getDeclaredFields()) {
        if (isOffered(type, field)) {
          stub.visitField(
              field.getModifiers(),
              field.getName(),
              field.getDescriptor(),
              field.getGenericSignature(),
              null);
        }
      }
    }
    for (MethodDescription method : methods(type)) {
      // Where nobody can override a method, it is all one whether it is final.
      int irrelevant = type.isFinal() ? Opcodes.ACC_FINAL : 0;
      stub.visitMethod(
          method.getModifiers() & ~irrelevant,
          method.getInternalName(),
          method.asDefined().getDescriptor(),
          method.getGenericSignature(),
          method.getExceptionTypes().asErasures().toInternalNames());
    }
    return stub.toByteArray();
  }

  /** What can be called on the type. Inherited methods have the type's own type arguments. */
  private static List<MethodDescription> methods(TypeDescription type) {
    List<MethodDescription> methods = new ArrayList<>();
    methods.addAll(
        MethodGraph.Compiler.DEFAULT.compile((TypeDefinition) type).listNodes().asMethodList());
    methods.addAll(type.getDeclaredMethods().filter(MethodDescription::isConstructor));
    for (TypeDescription owner : lineage(type)) {
      if (owner.equals(type) || !owner.isInterface()) {
        methods.addAll(owner.getDeclaredMethods().filter(MethodDescription::isStatic));
      }
    }
    methods.removeIf(method -> !isOffered(type, method));
    return methods;
  }

  /** The type and all its supertypes. */
  private static Set<TypeDescription> lineage(TypeDescription type) {
    Set<TypeDescription> lineage = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperClass()), type.getInterfaces().stream())
        .forEach(parent -> lineage.addAll(lineage(parent.asErasure())));
    return lineage;
  }

  private static boolean isOffered(TypeDescription type, ByteCodeElement member) {
    return member.isPublic() || (member.isProtected() && !type.isFinal());
  }

  private static boolean isVisible(TypeDescription type) {
    TypeDescription outer = type.getDeclaringType();
    boolean isInternal = type.getName().matches("io\\.sheaf\\.(?!spark\\.[A-Z]).+\\..+");
    return !isInternal
        && (outer == null ? type.isPublic() : isOffered(outer, type) && isVisible(outer));
  }
}
