package org.example.repdens.core.view;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CommandLineRunner;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.Result;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import org.junit.Test;

/** Lints the pages' JavaScript with the Closure Compiler's checks, which need no browser and no Node.js. */
public class ScriptLintTest {
    /** We ask for no comment on every function, and the data's properties are written in Java. */
    private static final Set<String> ALLOWED = Set.of("JSC_MISSING_JSDOC", "JSC_MISSING_PARAMETER_JSDOC",
        "JSC_MISSING_RETURN_JSDOC", "JSC_POSSIBLE_INEXISTENT_PROPERTY");
    private static final int LONGEST_LINE = 120;

    /** All in one run, which is slow to start. The faulty script shows that the checks are on. */
    @Test
    public void thePagesScriptsHaveNoFindings() throws IOException {
        SourceFile faulty = SourceFile.fromCode("faulty.js", "function one(x) { const spare = none; } one(1, 2);");
        Stream<SourceFile> scripts = Stream.of(PageKind.values()).flatMap(kind -> kind.scriptFiles().stream())
            .distinct().map(name -> SourceFile.fromCode(name, PageKind.resource(name)));
        List<JSError> found = findings(Stream.concat(scripts, Stream.of(faulty)).toList());
        assertEquals(List.of(), found.stream().filter(each -> !faulty.getName().equals(each.getSourceName())).toList());
        assertEquals(Set.of("JSC_UNUSED_LOCAL_ASSIGNMENT", "JSC_UNDEFINED_VARIABLE", "JSC_WRONG_ARGUMENT_COUNT"),
            found.stream().map(each -> each.getType().key).collect(Collectors.toSet()));
    }

    @Test
    public void linesAreNoLongerThanInJava() {
        for (PageKind kind : PageKind.values()) {
            assertEquals(List.of(), kind.html().lines().filter(line -> line.length() > LONGEST_LINE).toList());
        }
    }

    private static List<JSError> findings(List<SourceFile> scripts) throws IOException {
        CompilerOptions options = new CompilerOptions();
        options.setLanguage(CompilerOptions.LanguageMode.ECMASCRIPT_2021);
        options.setChecksOnly(true);
        options.setContinueAfterErrors(true);
        WarningLevel.VERBOSE.setOptionsForWarningLevel(options);
        options.setWarningLevel(DiagnosticGroups.LINT_CHECKS, CheckLevel.WARNING);
        options.setWarningLevel(DiagnosticGroups.UNUSED_LOCAL_VARIABLE, CheckLevel.WARNING);
        Compiler.setLoggingLevel(Level.OFF);
        Result result = new Compiler(new BlackHoleErrorManager())
            .compile(CommandLineRunner.getBuiltinExterns(CompilerOptions.Environment.BROWSER), scripts, options);
        return Stream.concat(result.errors.stream(), result.warnings.stream())
            .filter(finding -> !ALLOWED.contains(finding.getType().key)).toList();
    }
}
