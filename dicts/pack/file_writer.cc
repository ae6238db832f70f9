// Writes the sections of a dictionary as one checked file.
#include "pack/file_writer.h"

#include <hanwa/error.h>

#include <cerrno>
#include <cstring>
#include <fstream>

namespace hanwa::dicts {

FileWriter::FileWriter(Language language, const MecabDictionary& source) {
  header_.magic = kDictionaryMagic;
  header_.version = kDictionaryVersion;
  header_.language = static_cast<std::uint32_t>(language);
  header_.listed_entry_count = static_cast<std::uint32_t>(source.words.size());
}

void FileWriter::set_connections(const Matrix& matrix) {
  header_.right_id_count = static_cast<std::uint32_t>(matrix.right_id_count);
  set(Section::connections, matrix.costs);
}

void FileWriter::set_expansions(const ExpansionPool& pool) {
  set(Section::pieces, pool.expansions().pieces.all());
  set(Section::strings, pool.string_bytes());
}

void seal(std::string& file, Header header) {
  std::size_t at = header.sections.back().byte_offset;
  const std::string_view blocks = blocks_of(file, header);
  for (std::size_t offset = 0; offset < blocks.size(); offset += kBlockBytes) {
    const std::uint64_t checksum = hash_bytes(blocks.substr(offset, kBlockBytes));
    std::memcpy(&file[at], &checksum, sizeof(checksum));
    at += sizeof(checksum);
  }
  for (SectionRecord& section : header.sections)
    section.checksum =
        hash_bytes(std::string_view(file).substr(section.byte_offset, section.byte_count));
  header.file_size = file.size();
  header.checksum = checksum_of(header);
  std::memcpy(file.data(), &header, sizeof(header));
}

void FileWriter::write(const std::filesystem::path& path) const {
  Header header = header_;
  std::string bytes(sizeof(Header), '\0');
  for (std::size_t slot = 0; slot < kSectionSlots; ++slot) {
    bytes.resize((bytes.size() + kSectionAlignment - 1) / kSectionAlignment * kSectionAlignment);
    header.sections[slot] = {bytes.size(), sections_[slot].size(), 0};
    bytes += sections_[slot];
  }
  const std::size_t block_count = (blocks_of(bytes, header).size() + kBlockBytes - 1) / kBlockBytes;
  header.sections.back().byte_count = block_count * sizeof(std::uint64_t);
  bytes.append(header.sections.back().byte_count, '\0');
  seal(bytes, header);

  const std::filesystem::path unfinished = path.string() + ".part";
  std::ofstream file(unfinished, std::ios::binary);
  file << bytes;
  file.close();
  std::error_code error(file ? 0 : errno, std::generic_category());
  if (file) std::filesystem::rename(unfinished, path, error);
  if (!file || error) {
    const std::string reason = error.message();
    std::filesystem::remove(unfinished, error);
    throw DictionaryError(path.string() + ": cannot write the dictionary: " + reason);
  }
}

}  // namespace hanwa::dicts
