package dev.pleat.rle.notation;

import com.google.auto.service.AutoService;
import dev.pleat.Format;
import dev.pleat.rle.runs.ShortRuns;
import java.io.IOException;

/**
 * The PackBits of TIFF 6.0. A signed byte {@code n} comes before {@code n + 1} plain bytes, or, if
 * it is negative, before one byte that occurs {@code 1 - n} times. -128 stands for nothing.
 */
@AutoService(Format.class)
public final class PackBits extends Notation {
  private static final int LONGEST = 128;

  @Override
  public String name() {
    return "packbits";
  }

  @Override
  public String description() {
    return "the byte runs of TIFF and MacPaint";
  }

  @Override
  public boolean countsCodePoints() {
    return false;
  }

  @Override
  RunScanner.Sink writer(NotationOutput out) {
    return new Packer(out);
  }

  @Override
  ShortRuns shortRuns() {
    return ShortRuns.bare(0, 0x7F);
  }

  @Override
  void read(NotationInput in) throws IOException {
    int header = (byte) in.takeByte("its header");
    for (int i = 0; i <= header; i++) {
      in.add(in.takeByte("the last byte of its packet"), 1);
    }
    if (header < 0 && header > -LONGEST) {
      in.add(in.takeByte("its byte"), 1 - header);
    }
  }

  private static final class Packer implements RunScanner.Sink {
    private final NotationOutput out;
    private final byte[] plain = new byte[LONGEST];
    private int held;

    Packer(NotationOutput out) {
      this.out = out;
    }

    /** A run of two saves nothing, so it does not break a packet of plain bytes. */
    @Override
    public void run(int symbol, long count, long offset) throws IOException {
      long left = count;
      while (left > 2 || (left == 2 && held == 0)) {
        finish();
        int part = (int) Math.min(left, LONGEST);
        out.symbol((1 - part) & 0xFF);
        out.symbol(symbol);
        left -= part;
      }
      for (; left > 0; left--) {
        plain[held++] = (byte) symbol;
        if (held == LONGEST) {
          finish();
        }
      }
    }

    @Override
    public void finish() throws IOException {
      if (held > 0) {
        out.symbol(held - 1);
        for (int i = 0; i < held; i++) {
          out.symbol(plain[i] & 0xFF);
        }
        held = 0;
      }
    }
  }
}
