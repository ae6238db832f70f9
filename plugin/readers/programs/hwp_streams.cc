// The streams of an HWP 5 file, once they are out of its OLE container.
#include "readers/programs/hwp_streams.h"

#include <zlib.h>

#include <array>
#include <cstdint>
#include <ctime>
#include <map>
#include <memory>
#include <vector>

#include "database/input_limits.h"
#include "readers/programs/unpacking_limit.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

constexpr std::uint32_t kParagraphTextTag = 67;
constexpr std::uint32_t kControlHeaderTag = 71;
constexpr std::size_t kMaxSectionBytes = std::size_t{512} << 20;

/// Little-endian fields, which cannot be read past their end.
class HwpBytes {
 public:
  explicit HwpBytes(std::string_view bytes) : rest_(bytes) {}

  bool is_empty() const { return rest_.empty(); }

  std::string_view take(std::uint64_t byte_count) {
    if (byte_count > rest_.size()) throw Error("the file is damaged: a record is cut short");
    const std::string_view taken = rest_.substr(0, byte_count);
    rest_.remove_prefix(byte_count);
    return taken;
  }

  HwpBytes after(std::uint64_t byte_count) const {
    HwpBytes later = *this;
    later.take(byte_count);
    return later;
  }

  std::uint32_t take_16() {
    const std::string_view bytes = take(2);
    return static_cast<std::uint8_t>(bytes[0]) + 256U * static_cast<std::uint8_t>(bytes[1]);
  }

  std::uint32_t take_32() {
    const std::uint32_t low = take_16();
    return low | take_16() << 16;
  }

  /// One character of UTF-16.
  char32_t take_char() {
    const char32_t unit = take_16();
    if ((unit & 0xF800) != 0xD800) return unit;
    if (unit >= 0xDC00 || rest_.size() < 2 || (rest_[1] & 0xFC) != 0xDC) return kReplacementChar;
    return 0x10000 + ((unit & 0x3FF) << 10 | (take_16() & 0x3FF));
  }

  std::string take_string(std::uint64_t unit_count) {
    std::string text;
    for (HwpBytes units(take(2 * unit_count)); !units.is_empty();) {
      if (const char32_t c = units.take_char(); c >= U' ') append_utf8(text, c);
    }
    return text;
  }

 private:
  std::string_view rest_;
};

/// The base of a ruby (덧말) and overlapped letters (글자 겹침) are not in a paragraph's text, but
/// in control records that follow it. So the text is kept in pieces, cut where those belong.
struct HwpParagraph {
  std::vector<std::string> pieces = {""};
  std::size_t filled_count = 0;
};

/// Codes below 32 are controls. Most take 8 units, the 7 after the code being no text.
HwpParagraph read_hwp_paragraph(HwpBytes units) {
  HwpParagraph paragraph;
  while (!units.is_empty()) {
    const char32_t c = units.take_char();
    std::string& text = paragraph.pieces.back();
    if (c >= U' ') append_utf8(text, c);
    if (c == 9 || c == 30 || c == 31) text += ' ';
    if (c == 10) text += '\n';
    if (c == 24) text += '-';
    if (c == 23) paragraph.pieces.emplace_back();
    if (c >= 1 && c <= 23 && c != 10 && c != 13) units.take(14);
  }
  return paragraph;
}

/// The four letters of a control's name are stored backwards.
void fill_from_control(HwpBytes control, HwpParagraph& paragraph) {
  const std::string_view name = control.take(4);
  if ((name != "tudt" && name != "spct") || paragraph.filled_count + 1 >= paragraph.pieces.size())
    return;
  const std::uint32_t unit_count = control.take_16();
  paragraph.pieces[paragraph.filled_count++] += control.take_string(unit_count);
}

/// A FILETIME counts tenths of microseconds from 1601. Empty for one that is not set.
std::string day_of_file_time(HwpBytes value) {
  constexpr std::time_t kSecondsTo1970 = 11'644'473'600;
  const std::uint64_t low = value.take_32();
  const std::uint64_t ticks = low | std::uint64_t{value.take_32()} << 32;
  const std::time_t time = static_cast<std::time_t>(ticks / 10'000'000) - kSecondsTo1970;
  std::tm parts{};
  if (time <= 0 || gmtime_r(&time, &parts) == nullptr) return {};
  std::array<char, 32> day{};
  return {day.data(), std::strftime(day.data(), day.size(), "%Y-%m-%d", &parts)};
}

}  // namespace

