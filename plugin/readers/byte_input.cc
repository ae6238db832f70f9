// A file or standard input, unpacked if it is gzipped.
#include "readers/byte_input.h"

#include <fcntl.h>
#include <hanwa/error.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <system_error>

#include "database/input_limits.h"

namespace hanwa {

constexpr std::size_t kPieceBytes = 1 << 16;

ByteInput::ByteInput(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)),
      stored_(kPieceBytes, '\0') {
  if (descriptor_ < 0)
    throw Error(name_ + ": cannot open it: " + std::generic_category().message(errno));
}

ByteInput::~ByteInput() {
  if (gzip_) inflateEnd(gzip_.get());
  close(descriptor_);
}

std::string_view ByteInput::read_stored() {
  const ssize_t size = ::read(descriptor_, stored_.data(), stored_.size());
  if (size < 0) throw Error(name_ + ": cannot read it: " + std::generic_category().message(errno));
  bytes_read_ += static_cast<std::size_t>(size);
  return {stored_.data(), static_cast<std::size_t>(size)};
}

std::string_view ByteInput::read() {
  if (gzip_) return inflate();
  const bool is_first = bytes_read_ == 0;
  const std::string_view piece = read_stored();
  if (!is_first || !piece.starts_with("\x1F\x8B")) return piece;

  constexpr int kGzipOnly = 16;
  gzip_ = std::make_unique<z_stream>();
  if (inflateInit2(gzip_.get(), MAX_WBITS + kGzipOnly) != Z_OK) throw std::bad_alloc();
  gzip_->next_in = reinterpret_cast<Bytef*>(stored_.data());
  gzip_->avail_in = static_cast<uInt>(piece.size());
  unpacked_.resize(kPieceBytes);
  return inflate();
}

std::string_view ByteInput::inflate() {
  z_stream& stream = *gzip_;
  stream.next_out = reinterpret_cast<Bytef*>(unpacked_.data());
  stream.avail_out = static_cast<uInt>(unpacked_.size());
  while (stream.avail_out == unpacked_.size()) {
    if (stream.avail_in == 0) {
      stream.avail_in = static_cast<uInt>(read_stored().size());
      stream.next_in = reinterpret_cast<Bytef*>(stored_.data());
      if (stream.avail_in == 0 && is_member_finished_) return {};
    }
    if (is_member_finished_) inflateReset(&stream);  // Gzipped files may be concatenated.
    const int status = ::inflate(&stream, Z_NO_FLUSH);
    is_member_finished_ = status == Z_STREAM_END;
    if (status != Z_OK && !is_member_finished_)
      throw Error(name_ + ": the gzipped data is damaged or cut short");
  }
  const std::size_t size = unpacked_.size() - stream.avail_out;
  bytes_unpacked_ += size;
  if (bytes_unpacked_ > kMaxSuspectGzipBytes && bytes_unpacked_ / kMaxGzipRatio > bytes_read_) {
    throw Error(name_ +
                ": it unpacks to over 256 MiB and over 100 times its size, which no text does; "
                "if it is meant to, unpack it first");
  }
  return {unpacked_.data(), size};
}

}  // namespace hanwa
