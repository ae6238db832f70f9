// Keeps Xapian from compressing short records and term lists.
//
// Xapian asks zlib whether each can be made smaller, and stores it as it is if not. For a paragraph
// that takes a quarter of all indexing time and saves little, and Xapian has no setting for it. So
// the command, though never the library, answers in zlib's place that a short item does not fit.
// Databases stay what any Xapian reads.
#include <dlfcn.h>
#include <zlib.h>

extern "C" [[gnu::visibility("default")]] int deflate(z_streamp strm, int flush) {
  constexpr uInt kShortestCompressed = 1024;
  const bool must_shrink =
      flush == Z_FINISH && strm->total_in == 0 && strm->avail_out <= strm->avail_in;
  if (must_shrink && strm->avail_in < kShortestCompressed) return Z_BUF_ERROR;
  static const auto zlib_deflate =
      reinterpret_cast<decltype(&deflate)>(dlsym(RTLD_NEXT, "deflate"));
  return zlib_deflate(strm, flush);
}
