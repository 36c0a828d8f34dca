package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.ResultColumn;
import org.example.repdens.core.steps.fit.SummaryTable;

/** The summary within {@link FittedFormat}. A group with an estimate has its key, size and status stored already. */
final class SummaryFormat {
    private SummaryFormat() {
    }

    static void write(DataOutputStream out, SummaryTable table, Monitor monitor) throws IOException {
        out.writeInt(table.size());
        for (int row = 0; row < table.size(); row++) {
            monitor.checkCancelled();
            Blocks.writeNumbers(out, table.cells(row));
            if (table.groupAt(row) == SummaryTable.NO_ESTIMATE) {
                Blocks.writeTexts(out, table.key(row).parts());
                out.writeLong(table.n(row));
                Blocks.writeText(out, table.status(row));
            }
        }
    }

    static SummaryTable read(DataInputStream in, List<ResultColumn> results, List<FittedGroup> groups,
        Monitor monitor) throws IOException {
        List<SummaryTable.Row> rows = new ArrayList<>();
        Iterator<FittedGroup> fitted = groups.iterator();
        for (int left = in.readInt(); left > 0; left--) {
            monitor.checkCancelled();
            double[] cells = Blocks.readNumbers(in);
            if (cells.length == 0) {
                rows.add(new SummaryTable.Row(new GroupKey(Blocks.readTexts(in)), in.readLong(), Blocks.readText(in),
                    cells));
            } else {
                Blocks.require(fitted.hasNext());
                FittedGroup group = fitted.next();
                rows.add(new SummaryTable.Row(group.key(), group.size(), group.status(), cells));
            }
        }
        Blocks.require(!fitted.hasNext());
        return SummaryTable.of(results, rows);
    }
}
