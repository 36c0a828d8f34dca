package org.example.repdens.core.family;

import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.check.Comparison;
import org.example.repdens.core.check.Cut;
import org.example.repdens.core.check.FamilyCheck;
import org.example.repdens.core.check.Finding;
import org.example.repdens.core.check.Span;
import org.example.repdens.core.check.Stratum;

/** The lines of a family file that hold its check. */
final class CheckFormat {
    private CheckFormat() {
    }

    static void write(FamilyCheck check, FamilyLineWriter lines) {
        lines.key("check").flag(check.settled()).whole(check.groups()).whole(check.comparisons().size())
            .whole(check.findings().size());
        lines.key("largest").numbers(check.largest());
        lines.key("uncensored").bound(check.reach().lower()).bound(check.reach().upper());
        lines.key("usual").bound(check.usual().lower()).bound(check.usual().upper());
        check.comparisons().forEach(comparison -> write(comparison, lines.key("comparison")));
        check.findings().forEach(finding -> write(finding.worst(), lines.key("finding")).bound(finding.from())
            .bound(finding.to()));
    }

    private static FamilyLineWriter write(Comparison comparison, FamilyLineWriter lines) {
        Stratum stratum = comparison.stratum();
        return lines.choice(stratum.by()).bound(stratum.above()).bound(stratum.upTo()).choice(comparison.cut().kind())
            .numbers(comparison.cut().at(), comparison.expected(), comparison.observed());
    }

    static FamilyCheck read(FamilyLineReader lines) {
        boolean settled = lines.key("check").flag();
        int groups = lines.whole(0, Integer.MAX_VALUE);
        int compared = lines.whole(0, FamilyCheck.MOST_ENTRIES);
        int found = lines.whole(0, FamilyCheck.MOST_ENTRIES);
        double largest = lines.key("largest").number();
        Span reach = new Span(lower(lines.key("uncensored")), upper(lines));
        Span usual = new Span(lower(lines.key("usual")), upper(lines));
        List<Comparison> comparisons = Stream.generate(() -> comparison(lines.key("comparison"))).limit(compared)
            .toList();
        return new FamilyCheck(settled, groups, largest, reach, usual, comparisons, Stream.generate(
            () -> new Finding(comparison(lines.key("finding")), lower(lines), upper(lines))).limit(found).toList());
    }

    private static Comparison comparison(FamilyLineReader lines) {
        return new Comparison(new Stratum(lines.choice(Stratum.By.class), lower(lines), upper(lines)),
            new Cut(lines.choice(Cut.Kind.class), lines.number()), lines.number(), lines.number());
    }

    private static double lower(FamilyLineReader lines) {
        return lines.bound(Double.NEGATIVE_INFINITY);
    }

    private static double upper(FamilyLineReader lines) {
        return lines.bound(Double.POSITIVE_INFINITY);
    }
}
