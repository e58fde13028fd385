package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.testkit.Samples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** PackBits against the JDK's TIFF reader and writer, on images of one grey row. */
class TiffTest {
  private static final Format PACKBITS = Plugins.load().format("packbits");

  static Stream<byte[]> rows() {
    return Samples.all().values().stream().filter(row -> row.length > 0 && row.length <= 5_000);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rows")
  void readsWhatTheJdkWritesAndTheReverse(byte[] row) throws IOException {
    byte[] tiff = write(row);
    TIFFDirectory fields = TIFFDirectory.createFromMetadata(read(tiff).getMetadata());
    int start = fields.getTIFFField(BaselineTIFFTagSet.TAG_STRIP_OFFSETS).getAsInt(0);
    int size = fields.getTIFFField(BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS).getAsInt(0);
    Pieces theirs = PACKBITS.decode(new ByteArrayInputStream(tiff, start, size));
    assertThat(theirs.mismatch(Pieces.of(Text.of(row)))).isEqualTo(-1);

    ByteArrayOutputStream own = new ByteArrayOutputStream();
    own.write(tiff, 0, start);
    PACKBITS.encode(Pieces.of(Text.of(row)), own);
    ByteBuffer file = ByteBuffer.wrap(own.toByteArray());
    // The directory starts at byte 8 with its count, and an entry ends in its value.
    for (int entry = 10; entry < 10 + 12 * file.getShort(8); entry += 12) {
      if (file.getShort(entry) == BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS) {
        file.putInt(entry + 8, own.size() - start);
      }
    }
    assertThat(
            read(file.array())
                .getRenderedImage()
                .getData()
                .getDataElements(0, 0, row.length, 1, null))
        .isEqualTo(row);
  }

  private static byte[] write(byte[] row) throws IOException {
    BufferedImage image = new BufferedImage(row.length, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setDataElements(0, 0, row.length, 1, row);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam how = writer.getDefaultWriteParam();
    how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    how.setCompressionType("PackBits");
    ByteArrayOutputStream tiff = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(tiff)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), how);
    }
    return tiff.toByteArray();
  }

  private static IIOImage read(byte[] tiff) throws IOException {
    var reader = ImageIO.getImageReadersByFormatName("tiff").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(tiff)));
    return reader.readAll(0, null);
  }
}
