// Reads MeCab's source files: *.csv, unk.def, matrix.def and char.def.
#include <hanwa/error.h>

#include <algorithm>
#include <set>

#include "io/charset.h"
#include "io/csv.h"
#include "lexicon/mapped_file.h"
#include "mecab/mecab_dictionary.h"
#include "text/fields.h"

namespace hanwa::dicts {
namespace {

namespace fs = std::filesystem;

/// Calls `read(line)` for each line that is not blank, and puts the file and the line before the
/// message of an `Error`. A byte-order mark overrides `charset`.
template <class Read>
void for_each_line(const fs::path& path, const std::string& charset, Read read) {
  const MappedFile file(path);
  const std::string_view marked = charset_of_mark(file.bytes());
  std::string text =
      convert_to_utf8(file.bytes(), marked.empty() ? charset : marked, path.string());
  if (!marked.empty()) text.erase(0, kUtf8Mark.size());
  std::size_t line_number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++line_number;
    try {
      if (!trim(line).empty()) read(line);
    } catch (const Error& error) {
      throw Error(path.string() + ":" + std::to_string(line_number) + ": " + error.what());
    }
  }
}

int number_in(std::string_view field, int least, std::size_t most, int base = 10) {
  const std::optional<int> value = parse_int(trim(field), base);
  if (!value || *value < least || *value > static_cast<int>(most)) {
    throw Error("expected a number from " + std::to_string(least) + " to " + std::to_string(most) +
                ", not \"" + std::string(field) + '"');
  }
  return *value;
}

std::uint16_t id_in(std::string_view field, std::size_t count) {
  return static_cast<std::uint16_t>(number_in(field, 0, count - 1));
}

std::int16_t cost_in(std::string_view field) {
  return static_cast<std::int16_t>(number_in(field, INT16_MIN, INT16_MAX));
}

std::string charset_of(const fs::path& folder) {
  std::string charset = "UTF-8";
  if (!fs::exists(folder / "dicrc")) return charset;
  for_each_line(folder / "dicrc", "ISO-8859-1", [&](std::string_view line) {
    const std::vector<std::string_view> sides = split(line, '=');
    if (sides.size() == 2 && trim(sides[0]) == "config-charset") charset = trim(sides[1]);
  });
  return charset;
}

Matrix read_matrix(const fs::path& path) {
  constexpr std::size_t kMostIds = 20000;
  Matrix matrix;
  for_each_line(path, "UTF-8", [&](std::string_view line) {
    const std::vector<std::string_view> words = split_words(line);
    if (matrix.costs.empty()) {
      if (words.size() != 2) throw Error("expected the numbers of right and left ids");
      matrix.right_id_count = static_cast<std::size_t>(number_in(words[0], 1, kMostIds));
      matrix.left_id_count = static_cast<std::size_t>(number_in(words[1], 1, kMostIds));
      matrix.costs.resize(matrix.right_id_count * matrix.left_id_count);
    } else {
      if (words.size() != 3) throw Error("expected a right id, a left id and a cost");
      matrix.costs[id_in(words[1], matrix.left_id_count) * matrix.right_id_count +
                   id_in(words[0], matrix.right_id_count)] = cost_in(words[2]);
    }
  });
  if (matrix.costs.empty()) throw Error(path.string() + ": the file is empty");
  return matrix;
}

void read_rows(const fs::path& path, const std::string& charset, const Matrix& matrix,
               std::vector<Row>& rows) {
  for_each_line(path, charset, [&](std::string_view line) {
    Row row;
    row.surface = take_csv_field(line);
    if (line.empty()) throw Error("expected surface,left id,right id,cost,features");
    row.left_id = id_in(take_csv_field(line), matrix.left_id_count);
    row.right_id = id_in(take_csv_field(line), matrix.right_id_count);
    row.cost = cost_in(take_csv_field(line));
    row.features = line;
    if (!row.surface.empty()) rows.push_back(std::move(row));  // MeCab skips such a row too.
  });
}

/// Reads char.def, whose lines either define a category or give categories to code points.
class CharDefinitions {
 public:
  void read(std::string_view line) {
    const std::vector<std::string_view> words = split_words(line.substr(0, line.find('#')));
    if (words.empty()) return;
    words[0].starts_with("0x") ? assign(words) : define(words);
  }

  void finish(MecabDictionary& dictionary) const {
    rule_named("SPACE");
    dictionary.categories = names_;
    dictionary.char_rules.assign(kCharRuleCount, rule_named("DEFAULT"));
    for (const auto& [first, last, rule] : ranges_) {
      for (std::size_t c = first; c <= last && c < kCharRuleCount; ++c) {
        dictionary.char_rules[c] = rule;
      }
    }
  }

 private:
  struct Range {
    std::size_t first;
    std::size_t last;
    CharRule rule;
  };

  CharRule rule_named(std::string_view name) const {
    const auto found = std::ranges::find(names_, name);
    if (found == names_.end()) throw Error("char.def lacks the category " + std::string(name));
    return rules_[static_cast<std::size_t>(found - names_.begin())];
  }

  void define(const std::vector<std::string_view>& words) {
    constexpr std::size_t kMostCategories = 17;
    if (words.size() != 4) throw Error("expected a category's name, invoke, group and length");
    if (names_.size() == kMostCategories) throw Error("more than 17 categories");
    const auto id = static_cast<std::uint32_t>(names_.size());
    names_.emplace_back(words[0]);
    rules_.push_back({1U << id, id, id_in(words[3], 16), id_in(words[2], 2), id_in(words[1], 2)});
  }

  void assign(const std::vector<std::string_view>& words) {
    if (words.size() < 2) throw Error("expected a category after the code points");
    const auto code_point = [](std::string_view hex) {
      if (hex.starts_with("0x")) hex.remove_prefix(2);
      return static_cast<std::size_t>(number_in(hex, 0, 0x10FFFF, 16));
    };
    const std::vector<std::string_view> bounds = split(words[0], '.');
    CharRule rule = rule_named(words[1]);
    for (std::size_t i = 2; i < words.size(); ++i)
      rule.categories |= rule_named(words[i]).categories;
    ranges_.push_back({code_point(bounds.front()), code_point(bounds.back()), rule});
  }

  std::vector<std::string> names_;
  std::vector<CharRule> rules_;
  std::vector<Range> ranges_;
};

}  // namespace

MecabDictionary read_source_form(const fs::path& folder) {
  const std::string charset = charset_of(folder);
  MecabDictionary dictionary;
  dictionary.matrix = read_matrix(folder / "matrix.def");

  std::set<fs::path> word_files;  // Sorted, so that every build orders homographs alike.
  for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
    if (file.path().extension() == ".csv") word_files.insert(file.path());
  }
  for (const fs::path& path : word_files) {
    read_rows(path, charset, dictionary.matrix, dictionary.words);
  }
  read_rows(folder / "unk.def", charset, dictionary.matrix, dictionary.unknown_words);

  CharDefinitions definitions;
  for_each_line(folder / "char.def", charset,
                [&](std::string_view line) { definitions.read(line); });
  definitions.finish(dictionary);
  return dictionary;
}

}  // namespace hanwa::dicts
