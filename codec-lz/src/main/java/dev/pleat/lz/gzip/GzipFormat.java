package dev.pleat.lz.gzip;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** The {@code gzip} format. */
@AutoService(Format.class)
public final class GzipFormat implements Format {
  @Override
  public String name() {
    return "gzip";
  }

  @Override
  public String description() {
    return "gzip files of any number of members, recognised by content";
  }

  @Override
  public void encode(Pieces plain, OutputStream out) throws IOException {
    try (Member member = new Member(out)) {
      plain.writeTo(member);
      member.finish();
    }
  }

  @Override
  public Pieces decode(InputStream in) {
    return new GzipPieces(in);
  }

  @Override
  public boolean recognizes(Text start) {
    return start.length() >= 2
        && (start.byteAt(0) & 0xFF) == GzipPieces.MAGIC_1
        && (start.byteAt(1) & 0xFF) == GzipPieces.MAGIC_2;
  }

  @Override
  public Optional<String> suffix() {
    return Optional.of(".gz");
  }

  /** Closing it only frees the deflater: a member whose source failed must not look whole. */
  private static final class Member extends GZIPOutputStream {
    Member(OutputStream out) throws IOException {
      super(out, 1 << 16);
    }

    @Override
    public void close() {
      def.end();
    }
  }
}
