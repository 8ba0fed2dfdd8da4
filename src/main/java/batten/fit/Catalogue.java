package batten.fit;

import batten.data.BadInputException;
import java.util.List;

/** The methods for one kind of data. The first is the default. */
public record Catalogue<D, M>(List<Method<D, M>> methods) {
    public Catalogue {
        methods = List.copyOf(methods);
    }

    public Method<D, M> standard() {
        return methods.get(0);
    }

    public List<String> names() {
        return methods.stream().map(Method::name).toList();
    }

    /**
     * Looks a method up.
     *
     * @throws BadInputException if there is none of that name
     */
    public Method<D, M> named(String name) {
        return methods.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no method '" + name + "'; choose from " + String.join(", ", names()) + "."));
    }
}
