package batten.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} specifies for one call site. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String ONLY_INSTANCE = "instance";

    private final ClassNode node = new ClassNode();
    private final Type self;

    /** From the captured values to the functional interface. */
    private final Method factory;

    private final Method constructor;
    private final Type[] captured;

    /** The interface's method as erased, and its parameters as the site instantiates them. */
    private final Method implemented;

    private final Type[] instantiated;
    private final Handle target;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        factory = new Method("lambda$of", site.desc);
        captured = factory.getArgumentTypes();
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
        implemented = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        target = (Handle) site.bsmArgs[1];
        instantiated = ((Type) site.bsmArgs[2]).getArgumentTypes();
    }

    /** Lambdas that are serializable or need bridges have another bootstrap method, and are left to Java. */
    static boolean canReplace(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    /** What stands in for the call site. It does the same to the stack, so the method's frames stay true. */
    MethodInsnNode creation() {
        return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), factory.getName(), factory.getDescriptor());
    }

    ClassNode inNestOf(ClassNode host) {
        String[] interfaces = {factory.getReturnType().getInternalName()};
        int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
        node.visit(host.version, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
        node.visitNestHost(host.name);
        define(ACC_PRIVATE, constructor, this::keepCaptured);
        define(ACC_PUBLIC, implemented, this::callTarget);
        if (captured.length > 0) {
            define(ACC_STATIC, factory, this::instantiate);
        } else {
            defineOnlyInstance();
        }
        return node;
    }

    private void define(int access, Method method, Consumer<GeneratorAdapter> body) {
        GeneratorAdapter code = new GeneratorAdapter(access, method, null, null, node);
        body.accept(code);
        code.returnValue();
        code.endMethod();
    }

    private void defineOnlyInstance() {
        node.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY_INSTANCE, self.getDescriptor(), null, null);
        define(ACC_STATIC, new Method("<clinit>", "()V"), code -> {
            instantiate(code);
            code.putStatic(self, ONLY_INSTANCE, self);
        });
        define(ACC_STATIC, factory, code -> code.getStatic(self, ONLY_INSTANCE, self));
    }

    private void instantiate(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    private void keepCaptured(GeneratorAdapter code) {
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            node.visitField(ACC_PRIVATE | ACC_FINAL, fieldOf(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, fieldOf(i), captured[i]);
        }
    }

    private void callTarget(GeneratorAdapter code) {
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, fieldOf(i), captured[i]);
        }
        for (int i = 0; i < instantiated.length; i++) {
            code.loadArg(i);
            convert(code, implemented.getArgumentTypes()[i], instantiated[i]);
            convert(code, instantiated[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!implemented.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), implemented.getReturnType());
        }
    }

    /** Within a nest, private methods are called as others are. */
    private int opcode() {
        return switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        };
    }

    /** Widens, boxes, unboxes or casts the top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE); // The one box that widens and is no Number.
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
    }

    private static String fieldOf(int captured) {
        return "captured" + captured;
    }
}
