package feynkrack.io.gmsh;

import feynkrack.error.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The lines and numbers of an MSH file, in text or binary, through one buffer that knows its place in the file. */
final class MshInput {
    private static final int LONGEST_WORD = 400;
    private static final int LONGEST_LINE = 1024;

    private final InputStream stream;
    private final String source;
    private final byte[] buffer = new byte[(1 << 16) + 1];
    private int at;
    private int end;
    private boolean drained;
    private long dropped;
    private long line = 1;
    private String section = "";
    private boolean binary;
    private boolean bigEndian;
    private int sizeBytes = 8;

    MshInput(InputStream stream, String source) {
        this.stream = stream;
        this.source = source;
    }

    /** Names the section for messages. */
    void enter(String name) {
        section = name;
    }

    /** Reads the integer 1 that shows the byte order; from here on {@link #integer} and its like read binary. */
    void startBinary(int bytesOfSize) throws IOException {
        binary = true;
        sizeBytes = bytesOfSize;
        long one = bytes(4);
        bigEndian = one == 1 << 24;
        if (one != 1 && !bigEndian) {
            throw damaged("the header says binary, but the mark of the byte order is missing");
        }
    }

    /** MSH 4.0 does not state the width of its counts, which is 4 on Windows. Two counts come next. */
    void guessSizeWidth() throws IOException {
        if (binary && sizeBytes == 8) {
            sizeBytes = bytes(8) >>> 32 == 0 ? 8 : 4;
            at -= 8;
        }
    }

    boolean binary() {
        return binary;
    }

    /** An int of the format. */
    int integer(String what) throws IOException {
        long value = binary ? (int) bytes(4) : textInteger(what);
        if (value != (int) value) {
            throw damaged("expected " + what + " but found " + value);
        }
        return (int) value;
    }

    /** A long of MSH 4.0, which is as wide as its counts. */
    long signedSize(String what) throws IOException {
        return !binary ? textInteger(what) : sizeBytes == 4 ? (int) bytes(4) : bytes(8);
    }

    /** A size_t of the format. */
    long size(String what) throws IOException {
        return notNegative(binary ? bytes(sizeBytes) : textInteger(what), what);
    }

    /** A tag that is an int in binary files and of any size in text. */
    long tag(String what) throws IOException {
        return binary ? (int) bytes(4) : textInteger(what);
    }

    /** A count that is text on a line of its own in binary files too. */
    long countLine(String what) throws IOException {
        long count = notNegative(textInteger(what), what);
        if (binary) {
            restOfLine();
        }
        return count;
    }

    private long notNegative(long value, String what) {
        if (value < 0) {
            throw damaged("expected " + what + " but found " + value);
        }
        return value;
    }

    double real(String what) throws IOException {
        if (binary) {
            return Double.longBitsToDouble(bytes(8));
        }
        int to = wordEnd();
        double value = Decimals.parse(buffer, at, to);
        if (Double.isNaN(value)) {
            throw unexpected(what);
        }
        at = to;
        return value;
    }

    /** Passes over numbers that are not used, and so may be "inf" or "nan". */
    void skipReals(int count, String what) throws IOException {
        skip(count, 8, what);
    }

    void skipSizes(int count, String what) throws IOException {
        skip(count, sizeBytes, what);
    }

    private void skip(int count, int width, String what) throws IOException {
        for (int i = 0; i < count; i++) {
            if (binary) {
                bytes(width);
            } else if (peek() < 0 || buffer[at] == '$') {
                throw unexpected(what);
            } else {
                at = wordEnd();
            }
        }
    }

    long textInteger(String what) throws IOException {
        peek();
        byte[] b = buffer;
        int i = at;
        boolean negative = b[i] == '-';
        if (negative || b[i] == '+') {
            i++;
        }
        int first = i;
        long value = 0;
        for (int digit; (digit = b[i] - '0') >= 0 && digit <= 9; i++) {
            value = 10 * value + digit;
        }
        if (i == first || i - first > 18 || !(i == end || isSpace(b[i]))) {
            throw unexpected(what);
        }
        at = i;
        return negative ? -value : value;
    }

    /** The first byte of the next word, or -1 at the end of the file. The whole word is then in the buffer. */
    int peek() throws IOException {
        while (true) {
            if (end - at < LONGEST_WORD && !drained) {
                refill();
            }
            if (at == end) {
                return -1;
            }
            byte b = buffer[at];
            if (!isSpace(b)) {
                return b & 0xff;
            }
            line += b == '\n' ? 1 : 0;
            at++;
        }
    }

    /** The next word; empty at the end of the file. */
    String word() throws IOException {
        int to = wordEnd();
        String word = new String(buffer, at, to - at, StandardCharsets.ISO_8859_1);
        at = to;
        return word;
    }

