package feynkrack.io.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** Writes the parts of a VTK XML file, with arrays inline as zlib blocks in base64. For one thread at a time. */
public final class VtkArrays {
    /** How hard arrays are compressed. */
    public enum Effort {
        /** Only values that repeat from tuple to tuple: for fields that are written at every step. */
        REPEATS,
        /** By zlib. */
        FULL
    }

    private static final int BLOCK = 1 << 15;

    private final Effort effort;
    private final byte[] blockBytes = new byte[BLOCK];
    private final ByteBuffer block = ByteBuffer.wrap(blockBytes).order(ByteOrder.LITTLE_ENDIAN);
    private final int[] words = new int[BLOCK / 4];
    private final float[] floats = new float[BLOCK / 4];
    private final int[] deflated = new int[BLOCK / 2 + 2];
    private final byte[] plain = new byte[3 * BLOCK];
    private final byte[] encoded = new byte[4 * BLOCK];
    private final RepeatDeflater repeats = new RepeatDeflater();
    private ByteBuffer packed = littleEndian(4 * BLOCK);

    public VtkArrays(Effort effort) {
        this.effort = effort;
    }

    /** Opens a file of a type such as "UnstructuredGrid" or "PolyData", up to where its Piece begins. */
    public static void begin(OutputStream out, String type, int time) throws IOException {
        text(
                out,
                "<?xml version=\"1.0\"?>\n<VTKFile type=\"" + type + "\" version=\"1.0\" byte_order=\"LittleEndian\""
                        + " header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n<" + type + ">\n<FieldData>"
                        + "<DataArray type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\" format=\"ascii\">" + time
                        + "</DataArray></FieldData>\n");
    }

    public static void end(OutputStream out, String type) throws IOException {
        text(out, "</" + type + ">\n</VTKFile>\n");
    }

    public static void text(OutputStream out, String xml) throws IOException {
        out.write(xml.getBytes(StandardCharsets.UTF_8));
    }

    public void float64(OutputStream out, String name, int components, double[] values) throws IOException {
        write(
                out,
                "Float64",
                name,
                components,
                values.length,
                8,
                (from, count) -> block.asDoubleBuffer().put(values, from, count));
    }

    public void float32(OutputStream out, String name, int components, double[] values) throws IOException {
        write(out, "Float32", name, components, values.length, 4, (from, count) -> {
            for (int i = 0; i < count; i++) {
                floats[i] = (float) values[from + i];
            }
            block.asFloatBuffer().put(floats, 0, count);
        });
    }

    public void int32(OutputStream out, String name, int[] values) throws IOException {
        write(
                out,
                "Int32",
                name,
                1,
                values.length,
                4,
                (from, count) -> block.asIntBuffer().put(values, from, count));
    }

    public void uint8(OutputStream out, String name, byte[] values) throws IOException {
        write(out, "UInt8", name, 1, values.length, 1, (from, count) -> block.put(0, values, from, count));
    }

    /** Copies values to the start of the block. */
    private interface ValueSource {
        void fill(int from, int count);
    }

    private void write(
            OutputStream out, String type, String name, int components, int length, int size, ValueSource source)
            throws IOException {
        int perBlock = BLOCK / size;
        int blocks = (length + perBlock - 1) / perBlock;
        ByteBuffer header = littleEndian(8 * (3 + blocks));
        header.putLong(blocks).putLong(BLOCK).putLong((long) length * size % BLOCK);
        packed.clear();
        for (int from = 0; from < length; from += perBlock) {
            int count = Math.min(perBlock, length - from);
            source.fill(from, count);
            if (packed.remaining() < 3 * BLOCK) {
                packed = littleEndian(packed.capacity() / 2 * 3 + 3 * BLOCK).put(packed.flip());
            }
            int start = packed.position();
            if (effort == Effort.FULL || size == 1) {
                packByZlib(count * size);
            } else {
                packRepeats(count * size, components * size / 4);
            }
            header.putLong(packed.position() - start);
        }
        String tuple = components > 1 ? " NumberOfComponents=\"" + components + "\"" : "";
        text(out, "<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + tuple + " format=\"binary\">");
        // VTK wants the header and the data encoded apart.
        base64(out, header);
        base64(out, packed);
        text(out, "</DataArray>\n");
    }

    private void packByZlib(int bytes) {
        Deflater zlib = new Deflater(Deflater.BEST_SPEED);
        zlib.setInput(blockBytes, 0, bytes);
        zlib.finish();
        while (!zlib.finished()) {
            zlib.deflate(packed);
        }
        zlib.end();
    }

    /** A zlib stream (RFC 1950) of one block, which is stored as it is where deflating does not shorten it. */
    private void packRepeats(int bytes, int stride) {
        packed.put((byte) 0x78).put((byte) 0x01);
        block.asIntBuffer().get(words, 0, bytes / 4);
        int length = repeats.deflate(words, bytes / 4, stride, deflated);
        if (length < bytes) {
            packed.asIntBuffer().put(deflated, 0, (length + 3) / 4);
            packed.position(packed.position() + length);
        } else {
            packed.put((byte) 1)
                    .putShort((short) bytes)
                    .putShort((short) ~bytes)
                    .put(blockBytes, 0, bytes);
        }
        Adler32 checksum = new Adler32();
        checksum.update(blockBytes, 0, bytes);
        packed.putInt(Integer.reverseBytes((int) checksum.getValue()));
    }

    private void base64(OutputStream out, ByteBuffer data) throws IOException {
        data.flip();
        while (data.remaining() >= plain.length) {
            data.get(plain);
            out.write(encoded, 0, Base64.getEncoder().encode(plain, encoded));
        }
        byte[] rest = new byte[data.remaining()];
        data.get(rest);
        out.write(encoded, 0, Base64.getEncoder().encode(rest, encoded));
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
