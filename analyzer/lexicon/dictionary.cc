// A compiled dictionary: immutable, memory-mapped and shared between threads.
#include "lexicon/dictionary.h"

#include <hanwa/error.h>

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "text/fields.h"

namespace hanwa {

void throw_inconsistent_dictionary() {
  throw DictionaryError(
      "a dictionary's tables contradict each other; run `hanwa dict build` again");
}

std::uint64_t checksum_of(const Header& header) {
  return hash_bytes({reinterpret_cast<const char*>(&header), offsetof(Header, checksum)});
}

std::string_view blocks_of(std::string_view file, const Header& header) {
  const std::size_t first = header.sections.front().byte_offset;
  return file.substr(first, header.sections.back().byte_offset - first);
}

Dictionary::Dictionary(const std::filesystem::path& path, TagClassifier word_class_of)
    : path_(path), file_(path) {
  const std::string_view file = file_.bytes();
  if (!file.starts_with(std::string_view(kDictionaryMagic.data(), kDictionaryMagic.size()))) {
    fail("not a hanwa dictionary");
  }
  if (file.size() < sizeof(Header)) fail("truncated within its header");
  std::memcpy(&header_, file.data(), sizeof(Header));
  if (header_.version != kDictionaryVersion) {
    fail("format version " + std::to_string(header_.version) + ", but this hanwa reads version " +
         std::to_string(kDictionaryVersion));
  }
  if (header_.checksum != checksum_of(header_)) fail("damaged header");
  if (header_.file_size != file.size()) {
    fail(std::string(file.size() < header_.file_size ? "truncated: " : "damaged: ") +
         std::to_string(file.size()) + " bytes instead of " + std::to_string(header_.file_size));
  }
  if (language() != Language::korean && language() != Language::japanese) fail("unknown language");
  if (header_.right_id_count == 0) fail("damaged: no connection costs");
  for (const SectionRecord& record : header_.sections) {
    if (record.byte_offset % kSectionAlignment != 0 || record.byte_offset > file.size() ||
        record.byte_count > file.size() - record.byte_offset) {
      fail("damaged: a section lies outside the file");
    }
  }
  for (const std::string_view name : split_lines(bytes(Section::tags))) {
    tags_.push_back({std::string(name), word_class_of(name)});
  }
  verified_blocks_ = std::vector<std::atomic<bool>>(
      unchecked_table<std::uint64_t>(Section::block_checksums).size());
}

std::uint64_t Dictionary::fingerprint() const {
  Header bare = header_;
  const auto additions =
      std::span(bare.sections).subspan(static_cast<std::size_t>(Section::syllable_words) + 1);
  bare.file_size = additions.front().byte_offset;
  std::ranges::fill(additions, SectionRecord{bare.file_size, 0, hash_bytes({})});
  return checksum_of(bare);
}

std::string_view Dictionary::unchecked_bytes(Section section) const {
  const SectionRecord& record = header_.sections[static_cast<std::size_t>(section)];
  return file_.bytes().substr(record.byte_offset, record.byte_count);
}

std::string_view Dictionary::bytes(Section section) const {
  const auto slot = static_cast<std::size_t>(section);
  const std::string_view content = unchecked_bytes(section);
  if (!verified_[slot]) {
    if (hash_bytes(content) != header_.sections[slot].checksum) {
      fail("damaged: wrong checksum in section " + std::to_string(slot));
    }
    if (section == Section::entries) check_ids(table_in<Entry>(content).all());
    verified_[slot] = true;
  }
  return content;
}

std::size_t Dictionary::left_id_count() const {
  return header_.sections[static_cast<std::size_t>(Section::connections)].byte_count /
         sizeof(std::int16_t) / header_.right_id_count;
}

void Dictionary::check_ids(std::span<const Entry> entries) const {
  const auto last_left = static_cast<int>(std::min<std::size_t>(left_id_count(), 1 << 16)) - 1;
  const auto last_right =
      static_cast<int>(std::min<std::size_t>(header_.right_id_count, 1 << 16)) - 1;
  int room = last_left;  // Negative if any id is too large.
  for (const Entry& entry : entries)
    room |= (last_left - entry.left_id) | (last_right - entry.right_id);
  if (room < 0) fail("damaged: an entry has no connection costs");
}

void Dictionary::verify() const {
  for (std::size_t slot = 0; slot < kSectionSlots; ++slot) bytes(static_cast<Section>(slot));
}

void Dictionary::verify_words() const {
  for (const Section section : {Section::states, Section::keys, Section::entries, Section::pieces})
    bytes(section);
  has_verified_words_ = true;
}

bool Dictionary::needs_spot_checks(std::size_t char_count) const {
  constexpr std::size_t kMostChars = 1000;  // From here on, testing all at once is quicker.
  if (has_verified_words_) return false;
  if (!verified_blocks_.empty() && (spot_checked_chars_ += char_count) <= kMostChars) return true;
  verify_words();
  return false;
}

void Dictionary::spot_check_entries(std::span<const Entry> entries) const {
  for (const Entry& entry : entries) spot_check(Section::entries, entry);
  check_ids(entries);
}

std::string_view Dictionary::string_at(Section section, std::uint32_t offset) const {
  const std::string_view text = StringTable(unchecked_bytes(section))[offset];
  if (offset != 0) verify_blocks(section, {text.data(), text.size() + 1});
  return text;
}

void Dictionary::verify_blocks(Section section, std::string_view range) const {
  if (verified_[static_cast<std::size_t>(section)]) return;
  if (verified_blocks_.empty()) return void(bytes(section));
  const std::string_view blocks = blocks_of(file_.bytes(), header_);
  const auto offset = static_cast<std::size_t>(range.data() - blocks.data());
  const Table<std::uint64_t> checksums = table<std::uint64_t>(Section::block_checksums);
  if (offset >= blocks.size() || range.size() > blocks.size() - offset)
    throw_inconsistent_dictionary();
  for (std::size_t block = offset / kBlockBytes; block * kBlockBytes < offset + range.size();
       ++block) {
    const std::uint64_t checksum = checksums[block];
    if (verified_blocks_[block]) continue;
    if (hash_bytes(blocks.substr(block * kBlockBytes, kBlockBytes)) != checksum)
      fail("damaged: wrong checksum in block " + std::to_string(block));
    verified_blocks_[block] = true;
  }
}

void Dictionary::fail(const std::string& cause) const {
  throw DictionaryError(path_.string() + ": " + cause +
                        "; install it again, or make it with `hanwa dict build`");
}

}  // namespace hanwa
