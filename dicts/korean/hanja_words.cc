// How whole words in hanja are read, where the readings of their characters do not tell.
#include "korean/hanja_words.h"

#include <hanwa/error.h>

#include "korean/hangul.h"
#include "korean/hanja.h"
#include "lexicon/mapped_file.h"
#include "text/fields.h"
#include "text/normalizer.h"
#include "text/utf8.h"

namespace hanwa::dicts {

HanjaWords::HanjaWords(std::span<const KoDicRow> rows, const std::filesystem::path& list) {
  for (const KoDicRow& row : rows) {
    if (row.tag != korean::tag("NNG") && row.tag != korean::tag("NNP")) continue;
    add(row.normal_surface, row.reading, true);
    compound_counts_.try_emplace(row.surface);
    for (const Morph& part : row.morphs) ++compound_counts_[part.form];
  }
  if (list.empty()) return;
  const MappedFile file(list);
  Normalizer normalizer({});
  std::size_t line_number = 0;
  for (const std::string_view line : split_lines(file.bytes())) {
    ++line_number;
    if (line.starts_with('#')) licence_.append(trim(line.substr(1))) += '\n';
    if (trim(line).empty() || line.starts_with('#')) continue;
    const std::vector<std::string_view> fields = split(line, ':');
    if (fields.size() < 2 || find_invalid_utf8(line) != std::string_view::npos) {
      throw DictionaryError(list.string() + ':' + std::to_string(line_number) +
                            ": not a line of the form reading:hanja: in UTF-8");
    }
    add(std::u32string(normalizer.normalize(fields[1])), to_utf32(fields[0]), false);
  }
}

void HanjaWords::add(const std::u32string& hanja, const std::u32string& reading, bool is_listed) {
  if (hanja.size() < 2 || hanja.size() != reading.size() || !std::ranges::all_of(hanja, is_han) ||
      !std::ranges::all_of(reading, is_syllable)) {
    return;
  }
  Word& word = words_[hanja];
  word.readings.insert(korean::spell_reading(reading));
  word.is_listed |= is_listed;
  readings_.insert(reading);
}

/// The costs do not tell which reading is in use, but more words are built on that one: 곤란.
std::size_t HanjaWords::use_of(const std::u32string& reading) const {
  const auto found = compound_counts_.find(reading);
  return found == compound_counts_.end() ? 0 : found->second;
}

void HanjaWords::add_spellings(std::span<const korean::HanjaReading> usual,
                               SpellingLists& lists) const {
  for (const auto& [hanja, word] : words_) {
    const bool is_regular = word.readings == std::set{korean::read_by_character(usual, hanja)};
    for (const std::u32string& reading : word.readings) {
      // The analyzer cuts 李舜臣 in two, but not 이순신.
      const bool is_cut = !word.is_listed && hanja.size() > 2 && compound_counts_.contains(reading);
      if (!is_regular || is_cut) lists[to_utf8(reading)].insert(to_utf8(hanja));
    }
  }
}

SpellingLists HanjaWords::irregular_readings(std::span<const korean::HanjaReading> usual) const {
  SpellingLists lists;
  for (const auto& [hanja, word] : words_) {
    const std::u32string regular = korean::read_by_character(usual, hanja);
    const std::u32string& commonest = *std::ranges::max_element(
        word.readings, {}, [&](const std::u32string& reading) { return use_of(reading); });
    if (!word.readings.contains(regular) || use_of(commonest) > 2 * use_of(regular))
      lists[to_utf8(hanja)] = {to_utf8(commonest)};
  }
  return lists;
}

}  // namespace hanwa::dicts
