// Zip archives and OLE files, made from their parts.
#include "support/containers.h"

#include <zlib.h>

namespace hanwa::test {
namespace {

constexpr std::size_t kOleSectorBytes = 512;
constexpr std::uint32_t kOleEnd = 0xFFFFFFFE;
constexpr std::uint32_t kOleNone = 0xFFFFFFFF;

std::string padded(std::string bytes, std::size_t size, char filler = '\0') {
  bytes.resize(size, filler);
  return bytes;
}

/// Version 3, with one sector of allocation table and no stream small enough for the mini stream.
class OleWriter {
 public:
  enum class Type : std::uint8_t { folder = 1, stream = 2, root = 5 };

  /// An entry's next sibling, or a folder's first child, is the entry after it.
  void add(const std::string& name, Type type, const std::string& bytes, bool has_sibling) {
    const std::size_t next = directory_.size() / 128 + 1;
    std::string units;
    for (const char c : name) units += {c, '\0'};
    directory_ += padded(units, 64) + little_endian(units.size() + 2, 2) + static_cast<char>(type) +
                  '\1' + little_endian(kOleNone, 4) +
                  little_endian(has_sibling ? next : kOleNone, 4) +
                  little_endian(type == Type::stream ? kOleNone : next, 4) + padded("", 36) +
                  little_endian(store(bytes), 4) + little_endian(bytes.size(), 8);
  }

  std::string finish() {
    const std::size_t directory_start = store(directory_);
    const std::string header = padded("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", 24) +
                               padded(little_endian(0x9'FFFE'0003'003E, 8) + '\6', 20) +
                               little_endian(1, 4) + little_endian(directory_start, 12) +
                               little_endian(kOleEnd, 8) + little_endian(kOleEnd, 12);
    return padded(header, kOleSectorBytes, '\xFF') + padded(table_, kOleSectorBytes, '\xFF') +
           sectors_;
  }

 private:
  /// Returns the first sector.
  std::size_t store(const std::string& bytes) {
    const std::size_t first = table_.size() / 4;
    for (std::size_t at = 0; at < bytes.size(); at += kOleSectorBytes) {
      const bool is_last = at + kOleSectorBytes >= bytes.size();
      table_ += little_endian(is_last ? kOleEnd : table_.size() / 4 + 1, 4);
      sectors_ += padded(bytes.substr(at, kOleSectorBytes), kOleSectorBytes);
    }
    return bytes.empty() ? kOleEnd : first;
  }

  std::string table_ = little_endian(0xFFFFFFFD, 4);  // Sector 0 is the table itself.
  std::string sectors_;
  std::string directory_;
};

}  // namespace

std::string little_endian(std::uint64_t value, std::size_t byte_count) {
  std::string bytes;
  for (; bytes.size() < byte_count; value >>= 8) bytes += static_cast<char>(value & 0xFF);
  return bytes;
}

std::string deflated(std::string_view bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  return packed.substr(2, size - 6);  // Without zlib's header and checksum.
}

std::string zip_of(const Parts& parts) {
  std::string entries;
  std::string directory;
  for (const auto& [name, bytes] : parts) {
    const std::string packed = deflated(bytes);
    const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
    const std::string facts = little_endian(20, 4) + little_endian(Z_DEFLATED, 6) +
                              little_endian(checksum, 4) + little_endian(packed.size(), 4) +
                              little_endian(bytes.size(), 4) + little_endian(name.size(), 4);
    directory.append(padded("PK\1\2", 6)).append(facts).append(10, '\0');
    directory.append(little_endian(entries.size(), 4)).append(name);
    entries.append("PK\3\4").append(facts).append(name).append(packed);
  }
  return entries + directory + padded("PK\5\6", 8) + little_endian(parts.size(), 2) +
         little_endian(parts.size(), 2) + little_endian(directory.size(), 4) +
         little_endian(entries.size(), 6);
}

std::string ole_of(const Parts& streams, const Parts& sections) {
  using Type = OleWriter::Type;
  OleWriter writer;
  writer.add("Root Entry", Type::root, "", false);
  for (const auto& [name, bytes] : streams)
    writer.add(name, Type::stream, bytes, !sections.empty() || name != streams.rbegin()->first);
  if (!sections.empty()) writer.add("BodyText", Type::folder, "", false);
  for (const auto& [name, bytes] : sections)
    writer.add(name, Type::stream, bytes, name != sections.rbegin()->first);
  return writer.finish();
}

std::string docx_of(const std::string& xml, Parts more) {
  more["word/document.xml"] = "<w:document><w:body>" + xml + "</w:body></w:document>";
  return zip_of(more);
}

}  // namespace hanwa::test
