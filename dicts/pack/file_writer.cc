// Writes the sections of a dictionary as one checked file.
#include "pack/file_writer.h"

#include <hanwa/error.h>

#include <cerrno>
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

void FileWriter::set_recipes(const RecipePool& pool) {
  set(Section::pieces, pool.recipes().pieces.all());
  set(Section::strings, pool.string_bytes());
}

void FileWriter::write(const std::filesystem::path& path) const {
  Header header = header_;
  std::string bytes(sizeof(Header), '\0');
  for (std::size_t slot = 0; slot < kSectionSlots; ++slot) {
    bytes.resize((bytes.size() + kSectionAlignment - 1) / kSectionAlignment * kSectionAlignment);
    header.sections[slot] = {bytes.size(), sections_[slot].size(), hash_bytes(sections_[slot])};
    bytes += sections_[slot];
  }
  header.file_size = bytes.size();
  header.fingerprint = fingerprint_of(header);
  bytes.replace(0, sizeof(Header), reinterpret_cast<const char*>(&header), sizeof(Header));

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
