package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.Test;

/** Compares knime-api with the real classes. Classes are only looked at: none is initialised. */
public final class DeclarationsIT {
    private final List<String> faults = new ArrayList<>();

    private static URLClassLoader loader(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @Test
    public void everyDeclarationMatchesTheRealClass() throws IOException, ClassNotFoundException {
        List<String> names = Project.classNames(Project.DECLARATIONS);
        try (URLClassLoader real = loader(Installation.get().classPath());
            URLClassLoader declared = loader(List.of(Project.DECLARATIONS))) {
            for (String name : names) {
                compare(declared.loadClass(name), real.loadClass(name));
            }
        }
        assertTrue(names.contains("org.knime.node.DefaultNodeFactory"));
        assertEquals("", String.join("\n", faults));
        System.out.println("KNIME declarations: " + names.size() + " types match");
    }

    /** The compiler cannot see an abstract method that we have not declared. */
    @Test
    public void ourClassesImplementAllThatTheRealTypesAskFor() throws IOException, ClassNotFoundException {
        List<Path> classPath = new ArrayList<>(Project.children(Project.SITE.resolve("plugins")));
        classPath.addAll(Installation.get().classPath());
        try (URLClassLoader loader = loader(classPath);
            FileSystem nodes = FileSystems.newFileSystem(Project.shipped("org.example.repdens.knime"))) {
            for (String name : Project.classNames(nodes.getPath("/"))) {
                Class<?> type = loader.loadClass(name);
                check(Modifier.isAbstract(type.getModifiers()) || Stream.of(type.getMethods())
                    .noneMatch(method -> Modifier.isAbstract(method.getModifiers())), type, "lacks a method");
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    private void check(boolean holds, Object declaration, String fault) {
        if (!holds) {
            faults.add(declaration + " " + fault);
        }
    }

    private void compare(Class<?> declared, Class<?> real) throws ClassNotFoundException {
        check(declared.isInterface() == real.isInterface() && declared.isEnum() == real.isEnum()
            && declared.isAnnotation() == real.isAnnotation(), declared, "is another kind of type");
        check(Modifier.isPublic(real.getModifiers()), declared, "is not public");
        check(Modifier.isFinal(declared.getModifiers()) || !Modifier.isFinal(real.getModifiers()), declared,
            "is final");
        check(Objects.equals(declared.getAnnotation(Retention.class), real.getAnnotation(Retention.class)), declared,
            "has another retention");
        for (Class<?> parent : Stream.concat(Stream.ofNullable(declared.getSuperclass()),
            Stream.of(declared.getInterfaces())).toList()) {
            check(real.getClassLoader().loadClass(parent.getName()).isAssignableFrom(real), declared,
                "is no " + parent.getName());
        }
        Map<String, Member> realMembers = new HashMap<>();
        Stream.concat(members(real), Stream.<Member[]>of(real.getMethods(), real.getFields()).flatMap(Stream::of))
            .forEach(member -> realMembers.putIfAbsent(signature(member), member));
        members(declared).filter(member -> !member.isSynthetic())
            .forEach(member -> compare(member, realMembers.get(signature(member))));
        if (real.isAnnotation()) {
            check(required(declared).containsAll(required(real)), declared, "has more elements without a default");
        }
    }

    private void compare(Member declared, Member real) {
        check(real != null, declared, "does not exist");
        if (real != null) {
            int compared = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
            check((declared.getModifiers() & compared) == (real.getModifiers() & compared), declared,
                "is really " + real);
        }
        if (declared instanceof Executable ours && real instanceof Executable theirs) {
            check(Set.copyOf(names(ours.getExceptionTypes())).equals(Set.copyOf(names(Stream.of(theirs
                .getExceptionTypes()).filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .toArray(Class<?>[]::new)))), declared, "is really " + real);
        }
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of).filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) > 0);
    }

    /** All that the JVM links by. */
    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getName() + field.getType().getName();
        }
        return member.getName() + names(((Executable) member).getParameterTypes())
            + (member instanceof Method method ? method.getReturnType().getName() : "");
    }

    private static List<String> names(Class<?>[] types) {
        return Stream.of(types).map(Class::getName).toList();
    }

    private static Set<String> required(Class<?> annotation) {
        return Stream.of(annotation.getDeclaredMethods()).filter(element -> element.getDefaultValue() == null)
            .map(Method::getName).collect(Collectors.toSet());
    }
}
