package org.hindsight.export.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
    @Test
    void xmlKeepsTextOutOfTagsAndAttributes() {
        assertEquals("&lt;a b=&quot;c&quot;&gt;&amp;lt;&#39;", Markup.XML.text("<a b=\"c\">&lt;'"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            *a* _b_ | c     ; \\*a\\* \\_b\\_ \\| c
            [a](b)          ; \\[a\\](b)
            - item          ; \\- item
            1. item         ; 1\\. item
            1.5 - 2 at 3:45 ; 1.5 - 2 at 3:45
            """)
    void markdownEscapesOnlyWhatWouldMeanSomething(String text, String expected) {
        assertEquals(expected, Markup.MARKDOWN.text(text));
    }

    @Test
    void latexHasNoCommandsOrLigaturesFromText() {
        assertEquals("\\textbackslash{}emph\\{a\\} 5\\% a\\_b -{}-", Markup.LATEX.text("\\emph{a} 5% a_b --"));
        assertEquals("x".repeat(18) + "\\allowbreak{}xx", Markup.LATEX.text("x".repeat(20)));
    }

    @Test
    void codeKeepsItsSpaces() {
        assertEquals("\\ \\ a:\\ 1", Markup.LATEX.code("  a: 1"));
        assertEquals("      a: *", Markup.MARKDOWN.code("  a: *"));
    }
}
