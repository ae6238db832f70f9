// A MeCab dictionary in memory, read from either of its two forms.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace hanwa::dicts {

struct Row {
  std::string surface;  // For an unknown word, the name of its character category.
  std::uint16_t left_id = 0;
  std::uint16_t right_id = 0;
  std::int16_t cost = 0;
  std::string features;          // CSV
  std::size_t ending_chars = 0;  // At its start, which belong to the verb stem before it.

  bool operator==(const Row&) const = default;
};

struct Matrix {
  std::size_t right_id_count = 0;
  std::size_t left_id_count = 0;
  std::vector<std::int16_t> costs;

  int cost(std::size_t right_id, std::size_t left_id) const {
    return costs[left_id * right_id_count + right_id];
  }
};

/// A character's line of char.def, laid out as in char.bin.
struct CharRule {
  std::uint32_t categories : 18;
  std::uint32_t main_category : 8;
  std::uint32_t length : 4;
  std::uint32_t group : 1;
  std::uint32_t invoke : 1;
};
static_assert(sizeof(CharRule) == 4);

inline constexpr std::size_t kCharRuleCount = 0xFFFF;

struct MecabDictionary {
  std::vector<Row> words;  // By surface; homographs in MeCab's order, which breaks its ties.
  std::vector<Row> unknown_words;
  Matrix matrix;
  std::vector<std::string> categories;
  std::vector<CharRule> char_rules;  // By code point.
};

/// Reads `sys.dic` and its companions if `folder` has them, and else the CSV and `.def` files.
/// All text comes back in UTF-8. Throws `DictionaryError`, with the file and the line.
MecabDictionary read_mecab_dictionary(const std::filesystem::path& folder);

/// The rows of one compiled file, such as `sys.dic`. Throws `Error`.
std::vector<Row> read_compiled_words(const std::filesystem::path& path);

MecabDictionary read_compiled_form(const std::filesystem::path& folder);
MecabDictionary read_source_form(const std::filesystem::path& folder);

}  // namespace hanwa::dicts
