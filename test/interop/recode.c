// Reads a bitmap with CRoaring's function READ, and writes it again with its function WRITE.
#include <roaring/roaring.h>
#include <stdio.h>

static char bytes[1 << 20];

int main(void) {
  roaring_bitmap_t *bitmap = READ(bytes, fread(bytes, 1, sizeof bytes, stdin));
  if (!bitmap) return 1;
  fwrite(bytes, 1, WRITE(bitmap, bytes), stdout);
}
