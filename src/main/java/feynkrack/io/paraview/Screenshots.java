package feynkrack.io.paraview;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** ParaView's screenshots at half their size, which smooths them, and with their white margins cut off, as a PNG or as the frames of a GIF. */
final class Screenshots {
    private static final String GIF = "javax_imageio_gif_image_1.0";
    private static final int FRAME_CENTISECONDS = 10;
    private static final int LAST_CENTISECONDS = 150;

    private Screenshots() {}

    static void png(Path screenshot, OutputStream out) throws IOException {
        BufferedImage image = halved(screenshot);
        ImageIO.write(cropped(image, inked(image)), "png", out);
    }

    /** An animation that loops, and rests on its last frame. */
    static void gif(List<Path> frames, OutputStream out) throws IOException {
        Rectangle inked = new Rectangle(0, 0, -1, -1);
        for (Path frame : frames) {
            inked.add(inked(halved(frame)));
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < frames.size(); i++) {
                BufferedImage image = cropped(halved(frames.get(i)), inked);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                metadata.setFromTree(
                        GIF, timing(i == frames.size() - 1 ? LAST_CENTISECONDS : FRAME_CENTISECONDS, i == 0));
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode timing(int centiseconds, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(GIF);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(centiseconds));
        root.appendChild(control);
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }

    private static BufferedImage halved(Path screenshot) throws IOException {
        Raster large = ImageIO.read(screenshot.toFile()).getRaster();
        int bands = large.getNumBands();
        int width = large.getWidth() / 2;
        BufferedImage small = new BufferedImage(width, large.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) small.getRaster().getDataBuffer()).getData();
        byte[] rows = new byte[4 * width * bands];
        for (int y = 0; y < small.getHeight(); y++) {
            large.getDataElements(0, 2 * y, 2 * width, 2, rows);
            for (int x = 0; x < width; x++) {
                for (int band = 0; band < 3; band++) {
                    int above = 2 * x * bands + band;
                    int below = above + 2 * width * bands;
                    int sum = (rows[above] & 255) + (rows[above + bands] & 255);
                    sum += (rows[below] & 255) + (rows[below + bands] & 255);
                    pixels[y * width + x] |= ((sum + 2) / 4) << (16 - 8 * band);
                }
            }
        }
        return small;
    }

    /** The box round all that is not white. */
    private static Rectangle inked(BufferedImage image) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                if ((row[x] & 0xf8f8f8) != 0xf8f8f8) {
                    box.add(x, y);
                }
            }
        }
        return box;
    }

    private static BufferedImage cropped(BufferedImage image, Rectangle inked) {
        if (inked.isEmpty()) {
            return image;
        }
        Rectangle kept = new Rectangle(inked);
        kept.grow(image.getWidth() / 70, image.getWidth() / 70);
        kept = kept.intersection(new Rectangle(image.getWidth(), image.getHeight()));
        return image.getSubimage(kept.x, kept.y, kept.width, kept.height);
    }
}
