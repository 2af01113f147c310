package org.hindsight.model.internal.file;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hindsight.model.internal.validation.Limits;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/**
 * YAML 1.2 lets a tab separate, though never indent, and the parser takes few tabs. This turns the separating tabs into
 * spaces, so nothing moves. It scans a copy without tabs to learn which ones are part of a value and must stay.
 */
final class YamlTabs {
    /** A tab that starts a block of text. A space in its place would count as the block's indentation. */
    private static final Pattern STARTS_BLOCK =
            Pattern.compile("[|>][-+\\d]{0,2}+[ \\t]*+(?:#[^|>\\r\\n]*+)?+[\\r\\n][ \\r\\n]*+(?<= )\\t");

    private final String text;
    private final SourceMap source;
    private final char[] spaced;
    /** The columns of the open lists and mappings that go by indentation. */
    private final Deque<Integer> indents = new ArrayDeque<>();

    private int brackets;
    private long scalars;
    private int codePoint;
    private int offset;

    private YamlTabs(String text, SourceMap source) {
        this.text = text;
        this.source = source;
        spaced = text.replace('\t', ' ').toCharArray();
    }

    /** @throws InputException if a tab indents */
    static String asSpaces(String text, SourceMap source) {
        return text.indexOf('\t') < 0 ? text : new YamlTabs(text, source).scan();
    }

    private String scan() {
        char[] copy = spaced.clone();
        STARTS_BLOCK.matcher(text).results().forEach(found -> copy[found.end() - 1] = '\t');
        String scanned = new String(copy);
        Scanner tokens =
                new ScannerImpl(YamlParser.settings(scanned), new StreamReader(YamlParser.settings(scanned), scanned));
        try {
            // The parser refuses what is past these limits, so the rest need not be scanned.
            while (tokens.hasNext()
                    && scalars <= Limits.FILE_VALUES
                    && indents.size() + brackets <= Limits.NESTING + 1) {
                take(tokens.next());
            }
        } catch (MarkedYamlEngineException broken) {
            // The parser meets this fault again and explains it, but it cannot see a tab behind it.
            int line = broken.getProblemMark().map(Mark::getLine).orElse(0);
            String written = text.lines().skip(line).findFirst().orElse("");
            if (brackets == 0
                    && written.matches(" *\\t.*")
                    && broken.getProblem().contains("not allowed here")) {
                throw YamlSyntax.indentingTab(line + 1, source);
            }
        } catch (YamlEngineException | IllegalArgumentException broken) {
            // The parser meets this fault again too.
        }
        return new String(spaced);
    }

    private void take(Token token) {
        Mark start = token.getStartMark().orElseThrow();
        if (token.getTokenId() == Token.ID.BlockEnd) {
            indents.pop();
            return;
        }
        // Within brackets indentation means nothing, so any tab is harmless there.
        if (brackets == 0 && token.getTokenId() != Token.ID.StreamEnd && isIndentedByTab(token)) {
            throw YamlSyntax.indentingTab(start.getLine() + 1, source);
        }
        switch (token.getTokenId()) {
            case BlockMappingStart, BlockSequenceStart -> indents.push(start.getColumn());
            case FlowMappingStart, FlowSequenceStart -> brackets++;
            case FlowMappingEnd, FlowSequenceEnd -> brackets--;
            case Scalar -> keepTabsOf((ScalarToken) token);
            default -> {}
        }
    }

    private boolean isIndentedByTab(Token token) {
        int from = offset(token.getStartMark());
        int tab = -1;
        while (from > 0 && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == '\t')) {
            from--;
            tab = text.charAt(from) == '\t' ? from : tab;
        }
        if (tab < 0) {
            return false;
        }
        boolean startsLine = from == 0 || isBreak(from - 1);
        return token.getTokenId() == Token.ID.BlockMappingStart
                || token.getTokenId() == Token.ID.BlockSequenceStart
                || startsLine && !indents.isEmpty() && tab - from <= indents.peek();
    }

    private void keepTabsOf(ScalarToken scalar) {
        scalars++;
        int from = offset(scalar.getStartMark());
        int to = offset(scalar.getEndMark());
        // The first line of a block holds only its sign, and perhaps a comment.
        boolean isBlock = scalar.getStyle() == ScalarStyle.LITERAL || scalar.getStyle() == ScalarStyle.FOLDED;
        while (isBlock && from < to && !isBreak(from)) {
            from++;
        }
        text.getChars(from, to, spaced, from);
    }

    private boolean isBreak(int position) {
        return text.charAt(position) == '\n' || text.charAt(position) == '\r';
    }

    /** The scanner counts code points. Marks come in order, so each is found from the one before. */
    private int offset(Optional<Mark> mark) {
        int wanted = mark.orElseThrow().getIndex();
        offset = text.offsetByCodePoints(offset, wanted - codePoint);
        codePoint = wanted;
        return offset;
    }
}
