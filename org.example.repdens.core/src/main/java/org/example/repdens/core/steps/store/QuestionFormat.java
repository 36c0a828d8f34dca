package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.Limit;
import org.example.repdens.core.steps.fit.Questions;

/** The questions that version 4 added to {@link FittedFormat}. */
final class QuestionFormat {
    private static final int OPEN = 0;
    private static final int FIXED = 1;
    private static final int IN_COLUMN = 2;

    private QuestionFormat() {
    }

    static void write(DataOutputStream out, Questions questions) throws IOException {
        Blocks.writeText(out, questions.tail().name());
        Blocks.writeList(out, questions.excessLevels());
        write(out, questions.between().map(Between::lower).orElse(Limit.NONE));
        write(out, questions.between().map(Between::upper).orElse(Limit.NONE));
        out.writeInt(questions.total().orElse(0));
        Blocks.writeText(out, questions.rankedBy().orElse(""));
    }

    static FitOptions read(DataInputStream in, FitOptions earlier) throws IOException {
        FitOptions options = earlier.withTail(Tail.valueOf(Blocks.readText(in))).withExcess(Blocks.readList(in));
        Limit lower = readLimit(in);
        Limit upper = readLimit(in);
        if (lower != Limit.NONE || upper != Limit.NONE) {
            options = options.withBetween(new Between(lower, upper));
        }
        int total = in.readInt();
        options = total == 0 ? options : options.withTotal(total);
        String rankedBy = Blocks.readText(in);
        return rankedBy.isEmpty() ? options : options.withRank(rankedBy);
    }

    private static void write(DataOutputStream out, Limit limit) throws IOException {
        if (limit instanceof Limit.Fixed fixed) {
            out.writeByte(FIXED);
            out.writeDouble(fixed.value());
        } else if (limit instanceof Limit.InColumn column) {
            out.writeByte(IN_COLUMN);
            Blocks.writeText(out, column.name());
        } else {
            out.writeByte(OPEN);
        }
    }

    private static Limit readLimit(DataInputStream in) throws IOException {
        int kind = in.readByte();
        Blocks.require(kind >= OPEN && kind <= IN_COLUMN);
        return kind == FIXED ? new Limit.Fixed(in.readDouble())
            : kind == IN_COLUMN ? new Limit.InColumn(Blocks.readText(in)) : Limit.NONE;
    }
}
