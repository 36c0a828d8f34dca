package org.example.repdens.core.covariates;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.InputException;

/** Fields in memory, checked as a family file's are. */
final class Tape implements FieldSink {
    final List<Object> fields = new ArrayList<>();

    private record Key(String name) {
    }

    static Tape of(Effects effects) {
        Tape tape = new Tape();
        effects.write(tape);
        return tape;
    }

    static Effects copy(Effects effects) {
        return of(effects).read();
    }

    Effects read() {
        return Effects.read(new Reader());
    }

    /** As text in a family file. */
    long bytes() {
        return fields.stream().mapToLong(field -> field instanceof String text
            ? 3 + URLEncoder.encode(text, StandardCharsets.UTF_8).length() : 1 + field.toString().length()).sum();
    }

    @Override
    public Tape key(String key) {
        fields.add(new Key(key));
        return this;
    }

    @Override
    public Tape whole(long number) {
        fields.add(number);
        return this;
    }

    @Override
    public Tape numbers(double... numbers) {
        Arrays.stream(numbers).forEach(fields::add);
        return this;
    }

    @Override
    public Tape text(String text) {
        fields.add(text);
        return this;
    }

    private final class Reader implements FieldSource {
        private int position;

        private <T> T next(Class<T> type) {
            require(position < fields.size() && type.isInstance(fields.get(position)));
            return type.cast(fields.get(position++));
        }

        private void require(boolean sound) {
            if (!sound) {
                throw new InputException("Field " + position + " cannot be read.");
            }
        }

        @Override
        public FieldSource key(String expected) {
            require(next(Key.class).name.equals(expected));
            return this;
        }

        @Override
        public int whole(int least, int most) {
            long number = next(Long.class);
            require(least <= number && number <= most);
            return (int) number;
        }

        @Override
        public double number() {
            double number = next(Double.class);
            require(Double.isFinite(number));
            return number;
        }

        @Override
        public double[] numbers(int count) {
            return DoubleStream.generate(this::number).limit(count).toArray();
        }

        @Override
        public String text() {
            return next(String.class);
        }
    }
}
