package org.example.repdens.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.example.repdens.core.family.Qualifier;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.family.Qualifiers.Source;
import org.example.repdens.core.steps.input.ColumnChoice;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that name the columns of DATA. */
final class ColumnFlags {
    @Option(names = "--group", paramLabel = "COLUMN", order = 10,
        description = "The column that names the groups; repeat it for several. Default: guessed.")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--value", paramLabel = "COLUMN", order = 11,
        description = "The column with the measurement. Default: guessed.")
    private Optional<String> value = Optional.empty();

    @Option(names = "--count", paramLabel = "COLUMN", order = 12,
        description = "A column that says how often each row's value occurred.")
    private Optional<String> count = Optional.empty();

    @Option(names = "--censoring", paramLabel = "COLUMN", order = 12,
        description = "A column that holds < or > where the value is only a limit. <0.05 in the value column needs no "
            + "flag.")
    private Optional<String> censoring = Optional.empty();

    @Option(names = "--weight", paramLabel = "COLUMN", order = 12,
        description = "A column of survey weights. Only their ratios within a group matter.")
    private Optional<String> weight = Optional.empty();

    @Option(names = "--above-when", paramLabel = "COLUMN=CELL", order = 12, converter = Status.class,
        description = "In such rows the true value is above the one given, as in event=0.")
    private Optional<Source> aboveWhen = Optional.empty();

    @Option(names = "--below-when", paramLabel = "COLUMN=CELL", order = 12, converter = Status.class,
        description = "In such rows it is below, as in nd=true.")
    private Optional<Source> belowWhen = Optional.empty();

    @Option(names = "--up-to", paramLabel = "COLUMN", order = 12,
        description = "The value lies between its own column and this one; blank means no end. 20-29 and 90+ in the "
            + "value column need no flag.")
    private Optional<String> upTo = Optional.empty();

    ColumnChoice choice() {
        Map<Qualifier, Source> named = new EnumMap<>(Qualifier.class);
        Map.of(Qualifier.COUNT, count, Qualifier.WEIGHT, weight, Qualifier.SIGN, censoring, Qualifier.UP_TO, upTo)
            .forEach((role, column) -> column.ifPresent(name -> named.put(role, new Source(name, ""))));
        aboveWhen.ifPresent(source -> named.put(Qualifier.ABOVE_WHEN, source));
        belowWhen.ifPresent(source -> named.put(Qualifier.BELOW_WHEN, source));
        return new ColumnChoice(groups, value).with(new Qualifiers(named, List.of(), ""));
    }

    static final class Status implements ITypeConverter<Source> {

        @Override
        public Source convert(String text) {
            int sign = text.indexOf('=');
            if (sign < 1) {
                throw new TypeConversionException("give a column and a cell, as in event=0");
            }
            return new Source(text.substring(0, sign).strip(), text.substring(sign + 1));
        }
    }
}
