package org.allot.process.internal.where;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** SQL's LIKE. A regular expression would do, but for a pattern with many % it can take for ever. */
final class Wildcards {
    private static final int ANY = -1;
    private static final int ONE = -2;

    private Wildcards() {}

    /** In the pattern, % is any text and _ any character, unless a backslash stands before them. */
    static boolean match(String pattern, String text, boolean matchCase) {
        int[] wanted = symbols(matchCase ? pattern : pattern.toLowerCase(Locale.ROOT));
        int[] found =
                (matchCase ? text : text.toLowerCase(Locale.ROOT)).codePoints().toArray();
        int next = 0;
        int afterAny = -1;
        int retry = 0;
        for (int at = 0; at < found.length; ) {
            if (next < wanted.length && wanted[next] == ANY) {
                afterAny = ++next;
                retry = at;
            } else if (next < wanted.length && (wanted[next] == ONE || wanted[next] == found[at])) {
                next++;
                at++;
            } else if (afterAny < 0) {
                return false;
            } else {
                next = afterAny;
                at = ++retry;
            }
        }
        return Arrays.stream(wanted, next, wanted.length).allMatch(symbol -> symbol == ANY);
    }

    private static int[] symbols(String pattern) {
        IntStream.Builder symbols = IntStream.builder();
        boolean escaped = false;
        for (int symbol : pattern.codePoints().toArray()) {
            if (escaped || symbol != '\\') {
                symbols.add(escaped ? symbol : symbol == '%' ? ANY : symbol == '_' ? ONE : symbol);
            }
            escaped = !escaped && symbol == '\\';
        }
        return symbols.build().toArray();
    }
}
