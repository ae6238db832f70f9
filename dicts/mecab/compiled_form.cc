// Reads MeCab's compiled files: sys.dic, unk.dic, matrix.bin and char.bin.
#include <hanwa/error.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>

#include "io/charset.h"
#include "lexicon/mapped_file.h"
#include "mecab/mecab_dictionary.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

using Name = std::array<char, 32>;

std::string to_string(const Name& name) { return {name.begin(), std::ranges::find(name, '\0')}; }

/// Reads a file from front to back, never past its end.
class BinaryFile {
 public:
  explicit BinaryFile(const std::filesystem::path& path)
      : name_(path.string()), file_(path), rest_(file_.bytes()) {}

  const std::string& name() const { return name_; }
  std::size_t size() const { return file_.bytes().size(); }

  std::string_view take_bytes(std::size_t byte_count) {
    if (byte_count > rest_.size()) fail("it is truncated");
    const std::string_view bytes = rest_.substr(0, byte_count);
    rest_.remove_prefix(byte_count);
    return bytes;
  }

  template <class T>
  std::vector<T> take_array(std::size_t count) {
    const std::string_view bytes = take_bytes(count * sizeof(T));
    std::vector<T> items(count);
    if (count > 0) std::memcpy(items.data(), bytes.data(), bytes.size());
    return items;
  }

  template <class T>
  T take() {
    return take_array<T>(1)[0];
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(name_ + ": not a usable MeCab file: " + cause);
  }

 private:
  std::string name_;
  MappedFile file_;
  std::string_view rest_;
};

struct DicHeader {
  std::uint32_t masked_size;
  std::uint32_t version;
  std::uint32_t type;
  std::uint32_t entry_count;
  std::uint32_t right_id_count;
  std::uint32_t left_id_count;
  std::uint32_t trie_bytes;
  std::uint32_t token_bytes;
  std::uint32_t feature_bytes;
  std::uint32_t zero;
  Name charset;
};
static_assert(sizeof(DicHeader) == 72);

struct TrieUnit {
  std::int32_t base;
  std::uint32_t check;
};

struct DicToken {
  std::uint16_t left_id;
  std::uint16_t right_id;
  std::uint16_t pos_id;
  std::int16_t cost;
  std::uint32_t feature_offset;
  std::uint32_t unused;
};
static_assert(sizeof(DicToken) == 16);

/// Calls `visit(key, value)` for each key. Surfaces exist only as paths through this byte-wise
/// double array, in which a unit's `check` is its parent's `base`.
template <class Visit>
void for_each_key(const std::vector<TrieUnit>& trie, const BinaryFile& file, Visit visit) {
  constexpr std::size_t kLongestKeyBytes = 1024;
  if (trie.empty()) file.fail("its trie is empty");
  std::vector<std::uint32_t> by_parent(trie.size());
  std::iota(by_parent.begin(), by_parent.end(), 0);
  const auto parent_of = [&](std::uint32_t unit) { return trie[unit].check; };
  std::ranges::stable_sort(by_parent, {}, parent_of);

  std::vector<std::pair<std::int32_t, std::string>> open = {{trie[0].base, ""}};
  for (std::size_t visited = 0; !open.empty(); ++visited) {
    const auto [signed_base, key] = std::move(open.back());
    open.pop_back();
    if (signed_base <= 0 || visited > trie.size() || key.size() > kLongestKeyBytes) {
      file.fail("its trie is damaged");
    }
    const auto base = static_cast<std::uint32_t>(signed_base);
    for (auto child = std::ranges::lower_bound(by_parent, base, {}, parent_of);
         child != by_parent.end() && parent_of(*child) == base; ++child) {
      const std::uint32_t unit = *child;
      if (unit - base > 256 || open.size() > trie.size()) file.fail("its trie is damaged");
      if (unit == base) {
        visit(key, ~static_cast<std::uint32_t>(trie[unit].base));
      } else {
        open.emplace_back(trie[unit].base, key + static_cast<char>(unit - base - 1));
      }
    }
  }
}

}  // namespace

std::vector<Row> read_compiled_words(const std::filesystem::path& path) {
  constexpr std::uint32_t kSizeMask = 0xEF718F77;
  constexpr std::uint32_t kVersion = 102;
  BinaryFile file(path);
  const auto header = file.take<DicHeader>();
  if (header.version != kVersion) file.fail("it is not a dictionary of version 102");
  if ((header.masked_size ^ kSizeMask) != file.size()) file.fail("it is truncated or damaged");
  const auto trie = file.take_array<TrieUnit>(header.trie_bytes / sizeof(TrieUnit));
  const auto tokens = file.take_array<DicToken>(header.token_bytes / sizeof(DicToken));
  const std::string_view features = file.take_bytes(header.feature_bytes);

  const std::string charset = to_string(header.charset);
  const bool is_utf8 = charset.starts_with("utf") || charset.starts_with("UTF");
  const auto decode = [&](std::string_view text) {
    if (!is_utf8) return convert_to_utf8(text, charset, file.name());
    if (find_invalid_utf8(text) != std::string_view::npos) file.fail("it has invalid UTF-8");
    return std::string(text);
  };

  std::vector<Row> rows;
  for_each_key(trie, file, [&](const std::string& key, std::uint32_t value) {
    const std::size_t first = value >> 8;
    const std::size_t end = first + (value & 0xFF);
    if (end > tokens.size() || rows.size() > tokens.size()) file.fail("its trie is damaged");
    for (std::size_t i = first; i < end; ++i) {
      const DicToken& token = tokens[i];
      const std::size_t nul = features.find('\0', token.feature_offset);
      if (nul == std::string_view::npos) file.fail("an entry's features lie outside it");
      rows.push_back({decode(key), token.left_id, token.right_id, token.cost,
                      decode(features.substr(token.feature_offset, nul - token.feature_offset))});
    }
  });
  if (rows.size() != header.entry_count) file.fail("its trie does not hold all its entries");
  return rows;
}

MecabDictionary read_compiled_form(const std::filesystem::path& folder) {
  MecabDictionary dictionary;
  dictionary.words = read_compiled_words(folder / "sys.dic");
  dictionary.unknown_words = read_compiled_words(folder / "unk.dic");

  BinaryFile matrix_file(folder / "matrix.bin");
  Matrix& matrix = dictionary.matrix;
  matrix.right_id_count = matrix_file.take<std::uint16_t>();
  matrix.left_id_count = matrix_file.take<std::uint16_t>();
  matrix.costs = matrix_file.take_array<std::int16_t>(matrix.right_id_count * matrix.left_id_count);

  BinaryFile char_file(folder / "char.bin");
  for (const Name& name : char_file.take_array<Name>(char_file.take<std::uint32_t>())) {
    dictionary.categories.push_back(to_string(name));
  }
  dictionary.char_rules = char_file.take_array<CharRule>(kCharRuleCount);
  return dictionary;
}

}  // namespace hanwa::dicts
