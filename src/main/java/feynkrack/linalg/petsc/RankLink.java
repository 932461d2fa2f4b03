package feynkrack.linalg.petsc;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;

/** Numbers to and from the first rank, as rank.py lays them out. A broken link throws UncheckedIOException. */
final class RankLink {
    private final SocketChannel socket;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    RankLink(SocketChannel socket) {
        this.socket = socket;
    }

    void put(int value) {
        makeRoom();
        buffer.putInt(value);
    }

    void put(double value) {
        makeRoom();
        buffer.putDouble(value);
    }

    private void makeRoom() {
        if (buffer.remaining() < Double.BYTES) {
            flush();
        }
    }

    void flush() {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                socket.write(buffer);
            }
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int readInt() {
        int value = receive(Integer.BYTES).getInt();
        buffer.clear();
        return value;
    }

    void read(double[] values, int count) {
        for (int from = 0; from < count; ) {
            int part = Math.min(count - from, buffer.capacity() / Double.BYTES);
            receive(Double.BYTES * part).asDoubleBuffer().get(values, from, part);
            buffer.clear();
            from += part;
        }
    }

    /** Sends what is waiting first. */
    private ByteBuffer receive(int bytes) {
        flush();
        try {
            for (buffer.limit(bytes); buffer.hasRemaining(); ) {
                if (socket.read(buffer) < 0) {
                    throw new EOFException();
                }
            }
            return buffer.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
