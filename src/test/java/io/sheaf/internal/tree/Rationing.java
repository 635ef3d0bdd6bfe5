package io.sheaf.internal.tree;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Loads a second copy of a package and those below it, in which memory can run out at any chosen
 * allocation. A real heap would mostly fail at the largest one.
 */
public final class Rationing extends ClassLoader {
  /** What each allocation in the second copy calls first. */
  public static final class Ration {
    public static long left = Long.MAX_VALUE;

    private Ration() {}

    public static void take() {
      if (left-- <= 0) {
        throw new OutOfMemoryError("rationed");
      }
    }
  }

  private final String rootPackage;

  public Rationing(String rootPackage) {
    super(Rationing.class.getClassLoader());
    this.rootPackage = rootPackage;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(rootPackage)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = in.readAllBytes();
      bytes = name.equals(Ration.class.getName()) ? bytes : rationed(bytes);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] rationed(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor methods =
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Weaver(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(classFile).accept(methods, 0);
    return writer.toByteArray();
  }

  /** Adds each call after its instruction, since the frames name a new object by its offset. */
  private static final class Weaver extends MethodVisitor {
    Weaver(MethodVisitor target) {
      super(ASM9, target);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      super.visitIntInsn(opcode, operand);
      takeIf(opcode == NEWARRAY);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      super.visitTypeInsn(opcode, type);
      takeIf(opcode == NEW || opcode == ANEWARRAY);
    }

    private void takeIf(boolean allocates) {
      if (allocates) {
        visitMethodInsn(INVOKESTATIC, Type.getInternalName(Ration.class), "take", "()V", false);
      }
    }
  }
}
