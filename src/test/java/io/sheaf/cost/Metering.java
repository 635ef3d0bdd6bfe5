package io.sheaf.cost;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Rewrites bytecode to tell the {@link Meter} of each turn of a loop, and of each array element
 * that is read, written, allocated, cloned, or handed to {@code System.arraycopy} or {@code
 * Arrays}. It is told of each call of a method too. Work inside the JDK's collections is seen only
 * where it calls back into the library.
 */
final class Metering extends MethodVisitor {
  /** Beyond the locals of any method that a person wrote. */
  private static final int SPARE_LOCALS = 256;

  private final Set<Label> passed = new HashSet<>();

  private Metering(MethodVisitor target) {
    super(ASM9, target);
  }

  static byte[] addTo(byte[] classFile) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor methods =
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Metering(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(classFile).accept(methods, 0);
    return writer.toByteArray();
  }

  @Override
  public void visitCode() {
    super.visitCode();
    callMeter("call", "()V");
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      callMeter("step", "()V");
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitInsn(int opcode) {
    if ((opcode >= IALOAD && opcode <= SALOAD) || (opcode >= IASTORE && opcode <= SASTORE)) {
      callMeter("step", "()V");
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == NEWARRAY) {
      chargeLengthOnStack();
    }
    super.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == ANEWARRAY) {
      chargeLengthOnStack();
    }
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    boolean ofArrays = owner.equals("java/util/Arrays");
    if ((owner.equals("java/lang/System") && name.equals("arraycopy"))
        || (ofArrays && name.equals("copyOf") && descriptor.contains("I)"))) {
      chargeLengthOnStack();
    } else if (owner.startsWith("[") && name.equals("clone")) {
      super.visitInsn(DUP);
      callMeter("wholeArray", "(Ljava/lang/Object;)V");
    } else if (ofArrays && !name.equals("binarySearch") && !name.equals("asList")) {
      chargeArrayOrRange(Type.getArgumentTypes(descriptor));
    }
    super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
  }

  private void chargeLengthOnStack() {
    super.visitInsn(DUP);
    callMeter("steps", "(I)V");
  }

  /** The methods of {@code Arrays} take an array first, and then perhaps a range of it. */
  private void chargeArrayOrRange(Type[] arguments) {
    for (int i = arguments.length - 1; i >= 0; i--) {
      super.visitVarInsn(arguments[i].getOpcode(ISTORE), SPARE_LOCALS + 2 * i);
    }
    if (arguments.length > 2
        && arguments[1].equals(Type.INT_TYPE)
        && arguments[2].equals(Type.INT_TYPE)) {
      load(arguments, 1);
      load(arguments, 2);
      callMeter("range", "(II)V");
    } else {
      load(arguments, 0);
      callMeter("wholeArray", "(Ljava/lang/Object;)V");
    }
    for (int i = 0; i < arguments.length; i++) {
      load(arguments, i);
    }
  }

  private void load(Type[] arguments, int index) {
    super.visitVarInsn(arguments[index].getOpcode(ILOAD), SPARE_LOCALS + 2 * index);
  }

  private void callMeter(String name, String descriptor) {
    super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Meter.class), name, descriptor, false);
  }
}
