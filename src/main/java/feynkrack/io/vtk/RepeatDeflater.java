package feynkrack.io.vtk;

/**
 * A deflate stream (RFC 1951, fixed codes) that only finds 32-bit words equal to the one a fixed stride before. That is
 * most of what can be won from a field, whose values are noise, zeros or constants, at a small part of zlib's cost.
 */
final class RepeatDeflater {
    private static final int END_OF_BLOCK = 256;
    private static final int LONGEST_RUN = 64;

    /** The codes of the symbols, ready to be sent lowest bit first, and their widths. */
    private final int[] code = new int[288];

    private final int[] width = new int[288];

    private int[] output = new int[0];
    private int filled;
    private long pending;
    private int pendingBits;

    RepeatDeflater() {
        for (int s = 0; s < code.length; s++) {
            width[s] = s < 144 || s >= 280 ? 8 : s < 256 ? 9 : 7;
            int value = s < 144 ? 0x30 + s : s < 256 ? 0x100 + s : s < 280 ? s - 256 : s - 280 + 0xc0;
            code[s] = reversed(value, width[s]);
        }
    }

    /**
     * Deflates little-endian words as one final block, and returns its length in bytes.
     *
     * @param into takes the stream as little-endian words; it needs room for twice the count and two more
     */
    int deflate(int[] words, int count, int stride, int[] into) {
        output = into;
        filled = 0;
        pending = 0;
        pendingBits = 0;
        put(0b011, 3);
        int i = 0;
        while (i < count) {
            int run = i < stride ? 0 : run(words, i, Math.min(count - i, LONGEST_RUN), stride);
            if (run == 0) {
                literal(words[i++]);
            } else {
                match(4 * run, 4 * stride);
                i += run;
            }
        }
        put(code[END_OF_BLOCK], width[END_OF_BLOCK]);
        output[filled] = (int) pending;
        return 4 * filled + (pendingBits + 7) / 8;
    }

    private static int run(int[] words, int at, int most, int stride) {
        int run = 0;
        while (run < most && words[at + run] == words[at + run - stride]) {
            run++;
        }
        return run;
    }

    private void literal(int word) {
        int a = word & 0xff;
        int b = (word >>> 8) & 0xff;
        int c = (word >>> 16) & 0xff;
        int d = word >>> 24;
        put(code[a] | (code[b] << width[a]), width[a] + width[b]);
        put(code[c] | (code[d] << width[c]), width[c] + width[d]);
    }

    /** Lengths come in fours, and distances in twos, to each number of extra bits (section 3.2.5). */
    private void match(int length, int distance) {
        int l = length - 3;
        int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(l));
        int symbol = 257 + 4 * extra + (l >>> extra);
        put(code[symbol] | ((l & ((1 << extra) - 1)) << width[symbol]), width[symbol] + extra);
        int d = distance - 1;
        extra = Math.max(0, 30 - Integer.numberOfLeadingZeros(d));
        put(reversed(2 * extra + (d >>> extra), 5) | ((d & ((1 << extra) - 1)) << 5), 5 + extra);
    }

    private void put(int bits, int count) {
        long all = pending | ((long) bits << pendingBits);
        int total = pendingBits + count;
        output[filled] = (int) all;
        filled += total >>> 5;
        pending = all >>> (total & 32);
        pendingBits = total & 31;
    }

    private static int reversed(int value, int bits) {
        return Integer.reverse(value) >>> (32 - bits);
    }
}
