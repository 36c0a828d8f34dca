package org.example.repdens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.input.GroupedTable;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.training.Training;
import org.junit.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Wide tables, and columns whose first rows mislead, as the commands open them. */
public class FileShapesTest {
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    private GroupedTable<String> read(Training training, String content, String... flags) {
        CsvFlags form = new CsvFlags();
        ColumnFlags names = new ColumnFlags();
        new CommandLine(CommandSpec.create()).addMixin("form", form).addMixin("names", names).parseArgs(flags);
        try (Job job = new Job(new Console(new ByteArrayInputStream(content.getBytes(UTF_8)), messages, messages,
            false), 1)) {
            DataTable table = DataTable.open(job, Job.STANDARD, form, names.choice(), List.of());
            return GroupedTable.read(table.rows(), InputColumns.forTraining(training, table.choice(), table.columns()),
                training, job);
        }
    }

    /** Each group's name and exact values, and the limits that others lie below. */
    private String groups(String content, String... flags) {
        return read(Training.defaults(), content, flags).groups().stream().map(group -> group.key().label()
            + Arrays.toString(group.sample().values()) + (group.sample().isCensored()
                ? "<" + Arrays.toString(group.sample().censoredBelow().values()) : ""))
            .collect(Collectors.joining(" "));
    }

    @Test
    public void aWideTableLosesOnlyTheColumnsThatLabelItsRows() {
        for (String rows : List.of("year|1990|1991|1993", "|1|2|3", "Date|2024-01-02|2024-01-03|2024-01-09",
            "season|1961|1962|1965", "k|7|8|9", "label|x|y|z")) {
            assertEquals(rows, "4101[1.0, 3.0, 5.0] Oak[2.5]<[0.5]", groups(String.format(
                "%s,4101,Oak\n%s,1,2.5\n%s,3,<0.5\n%s,5,\n", (Object[]) rows.split("\\|")), "--wide"));
        }
        assertEquals("a[1.0, 2.0, 4.0] b[2.0]", groups("a,b\n4,2\n1,2\n2,2\n", "--wide"));
        assertEquals("7[1.0, 3.0] 8[2.0]", groups("date,7,8\n2024-01-02,1,2\n2024-01-03,3,2\n", "--wide"));
    }

    @Test
    public void aStationThatStartsLateOrBelowItsLimitIsAGroupToo() {
        assertEquals("early[1.5] late[1.25] low[2.5]<[2.0]",
            groups("year,early,late,low\n" + "1900,1.5,,<2\n".repeat(1500) + "2000,1.5,1.25,2.5\n", "--wide"));
    }

    @Test
    public void aWideTableIsRefusedWithTheFlagThatReadsIt() {
        String wide = "year,Oak,Elm\n1990,1.5,2.5\n1991,3.5,4.5\n";
        assertRefused(() -> groups(wide), "--wide", "\"Oak\"");
        assertRefused(() -> groups(wide, "--group=group", "--value=value"), "--wide");
        assertRefused(() -> groups(wide, "--wide", "--count=Elm"), "--wide", "count");
        assertEquals("1990[1.5] 1991[3.5]", groups(wide, "--value=Oak"));
    }

    @Test
    public void limitsShowTheDecimalMarkToo() {
        assertEquals("a[1.234]<[0.05]", groups("site;lead\na;1,234\na;< 0,05\na;<NA>\n"));
        assertEquals("a[1234.0]<[0.05]", groups("site;lead\na;1,234\na;<0.05\n"));
        assertEquals("a[]<[0.5]", groups("site,lead\na,<0.5\na,<0.5\n", "--value=lead"));
        assertEquals("a[2.0]<[1.0]", groups("site,rem,lead\na,<,1\na,,2\n", "--censoring=REM"));
        assertRefused(() -> groups("site,lead\na,1\na,2\na,ND\n"), "line 4", "\"ND\"", "<0.05");
    }

    @Test
    public void classesAreNoLimits() {
        assertEquals("18-65[2.5] <18[1.5] >65[3.5]", groups("age,cost\n<18,1.5\n18-65,2.5\n>65,3.5\n"));
    }

    @Test
    public void aCovariateThatIsMissingAtFirstGetsItsTypeLater() {
        List<Group> groups = read(Training.defaults().withCovariates(List.of("area", "soil")),
            "site,flow,area,soil\n" + "a,1,,NA\n".repeat(1500) + "b,2,7.5,clay\n", "--value=flow").groups();
        assertEquals(List.of(Traits.NONE, new Traits(Map.of("area", 7.5), Map.of("soil", "clay"))),
            groups.stream().map(Group::traits).toList());
    }
}
