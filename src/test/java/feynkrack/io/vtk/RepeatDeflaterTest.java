package feynkrack.io.vtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class RepeatDeflaterTest {
    @Test
    void zlibInflatesWhatItDeflates() throws DataFormatException {
        Random random = new Random(3);
        RepeatDeflater deflater = new RepeatDeflater();
        for (int trial = 0; trial < 400; trial++) {
            int stride = 1 + random.nextInt(18);
            double repeats = 1 - Math.pow(random.nextDouble(), 3);
            int[] words = new int[1 + random.nextInt(2000)];
            for (int i = 0; i < words.length; i++) {
                words[i] = i >= stride && random.nextDouble() < repeats ? words[i - stride] : random.nextInt();
            }
            int[] deflated = new int[2 * words.length + 2];
            int length = deflater.deflate(words, words.length, stride, deflated);
            Inflater zlib = new Inflater(true);
            zlib.setInput(bytes(deflated), 0, length);
            byte[] inflated = new byte[4 * words.length + 1];
            int count = zlib.inflate(inflated);
            assertThat(zlib.finished()).isTrue();
            assertThat(zlib.getRemaining()).isZero();
            assertThat(Arrays.copyOf(inflated, count)).isEqualTo(bytes(words));
            zlib.end();
        }
    }

    @Test
    void anUndamagedFieldShrinksFiftyfold() {
        assertThat(new RepeatDeflater().deflate(new int[8192], 8192, 2, new int[2 * 8192 + 2]))
                .isLessThan(4 * 8192 / 50);
    }

    private static byte[] bytes(int[] words) {
        ByteBuffer buffer = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(words);
        return buffer.array();
    }
}
