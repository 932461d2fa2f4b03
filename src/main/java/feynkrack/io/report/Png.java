package feynkrack.io.report;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes pixels as PNG. ImageIO would load the desktop's native libraries, which a cluster's Java may lack. */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final byte TRUE_COLOUR = 2;

    private Png() {}

    /** Pixels are 0xRRGGBB, row by row from the top. */
    static byte[] encode(int[] pixels, int width) {
        int height = pixels.length / width;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater zlib = new Deflater(3);
        byte[] row = new byte[1 + 3 * width];
        byte[] buffer = new byte[1 << 14];
        for (int y = 0; y < height; y++) {
            unpack(pixels, y * width, row);
            zlib.setInput(row);
            if (y == height - 1) {
                zlib.finish();
            }
            while (y == height - 1 ? !zlib.finished() : !zlib.needsInput()) {
                packed.write(buffer, 0, zlib.deflate(buffer));
            }
        }
        zlib.end();
        byte[] header = new byte[13];
        ByteBuffer.wrap(header).putInt(width).putInt(height).put((byte) 8).put(TRUE_COLOUR);
        byte[] bytes = new byte[8 + 3 * 12 + header.length + packed.size()];
        ByteBuffer file = ByteBuffer.wrap(bytes).putLong(SIGNATURE);
        chunk(file, "IHDR", header);
        chunk(file, "IDAT", packed.toByteArray());
        chunk(file, "IEND", new byte[0]);
        return bytes;
    }

    /** The row's first byte stays 0, for no filter. */
    private static void unpack(int[] pixels, int first, byte[] row) {
        for (int i = 1, at = first; i < row.length; i += 3, at++) {
            row[i] = (byte) (pixels[at] >> 16);
            row[i + 1] = (byte) (pixels[at] >> 8);
            row[i + 2] = (byte) pixels[at];
        }
    }

    private static void chunk(ByteBuffer file, String type, byte[] data) {
        int start = file.putInt(data.length).position();
        file.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(file.slice(start, file.position() - start));
        file.putInt((int) checksum.getValue());
    }
}
