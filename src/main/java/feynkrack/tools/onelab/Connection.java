package feynkrack.tools.onelab;

import feynkrack.error.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The socket to the Gmsh that started this process. A message is its type, its length and its bytes. */
final class Connection implements Closeable {
    static final int INFO = 10;
    static final int WARNING = 11;
    static final int ERROR = 12;
    static final int PROGRESS = 13;
    static final int MERGE_FILE = 20;

    private static final int START = 1;
    private static final int STOP = 2;
    private static final int PARAMETER = 23;
    private static final int QUERY = 24;
    private static final int LONGEST = 1 << 24;

    private final SocketChannel socket;
    private final String client;

    /** Connects to a Unix socket's path or to host:port. */
    Connection(String client, String address) throws IOException {
        this.client = client;
        try {
            socket = SocketChannel.open(parse(address));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "No Gmsh is listening at \"" + address + "\". Gmsh starts this command itself: run"
                            + " `feynkrack register` once, and press Run in Gmsh.",
                    e);
        }
        send(START, Long.toString(ProcessHandle.current().pid()));
    }

    private static SocketAddress parse(String address) {
        int colon = address.lastIndexOf(':');
        if (colon < 0 || address.contains("/") || address.contains("\\")) {
            return UnixDomainSocketAddress.of(address);
        }
        String host = colon == 0 ? "localhost" : address.substring(0, colon);
        return new InetSocketAddress(host, Integer.parseInt(address.substring(colon + 1)));
    }

    /** The name under which Gmsh knows this solver. */
    String client() {
        return client;
    }

    void send(int type, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        ByteBuffer message = ByteBuffer.allocate(8 + body.length).order(ByteOrder.nativeOrder());
        message.putInt(type).putInt(body.length).put(body).flip();
        while (message.hasRemaining()) {
            socket.write(message);
        }
    }

    void set(Parameter parameter) throws IOException {
        send(PARAMETER, parameter.encode(client));
    }

    Optional<Parameter> get(boolean number, String name) throws IOException {
        send(QUERY, Parameter.query(number, name));
        ByteBuffer header = receive(8);
        int type = header.getInt();
        int length = header.getInt();
        if (length < 0 || length > LONGEST) {
            throw new IOException("Gmsh announced a message of " + length + " bytes, which is not ONELAB.");
        }
        String body = StandardCharsets.UTF_8.decode(receive(length)).toString();
        try {
            return type == PARAMETER ? Optional.of(Parameter.decode(body)) : Optional.empty();
        } catch (NoSuchElementException | NumberFormatException e) {
            throw new IOException("Gmsh sent " + name + " in a form other than ONELAB 1.3.", e);
        }
    }

    /** A text parameter's value; empty if there is none. */
    String text(String name) throws IOException {
        return get(false, name).map(Parameter::value).orElse("");
    }

    private ByteBuffer receive(int bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        while (buffer.hasRemaining()) {
            if (socket.read(buffer) < 0) {
                throw new EOFException("Gmsh has closed the connection.");
            }
        }
        return buffer.flip();
    }

    @Override
    public void close() throws IOException {
        try (socket) {
            send(STOP, "Goodbye");
        }
    }
}
