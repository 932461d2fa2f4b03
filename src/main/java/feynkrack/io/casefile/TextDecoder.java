package feynkrack.io.casefile;

import feynkrack.error.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as editors and spreadsheets save it: UTF-8, -16 or -32 with or without a mark, else Windows-1252. */
public final class TextDecoder {
    private static final long MOST_BYTES = 256L << 20;

    private TextDecoder() {}

    /** The file's text, with every line ended by a line feed alone. */
    public static String read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": this is a folder. Name a file in it.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException(file + ": over 256 MB, too large to be read as text. Is it the right file?");
            }
            String text = decode(Files.readAllBytes(file));
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file + ": this is not a text file. Save it as plain text in UTF-8.");
            }
            return text;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file. Check the name and the folder.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read this file.", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + ").", e);
        }
    }

    public static String decode(byte[] bytes) {
        String text =
                characters(bytes).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\ufeff') {
            start++;
        }
        // DOS editors end a file with Ctrl-Z.
        return text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    private static String characters(byte[] bytes) {
        int[] zeros = new int[4];
        int sample = Math.min(bytes.length, 4096);
        for (int i = 0; i < sample; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[1], zeros[2]) > sample / 8 && zeros[0] != zeros[3]) {
            return new String(bytes, Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
        }
        int mark = sample < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (mark == 0xfffe || (mark != 0xfeff && zeros[1] + zeros[3] > sample / 4)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (mark == 0xfeff || zeros[0] + zeros[2] > sample / 4) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
