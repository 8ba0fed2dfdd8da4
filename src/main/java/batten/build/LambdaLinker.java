package batten.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda and method reference in a folder of classes a class of its own. Java would do so when each first runs,
 * which takes a seventh of a small fit even from an archive of classes. The code means the same without this step, and a
 * second run changes nothing.
 */
public final class LambdaLinker {
    private static final String SUFFIX = ".class";
    private static final String MARK = "$Linked$";

    private final Path folder;

    /** By internal name. */
    private final Map<String, ClassNode> classes = new TreeMap<>();

    private final Set<ClassNode> changed = new HashSet<>();

    private LambdaLinker(Path folder) {
        this.folder = folder;
    }

    /** The one argument is the folder. */
    public static void main(String[] arguments) throws IOException {
        LambdaLinker linker = new LambdaLinker(Path.of(arguments[0]));
        linker.read();
        linker.deleteOrphans();
        List.copyOf(linker.classes.values()).forEach(linker::link);
        linker.write();
    }

    private void read() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(any -> any.toString().endsWith(SUFFIX)).toList()) {
                ClassNode read = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(read, 0);
                classes.put(read.name, read);
            }
        }
    }

    /** Those of an earlier run, whose source has since been compiled again or deleted. */
    private void deleteOrphans() throws IOException {
        Set<String> orphans = new HashSet<>(classes.keySet());
        orphans.removeIf(name -> !name.contains(MARK));
        classes.values().forEach(host -> membersOf(host).forEach(orphans::remove));
        for (String name : orphans) {
            classes.remove(name);
            Files.delete(folder.resolve(name + SUFFIX));
        }
    }

    private static List<String> membersOf(ClassNode host) {
        return Objects.requireNonNullElse(host.nestMembers, List.of());
    }

    /** A lambda's class joins the nest of its owner, whose private methods it calls. */
    private void link(ClassNode owner) {
        ClassNode host = owner.nestHostClass == null ? owner : Objects.requireNonNull(classes.get(owner.nestHostClass));
        List<ClassNode> made = new ArrayList<>();
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
                    LambdaClass lambda = new LambdaClass(owner.name + MARK + made.size(), site);
                    made.add(lambda.inNestOf(host));
                    method.instructions.set(site, lambda.creation());
                }
            }
        }
        for (ClassNode lambda : made) {
            host.visitNestMember(lambda.name);
            changed.addAll(List.of(host, owner, lambda));
        }
    }

    private void write() throws IOException {
        for (ClassNode node : changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            Files.write(folder.resolve(node.name + SUFFIX), writer.toByteArray());
        }
    }
}
