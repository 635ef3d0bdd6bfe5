package io.sheaf.docs;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the results that a program states, and rewrites it to report the ones that it gets. */
final class StatedResults {
  /** The {@code BiConsumer<Integer, Object>} to which the program reports a line and a result. */
  static final String REPORTER = "$reporter";

  private static final Pattern RESULT = Pattern.compile("\\s*// *=>(.*)");

  private final Set<String> stated = new LinkedHashSet<>();
  private final StringBuilder rewritten = new StringBuilder();

  StatedResults(String source, CompilationUnitTree unit, SourcePositions positions) {
    Map<Long, StatementTree> statementsByEnd = statementsByEnd(unit, positions);
    int copied = 0;
    for (Matcher comment = RESULT.matcher(source); comment.find(); ) {
      int end = comment.start();
      long line = unit.getLineMap().getLineNumber(comment.start(1));
      String result = comment.group(1).strip();
      stated.add(describe(line, result));

      // A comment that follows no statement is never reported, and so fails the comparison.
      StatementTree statement = statementsByEnd.get((long) end);
      if (statement != null) {
        int start = (int) positions.getStartPosition(unit, statement);
        rewritten.append(source, copied, start);
        rewritten.append(reporting(statement, source.substring(start, end), line, result));
        copied = end;
      }
    }
    rewritten.append(source, copied, source.length());
  }

  /** Returns each stated result, in the form of {@link #describe}. */
  Set<String> stated() {
    return stated;
  }

  /** Returns the program that reports its results. Its line numbers are unchanged. */
  String reportingSource() {
    return rewritten.toString();
  }

  static String describe(long line, String result) {
    return "line " + line + ": " + result;
  }

  private static String reporting(StatementTree statement, String text, long line, String result) {
    String report = REPORTER + ".accept(" + line + ", ";
    if (result.startsWith("throws ")) {
      return "try { %s %s\"no exception\"); } catch (Exception $e) { %s\"throws \" + %s); }"
          .formatted(text, report, report, "$e.getClass().getSimpleName()");
    } else if (statement instanceof VariableTree variable) {
      return text + report + variable.getName() + ");";
    } else if (statement instanceof ExpressionStatementTree) {
      return report + text.substring(0, text.length() - 1) + ");";
    }
    return text;
  }

  private static Map<Long, StatementTree> statementsByEnd(
      CompilationUnitTree unit, SourcePositions positions) {
    Map<Long, StatementTree> statements = new HashMap<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitBlock(BlockTree block, Void unused) {
        for (StatementTree statement : block.getStatements()) {
          statements.put(positions.getEndPosition(unit, statement), statement);
        }
        return super.visitBlock(block, null);
      }
    }.scan(unit, null);
    return statements;
  }
}
