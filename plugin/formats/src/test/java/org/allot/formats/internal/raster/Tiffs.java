package org.allot.formats.internal.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** TIFFs from the JDK's writer, which shares no code with our reader. */
public final class Tiffs {
    private Tiffs() {}

    /** Noise, which fills LZW's table, among long runs. */
    public static BufferedImage image(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
        Random random = new Random(1);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.getRaster().setSample(x, y, 0, (y / 5 + x / 300) % 3 == 0 ? random.nextInt(1 << 16) : y % 2);
            }
        }
        return image;
    }

    /** With a world file: pixels of 10 m from the corner (100, 200). */
    public static Path write(Path path, BufferedImage image, String codec, boolean tiled) throws IOException {
        ImageWriter writer = null;
        for (var writers = ImageIO.getImageWritersByFormatName("tiff"); writers.hasNext(); ) {
            ImageWriter next = writers.next();
            writer = next.getClass().getModule().isNamed() ? next : writer;
        }
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(
                codec.equals("None") ? ImageWriteParam.MODE_DISABLED : ImageWriteParam.MODE_EXPLICIT);
        if (!codec.equals("None")) {
            parameters.setCompressionType(codec);
        }
        if (tiled) {
            parameters.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setTiling(32, 16, 0, 0);
        }
        try (ImageOutputStream out = new FileImageOutputStream(path.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        }
        Files.writeString(
                path.resolveSibling(path.getFileName().toString().replace(".tif", ".tfw")), "10 0 0 -10 105 195");
        return path;
    }
}
