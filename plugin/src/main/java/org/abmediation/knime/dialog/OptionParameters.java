package org.abmediation.knime.dialog;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.abmediation.data.InputException;
import org.abmediation.option.Option;
import org.abmediation.option.Settings;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persist;

/**
 * A node's parameters. Each of the engine's options is the field that is saved under the option's key, so flow
 * variables use the command line's names, and the engine alone decides what is allowed.
 */
public abstract class OptionParameters implements NodeParameters {
    protected abstract List<Option<?>> options();

    /** An option's default for a text field: a list, or a value that may be absent. */
    protected static String typed(Option<?> option) {
        return Settings.defaults().print(option);
    }

    /** The options' values, checked. */
    public final Settings settings() {
        Settings settings = Settings.defaults();
        for (Option<?> option : options()) {
            List<String> words = words(option);
            if (!words.isEmpty()) {
                settings = settings.withTyped(option, words);
            }
        }
        return settings;
    }

    /** Refuses options that contradict each other. */
    protected void check(Settings settings) {
        // Most nodes have none that can.
    }

    /** KNIME calls this on what a dialog applies, and on what flow variables set. */
    @Override
    public final void validate() throws InvalidSettingsException {
        try {
            check(settings());
        } catch (InputException e) {
            throw new InvalidSettingsException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The field that holds an option. */
    final Field field(Option<?> option) {
        return Stream.<Class<?>>iterate(getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Persist.class)
                        && field.getAnnotation(Persist.class).configKey().equals(option.key()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(getClass().getName() + " lacks the option " + option.key()));
    }

    /** The value as a user would type it on the command line. An empty field gives no words, and so the default. */
    private List<String> words(Option<?> option) {
        Field field = field(option);
        Object value;
        try {
            field.setAccessible(true);
            value = field.get(this);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        if (value instanceof String[] chosen) {
            return List.of(chosen);
        }
        String text = Objects.toString(value, "");
        return (option.arity() == Option.Arity.MANY ? entries(text) : Stream.of(text))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Splits a list at semicolons, and numbers also at ", ". A bare comma may be a decimal one, and is refused. */
    private static Stream<String> entries(String text) {
        return Arrays.stream(text.split(text.contains("=") ? ";" : ";|,\\s", -1));
    }
}
