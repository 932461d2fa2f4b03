package feynkrack.io.gmsh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Undoes what archivers, editors and shells do to a file: gzip, a byte-order mark, UTF-16 and a Windows code page. */
final class MshEncoding {
    private MshEncoding() {}

    /** The stream as plain bytes in which ASCII is itself. */
    static InputStream plain(InputStream raw) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(raw, 3);
        byte[] head = stream.readNBytes(3);
        int mark = head.length < 3 ? -1 : ((head[0] & 0xff) << 8) | (head[1] & 0xff);
        if (mark == 0xefbb && head[2] == (byte) 0xbf) {
            return stream;
        }
        stream.unread(head);
        if (mark == 0x1f8b) {
            return new GZIPInputStream(stream, 1 << 16);
        }
        if (mark == 0xfffe || mark == 0xfeff || mark == '$' || mark == '$' << 8) {
            Charset charset = mark == '$' << 8 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
            return new ByteArrayInputStream(
                    new String(stream.readAllBytes(), charset).getBytes(StandardCharsets.UTF_8));
        }
        return stream;
    }

    /** UTF-8 where the bytes are that, otherwise Windows-1252. */
    static String text(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf(0xfffd) < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
    }
}
