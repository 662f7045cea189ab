import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;

/** Answers each line, "make FORM INDICES" or "members FORM VALUE", with one. All are JSON, and bytes are base64. */
public class Judge {
  static final Gson GSON = new Gson();

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] parts = line.split(" ");
      Object answer = parts[0].equals("make") ? make(parts[1], parts[2]) : open(parts[1], parts[2]).stream().toArray();
      System.out.println(GSON.toJson(answer));
    }
  }

  static Object make(String form, String json) {
    BitSet bits = new BitSet();
    for (int index : GSON.fromJson(json, int[].class)) bits.set(index);
    long[] longs = bits.toLongArray();
    ByteBuffer buffer = ByteBuffer.allocate(8 * longs.length);
    buffer.asLongBuffer().put(longs);
    return switch (form) {
      case "bytes" -> Base64.getEncoder().encodeToString(bits.toByteArray());
      case "buffer" -> Base64.getEncoder().encodeToString(buffer.array());
      case "signed" -> bits.toByteArray();
      case "longs" -> Arrays.stream(longs).mapToObj(Long::toString).toList();
      default -> bits;
    };
  }

  static BitSet open(String form, String json) {
    return switch (form) {
      case "bytes" -> BitSet.valueOf(bytes(json));
      case "buffer" -> BitSet.valueOf(ByteBuffer.wrap(bytes(json)).asLongBuffer());
      case "signed" -> BitSet.valueOf(signedBytes(json));
      case "longs" -> BitSet.valueOf(GSON.fromJson(json, long[].class));
      default -> GSON.fromJson(json, BitSet.class);
    };
  }

  /** Gson would wrap a number that is no Java byte, and this throws. */
  static byte[] signedBytes(String json) {
    String[] numbers = GSON.fromJson(json, String[].class);
    byte[] bytes = new byte[numbers.length];
    for (int n = 0; n < bytes.length; n++) bytes[n] = Byte.parseByte(numbers[n]);
    return bytes;
  }

  static byte[] bytes(String json) {
    return Base64.getDecoder().decode(GSON.fromJson(json, String.class));
  }
}
