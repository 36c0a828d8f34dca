package org.example.repdens.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;

import org.example.repdens.cli.csv.CsvOptions;
import org.example.repdens.core.text.DecimalMark;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how a CSV file is written, for when it cannot be told from the file. */
final class CsvFlags {
    @Option(names = "--delimiter", paramLabel = "CHAR", order = 80, converter = Delimiter.class,
        description = "What separates the input's columns: a character, tab or space. Default: detected.")
    private Character delimiter;

    @Option(names = "--decimal", paramLabel = "point|comma", order = 81, converter = Decimal.class,
        description = "The input's decimal mark. Default: detected.")
    private DecimalMark decimal;

    @Option(names = "--encoding", paramLabel = "NAME", order = 82, converter = Encoding.class,
        description = "The input's encoding, such as windows-1250. Default: detected.")
    private Charset encoding;

    @Option(names = "--wide", order = 13,
        description = "Each numeric column is a group, except one that numbers or dates the rows.")
    private boolean wide;

    boolean isWide() {
        return wide;
    }

    CsvOptions options(List<String> knownColumns) {
        return new CsvOptions(delimiter, decimal, encoding, knownColumns);
    }

    private static String sign(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            case "point" -> ".";
            case "comma" -> ",";
            case "semicolon" -> ";";
            default -> text;
        };
    }

    static final class Delimiter implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            String sign = sign(text);
            if (sign.length() != 1 || "\"\r\n".contains(sign)) {
                throw new TypeConversionException("give one character other than a quote, or the word tab or space");
            }
            return sign.charAt(0);
        }
    }

    static final class Decimal implements ITypeConverter<DecimalMark> {
        @Override
        public DecimalMark convert(String text) {
            return switch (sign(text)) {
                case "." -> DecimalMark.POINT;
                case "," -> DecimalMark.COMMA;
                default -> throw new TypeConversionException("give point or comma");
            };
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + text + "' is no known encoding; try UTF-8 or windows-1252");
            }
        }
    }
}
