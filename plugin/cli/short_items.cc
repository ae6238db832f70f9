// Keeps Xapian from compressing short records and term lists.
//
// Xapian asks zlib whether each can be made smaller, and stores it as it is if not. For a paragraph
// that takes a quarter of all indexing time and saves little, and Xapian has no setting for it. So
// the command, though never the library, answers in zlib's place that a short item does not fit.
// Databases stay what any Xapian reads.
#include <dlfcn.h>
#include <zlib.h>

#include <array>

namespace {

/// As a stream's message, it says that the stream is still as its last reset left it. zlib clears
/// the message of each new stream.
char* untouched_mark() {
  static auto mark = std::to_array("too short to compress");
  return mark.data();
}

}  // namespace

extern "C" [[gnu::visibility("default")]] int deflate(z_streamp strm, int flush) {
  constexpr uInt kShortestCompressed = 1024;
  const bool must_shrink = flush == Z_FINISH && strm->total_in == 0 && strm->total_out == 0 &&
                           strm->avail_out <= strm->avail_in;
  if (must_shrink && strm->avail_in < kShortestCompressed) {
    strm->msg = untouched_mark();
    return Z_BUF_ERROR;
  }
  if (strm->msg == untouched_mark()) strm->msg = nullptr;
  static const auto zlib_deflate =
      reinterpret_cast<decltype(&deflate)>(dlsym(RTLD_NEXT, "deflate"));
  return zlib_deflate(strm, flush);
}

/// Xapian resets its stream for each item, which clears 128 KiB.
// NOLINTNEXTLINE(readability-identifier-naming): the name is zlib's.
extern "C" [[gnu::visibility("default")]] int deflateReset(z_streamp strm) {
  static const auto zlib_reset =
      reinterpret_cast<decltype(&deflateReset)>(dlsym(RTLD_NEXT, "deflateReset"));
  return strm->msg == untouched_mark() ? Z_OK : zlib_reset(strm);
}
