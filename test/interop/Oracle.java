import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Says what java.util.BitSet does, as one line of JSON for each step.
 *
 * <p>"generate SEED STEPS SPAN" runs random operations. "read" reads lines of base64 bytes, a space and
 * comma-separated longs, and describes the set that both stand for. "wire" reads lines of base64 that
 * hold longs as DataInputStream takes them, and prints the set and what DataOutputStream writes for it.
 */
public class Oracle {
  public static void main(String[] args) throws IOException {
    if (args[0].equals("read")) read();
    else if (args[0].equals("wire")) wire();
    else generate(new Random(Long.parseLong(args[1])), Integer.parseInt(args[2]), Integer.parseInt(args[3]));
  }

  static void read() throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] parts = line.split(" ", -1);
      BitSet bits = BitSet.valueOf(Base64.getDecoder().decode(parts[0]));
      long[] longs = Arrays.stream(parts[1].split(",")).filter(s -> !s.isEmpty()).mapToLong(Long::parseLong).toArray();
      if (!bits.equals(BitSet.valueOf(longs))) throw new AssertionError("the bytes and the longs differ: " + line);
      System.out.println(describe(bits));
    }
  }

  static void wire() throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line)));
      long[] longs = new long[in.available() / 8];
      for (int n = 0; n < longs.length; n++) longs[n] = in.readLong();
      BitSet bits = BitSet.valueOf(longs);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      for (long word : bits.toLongArray()) out.writeLong(word);
      System.out.printf("{\"text\":\"%s\",\"wire\":\"%s\"}%n", bits, Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }
  }

  static void generate(Random random, int steps, int span) {
    BitSet bits = new BitSet();
    for (int step = 0; step < steps; step++) {
      int a = index(random, span), b = index(random, span), from = Math.min(a, b), to = Math.max(a, b);
      boolean value = random.nextBoolean();
      BitSet other = new BitSet();
      for (int n = random.nextInt(60); n > 0; n--) other.set(index(random, span));
      if (value) other.flip(from, to);

      String range = from + "," + to, operand = "{\"longs\":" + longs(other) + "}", call;
      switch (random.nextInt(13)) {
        case 0 -> { bits.set(a); call = "\"set\"," + a; }
        case 1 -> { bits.clear(a); call = "\"clear\"," + a; }
        case 2 -> { bits.flip(a); call = "\"flip\"," + a; }
        case 3 -> { bits.set(a, value); call = "\"setTo\"," + a + "," + value; }
        case 4 -> { bits.set(from, to); call = "\"setRange\"," + range; }
        case 5 -> { bits.clear(from, to); call = "\"clearRange\"," + range; }
        case 6 -> { bits.flip(from, to); call = "\"flipRange\"," + range; }
        case 7 -> { bits.set(from, to, value); call = "\"setRangeTo\"," + range + "," + value; }
        case 8 -> { bits = bits.get(from, to); call = "\"slice\"," + range; }
        case 9 -> { bits.and(other); call = "\"intersection\"," + operand; }
        case 10 -> { bits.or(other); call = "\"union\"," + operand; }
        case 11 -> { bits.andNot(other); call = "\"difference\"," + operand; }
        default -> { bits.xor(other); call = "\"symmetricDifference\"," + operand; }
      }

      String answers = String.format(
          "{\"has\":%b,\"nextSetBit\":%s,\"nextClearBit\":%s,\"previousSetBit\":%s,\"previousClearBit\":%s}",
          bits.get(b), bits.nextSetBit(b), bits.nextClearBit(b), bits.previousSetBit(b), bits.previousClearBit(b));
      System.out.printf(
          "{\"call\":[%s],\"probe\":%s,\"answers\":%s,\"other\":%s,\"intersects\":%b,\"equals\":%b,\"set\":%s}%n",
          call, b, answers, longs(other), bits.intersects(other), bits.equals(other), describe(bits));
    }
  }

  /** Half of the indices are at or next to the edge of a word. */
  static int index(Random random, int span) {
    int index = random.nextInt(span);
    return random.nextBoolean() ? index : Math.max(0, (index & -32) + random.nextInt(3) - 1);
  }

  static String longs(BitSet bits) {
    return Arrays.stream(bits.toLongArray()).mapToObj(n -> "\"" + n + "\"").collect(Collectors.joining(",", "[", "]"));
  }

  static String describe(BitSet bits) {
    return String.format(
        "{\"bytes\":%s,\"longs\":%s,\"text\":\"%s\",\"hashCode\":%s,\"cardinality\":%s,\"length\":%s,\"isEmpty\":%b}",
        Arrays.toString(bits.toByteArray()), longs(bits), bits, bits.hashCode(), bits.cardinality(), bits.length(), bits.isEmpty());
  }
}
