package org.example.repdens.cli;

import java.math.BigDecimal;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.SplitRule;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.Limit;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.input.Outside;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** From the words on the command line to the core's types, with messages that say what is allowed. */
final class Converters {
    private Converters() {
    }

    static void register(CommandLine commands) {
        commands.setCaseInsensitiveEnumValuesAllowed(true);
        registerChoice(commands, TrainingMethod.class);
        registerChoice(commands, Scale.class);
        registerChoice(commands, TrainingFlags.ScaleChoice.class);
        registerChoice(commands, TrainingFlags.AlignmentChoice.class);
        registerChoice(commands, Method.class);
        registerChoice(commands, Outside.class);
        registerChoice(commands, SplitRule.class);
        registerChoice(commands, Tail.class);
        registerChoice(commands, DateOrder.class);
        registerChoice(commands, PeriodUnit.class);
        commands.registerConverter(ComponentRule.class, Converters::componentRule);
        commands.registerConverter(Between.class, Converters::between);
        commands.registerConverter(Month.class, Converters::month);
        commands.registerConverter(Double.class, Converters::number);
        commands.registerConverter(Integer.class, Converters::wholeNumber);
        commands.registerConverter(int.class, Converters::wholeNumber);
        commands.registerConverter(long.class, Converters::largeWholeNumber);
    }

    private static <E extends Enum<E>> void registerChoice(CommandLine commands, Class<E> type) {
        commands.registerConverter(type, text -> Arrays.stream(type.getEnumConstants())
            .filter(choice -> word(choice).equalsIgnoreCase(text) || choice.name().equalsIgnoreCase(text))
            .findFirst().orElseThrow(() -> refusal(text, "one of " + Arrays.stream(type.getEnumConstants())
                .map(Converters::word).collect(Collectors.joining(", ")))));
    }

    private static String word(Enum<?> choice) {
        return choice.name().equals("AUTOMATIC") ? "auto" : choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static ComponentRule componentRule(String text) {
        try {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "auto" -> ComponentRule.AUTOMATIC;
                case "aic" -> ComponentRule.AIC;
                case "all" -> ComponentRule.ALL;
                default -> ComponentRule.fixed(Integer.parseInt(text));
            };
        } catch (NumberFormatException e) {
            throw refusal(text, "a whole number, aic, all or auto");
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static Month month(String text) {
        return Arrays.stream(Month.values()).filter(month -> text.matches("0?" + month.getValue())
            || text.length() > 2 && month.name().startsWith(text.toUpperCase(Locale.ROOT))).findFirst()
            .orElseThrow(() -> refusal(text, "a month from 1 to 12, or its name"));
    }

    private static Between between(String text) {
        String[] ends = text.split(",", -1);
        if (ends.length != 2) {
            throw refusal(text, "two limits with one comma between them, such as 90,115.5 or lsl,usl");
        }
        try {
            return new Between(limit(ends[0].strip()), limit(ends[1].strip()));
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static Limit limit(String text) {
        try {
            return text.isEmpty() ? Limit.NONE : new Limit.Fixed(new BigDecimal(text).doubleValue());
        } catch (NumberFormatException e) {
            return new Limit.InColumn(text);
        }
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw refusal(text, "a number such as 0.5");
        }
    }

    private static int wholeNumber(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw refusal(text, "a whole number up to " + Integer.MAX_VALUE);
        }
    }

    private static long largeWholeNumber(String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw refusal(text, "a whole number of up to 18 digits");
        }
    }

    private static TypeConversionException refusal(String text, String wanted) {
        return new TypeConversionException("'" + text + "' is not " + wanted + ".");
    }
}