bool is_compressed_hwp(std::string_view file_header) {
  constexpr std::uint32_t kCompressed = 1;
  constexpr std::uint32_t kPasswordOrCertificate = 1 << 1 | 1 << 8;
  constexpr std::uint32_t kDistribution = 1 << 2;
  constexpr std::uint32_t kDrm = 1 << 4 | 1 << 10;
  if (!file_header.starts_with("HWP Document File"))
    throw Error("the file is damaged: its header is not HWP's");
  const std::uint32_t flags = HwpBytes(file_header).after(36).take_32();
  if ((flags & kPasswordOrCertificate) != 0) throw Error("the file is encrypted");
  if ((flags & kDrm) != 0) throw Error("the file is encrypted by DRM");
  if ((flags & kDistribution) != 0)
    throw Error("the file is a distribution copy (배포용 문서), whose text is encrypted");
  return (flags & kCompressed) != 0;
}

std::string inflate_hwp_section(std::string_view packed) {
  z_stream stream{};
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
  stream.avail_in = static_cast<uInt>(packed.size());
  std::string records;
  std::string piece(1 << 16, '\0');
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = reinterpret_cast<Bytef*>(piece.data());
    stream.avail_out = static_cast<uInt>(piece.size());
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END)
      throw Error("the file is damaged: a section cannot be unpacked");
    records.append(piece, 0, piece.size() - stream.avail_out);
    check_unpacking(packed.size(), records.size());
    if (records.size() > kMaxSectionBytes)
      throw Error("a section unpacks to more than the limit of 512 MiB");
  }
  return records;
}

std::string text_of_hwp_section(std::string_view records) {
  std::vector<HwpParagraph> paragraphs;
  std::map<std::uint32_t, std::size_t> last_paragraph_by_level;
  for (HwpBytes rest(records); !rest.is_empty();) {
    // A header has 10 bits of tag, 10 of level and 12 of size. The largest size says that one
    // follows.
    const std::uint32_t header = rest.take_32();
    const std::uint32_t tag = header & 0x3FF;
    const std::uint32_t level = header >> 10 & 0x3FF;
    const HwpBytes record(rest.take(header >> 20 == 0xFFF ? rest.take_32() : header >> 20));
    if (tag == kParagraphTextTag) {
      last_paragraph_by_level[level] = paragraphs.size();
      paragraphs.push_back(read_hwp_paragraph(record));
    } else if (tag == kControlHeaderTag && last_paragraph_by_level.contains(level)) {
      fill_from_control(record, paragraphs[last_paragraph_by_level[level]]);
    }
  }
  std::string text;
  for (const HwpParagraph& paragraph : paragraphs) {
    if (!text.empty() && !text.ends_with("\n\n")) text += "\n\n";
    for (const std::string& piece : paragraph.pieces) text += piece;
  }
  return text;
}

HwpSummary read_hwp_summary(std::string_view stream) {
  constexpr std::uint32_t kStringType = 0x1F;
  constexpr std::uint32_t kTimeType = 0x40;
  HwpSummary summary;
  std::string created;
  const std::map<std::uint32_t, std::string*> targets = {
      {2, &summary.title}, {4, &summary.author}, {5, &summary.keywords},
      {12, &created},      {13, &summary.date},
  };
  const HwpBytes set = HwpBytes(stream).after(HwpBytes(stream).after(44).take_32());
  HwpBytes entries = set.after(4);
  for (std::uint32_t count = entries.take_32(); count > 0; --count) {
    const auto target = targets.find(entries.take_32());
    const std::uint32_t byte_offset = entries.take_32();
    if (target == targets.end()) continue;
    HwpBytes value = set.after(byte_offset);
    const std::uint32_t type = value.take_32();
    if (type == kTimeType) *target->second = day_of_file_time(value);
    if (type == kStringType) *target->second = value.take_string(value.take_32());
  }
  if (summary.date.empty()) summary.date = created;
  return summary;
}

}  // namespace hanwa