    /** Up to the end of the line, which is passed; cut short if it is very long. */
    byte[] restOfLine() throws IOException {
        byte[] text = new byte[LONGEST_LINE];
        int length = 0;
        int b = next();
        for (; b >= 0 && b != '\n' && b != '\r'; b = next()) {
            if (length < text.length) {
                text[length++] = (byte) b;
            }
        }
        if (b == '\r' && available(1) && buffer[at] == '\n') {
            next();
        }
        return Arrays.copyOf(text, length);
    }

    /** Passes everything up to and including a marker that starts with $, in any case. */
    void skipPast(String marker) throws IOException {
        copyPast(marker, OutputStream.nullOutputStream());
    }

    /** Passes the rest of a section, and returns a reader of it whose failures cost the file nothing. */
    MshInput detach(String marker, boolean text) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        copyPast(marker, body);
        MshInput part = new MshInput(new ByteArrayInputStream(body.toByteArray()), source);
        part.binary = binary && !text;
        part.bigEndian = bigEndian;
        part.sizeBytes = sizeBytes;
        return part;
    }

    private void copyPast(String marker, OutputStream copy) throws IOException {
        for (int matched = 0; matched < marker.length(); ) {
            int b = next();
            if (b < 0) {
                throw cutShort(marker);
            }
            copy.write(b);
            matched = (b | 0x20) == (marker.charAt(matched) | 0x20) ? matched + 1 : b == '$' ? 1 : 0;
        }
    }

    void expect(String marker) throws IOException {
        int to = wordEnd();
        if (!marker.equalsIgnoreCase(new String(buffer, at, to - at, StandardCharsets.ISO_8859_1))) {
            throw at == end || Decimals.isDigit(buffer[at]) == binary || buffer[at] == '$'
                    ? unexpected(marker)
                    : damaged("expected " + marker + " but there are more entries than the section's count says");
        }
        at = to;
    }

    /** "file:line" for text, "file, byte N" for binary. */
    String place() {
        return binary ? source + ", byte " + (dropped + at) : source + ":" + line;
    }

    InputException error(String causeAndCure) {
        return new InputException(place() + ": " + causeAndCure);
    }

    InputException damaged(String cause) {
        return error(cause + (section.isEmpty() ? "" : " (in " + section + ")")
                + ". The file is damaged: save it again from Gmsh.");
    }

    InputException cutShort(String what) {
        return error("the file ends " + (section.isEmpty() ? "" : "inside " + section + ", ") + "where " + what
                + " should follow. It was cut short: copy it again, or save it again from Gmsh.");
    }

    private InputException unexpected(String what) throws IOException {
        int to = wordEnd();
        if (to == end && drained) {
            return cutShort(what);
        }
        String found = printable(new String(buffer, at, to - at, StandardCharsets.ISO_8859_1));
        if (found.matches("[-+]?\\d+,\\d+([eE][-+]?\\d+)?")) {
            return error("\"" + found + "\" has a decimal comma, but MSH needs a decimal point. Save the mesh again"
                    + " with the language set to English (LC_NUMERIC=C).");
        }
        return damaged("expected " + what + " but found \"" + found + "\""
                + (found.startsWith("$End") ? ", so there are fewer entries than the count says" : ""));
    }

    /** The start of a word, fit to be shown on a terminal. */
    static String printable(String word) {
        return (word.length() > 40 ? word.substring(0, 40) + "..." : word).replaceAll("[^ -~]", "?");
    }

    private int wordEnd() throws IOException {
        peek();
        int limit = Math.min(end, at + LONGEST_WORD);
        int i = at;
        while (i < limit && !isSpace(buffer[i])) {
            i++;
        }
        return i;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    private int next() throws IOException {
        if (!available(1)) {
            return -1;
        }
        line += buffer[at] == '\n' ? 1 : 0;
        return buffer[at++] & 0xff;
    }

    private long bytes(int count) throws IOException {
        if (!available(count)) {
            at = end;
            throw cutShort("more data");
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | (buffer[bigEndian ? at + i : at + count - 1 - i] & 0xff);
        }
        at += count;
        return value;
    }

    private boolean available(int count) throws IOException {
        if (end - at < count && !drained) {
            refill();
        }
        return end - at >= count;
    }

    /** Keeps a zero after the last byte, at which every scan of a number stops. */
    private void refill() throws IOException {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        dropped += at;
        end -= at;
        at = 0;
        end += stream.readNBytes(buffer, end, buffer.length - 1 - end);
        drained = end < buffer.length - 1;
        buffer[end] = 0;
    }
}
