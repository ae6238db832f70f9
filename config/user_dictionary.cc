// Reads user dictionaries: our own lines, and Nori's, Kuromoji's and MeCab's.
#include "user_dictionary.h"

#include <hanwa/error.h>

#include "io/csv.h"
#include "keys.h"
#include "lexicon/tag_pattern.h"
#include "text/fields.h"
#include "text/nearest.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::config {
namespace {

std::vector<std::string> to_strings(const std::vector<std::string_view>& views) {
  return {views.begin(), views.end()};
}

std::string with_plain_spaces(std::string_view line) {
  std::string text(line);
  for (const std::string_view space : {"\u3000", "\u00A0"}) {
    for (std::size_t at = 0; (at = text.find(space, at)) != std::string::npos;) {
      text.replace(at, space.size(), " ");
    }
  }
  return text;
}

/// A `#` after a space starts a comment, and as in Nori so does one between Hangul and more text.
/// C# is a word.
std::string_view without_comment(std::string_view line) {
  char32_t last = 0;
  for (std::size_t at = 0; at < line.size();) {
    const auto [c, byte_count] = decode_at(line, at);
    if (c == '#' && (is_space(last) || (is_hangul(last) && at + 1 < line.size()))) {
      return trim(line.substr(0, at));
    }
    last = c;
    at += byte_count;
  }
  return trim(line);
}

bool starts_with_digit(std::string_view text) {
  return !text.empty() && is_digit(static_cast<unsigned char>(text[0]));
}

/// With the empty last field, which `split_csv` leaves out.
std::vector<std::string> trimmed_fields(std::string_view line) {
  std::vector<std::string> fields = split_csv(line);
  if (line.ends_with(',')) fields.emplace_back();
  for (std::string& field : fields) field = std::string(trim(field));
  return fields;
}

/// Its ids and cost are not used, so they may be as a spreadsheet writes them: 1.285E+03.
bool is_mecab_row(const std::vector<std::string>& fields) {
  const auto is_number = [](const std::string& field) {
    return field == "*" || field.find_first_not_of("0123456789+-.Ee") == std::string::npos;
  };
  return fields.size() > 4 && std::all_of(&fields[1], &fields[4], is_number) &&
         !starts_with_digit(fields[4]);
}

bool is_kuromoji_row(const std::vector<std::string>& fields) {
  return fields.size() >= 4 && join(split_words(fields[0]), "") == join(split_words(fields[1]), "");
}

/// True for 1,000원.
bool has_commas_only_in_numbers(std::string_view line) {
  const std::vector<std::string_view> pieces = split(line, ',');
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    const std::string_view before = pieces[i - 1];
    if (before.empty() || !starts_with_digit(before.substr(before.size() - 1)) ||
        !starts_with_digit(pieces[i])) {
      return false;
    }
  }
  return true;
}

/// True for 바다 after 바닷가, but not for 동사, a part of speech, after 킹받다.
bool may_be_respelt_part(std::string_view item, std::string_view surface) {
  const char32_t first = decode_at(item, 0).value;
  return is_hangul(first) && (first == decode_at(surface, 0).value || !item.ends_with("사"));
}

void set_field(UserWord& word, std::string_view key, std::string_view value) {
  const auto* field = std::ranges::find(kUserWordKeys, key, &Named<std::string UserWord::*>::name);
  if (key == "parts") {
    word.parts = to_strings(split(value, '+'));
  } else if (field != kUserWordKeys.end() && key != "surface") {
    word.*field->value = value;
  } else {
    throw ConfigError(unknown_name_message("field", key, {"pos", "base", "reading", "parts"}));
  }
}

}  // namespace

UserDictionaryReader::UserDictionaryReader(const Options& options, Language language)
    : rules_(&rules_for(language)),
      dictionary_(require_dictionary(options, language)),
      entry_maker_(dictionary_, options.normalize) {}

bool UserDictionaryReader::is_tag(std::string_view name) const {
  return std::ranges::any_of(dictionary_->tags(),
                             [&](const Tag& tag) { return specificity(name, tag) > 0; });
}

/// `surface [pos] [key=value]...`, or Nori's `surface [part]...`.
UserWord UserDictionaryReader::from_words(std::string_view line) const {
  const std::vector<std::string_view> words = split_words(line);
  UserWord word{.surface = std::string(words.at(0))};
  for (const std::string_view item : std::span(words).subspan(1)) {
    const bool is_in_surface = word.surface.find(item) != std::string::npos;
    const std::size_t equals = item.find('=');
    if (!is_in_surface && equals != std::string_view::npos) {
      set_field(word, item.substr(0, equals), item.substr(equals + 1));
    } else if (!is_in_surface &&
               (is_tag(item) || (words.size() == 2 && !may_be_respelt_part(item, word.surface)))) {
      word.pos = item;
    } else {
      word.parts.emplace_back(item);
    }
  }
  return word;
}

/// `surface,segments,readings,part of speech`
UserWord UserDictionaryReader::from_kuromoji(std::vector<std::string> fields) const {
  UserWord word{.surface = join(split_words(fields[0]), ""),
                .reading = join(split_words(fields[2]), ""),
                .parts = to_strings(split_words(fields[1]))};
  // Whatever the label, Kuromoji treats the word as a noun.
  for (std::string& field : fields) field = std::string(without_comment(field));
  if (fields[3].starts_with("名詞"))
    word.pos = known_tag_in(std::span(fields).subspan(3), dictionary_->tags());
  return word;
}

/// `surface,left id,right id,cost,features...`, with the features of IPADIC, UniDic or
/// mecab-ko-dic.
UserWord UserDictionaryReader::from_mecab(std::vector<std::string> fields) const {
  constexpr std::size_t kFirstFeature = 4;
  fields.back() = std::string(without_comment(fields.back()));
  std::vector<std::string> features(fields.begin() + kFirstFeature, fields.end());
  std::ranges::replace(features, "*", "");
  return rules_->user_word_of(fields[0], std::move(features), dictionary_->tags());
}

/// True if the commas in `line` belong to a word or a tag, and part no fields.
bool UserDictionaryReader::has_no_fields(std::string_view line) const {
  if (has_commas_only_in_numbers(line)) return true;
  const std::vector<std::string_view> words = split_words(line);
  if (words[0].find(',') == std::string_view::npos &&
      (is_tag(words[1]) || line.find('=') != std::string_view::npos)) {
    return true;
  }
  // Nori takes any word, such as 네,아니오. But 세종시,NNP and 세종시,세종,시 are no words.
  const std::vector<std::string_view> pieces = split(words[0], ',');
  return rules_->user_words_may_have_commas() && pieces.size() > 1 && !pieces[0].empty() &&
         std::none_of(pieces.begin() + 1, pieces.end(), [&](std::string_view piece) {
           return piece.empty() || is_tag(piece) || pieces[0].starts_with(piece);
         });
}

/// Only the two formats of fields can hold ` #` in a word, so they are tried first, also
/// with the other separators of spreadsheets.
UserWord UserDictionaryReader::parse(std::string_view line) const {
  constexpr std::size_t kLeastCells = 10;  // Fewer tabs may only align our own line.
  for (const char separator : {',', '\t', ';'}) {
    const std::vector<std::string> row = trimmed_fields(join(split(line, separator), ","));
    if (is_kuromoji_row(row)) return from_kuromoji(row);
    if (is_mecab_row(row) && (separator == ',' || row.size() >= kLeastCells) &&
        without_comment(row[0]) == row[0])
      return from_mecab(row);
  }
  if (line.starts_with('"') && line.find('"', 1) == std::string_view::npos) {
    throw ConfigError("a quote is not closed on its line");
  }

  // A spreadsheet pads a short row with commas, and quotes a cell that has one.
  line = without_comment(line);
  line = trim(line.substr(0, line.find_last_not_of(", ") + 1));
  const std::vector<std::string> fields = split_csv(line);
  const std::string_view cell = fields.size() == 1 ? trim(fields[0]) : line;
  if (cell.empty()) throw ConfigError("the line has no word");
  if (fields.size() == 1 && line.ends_with('"')) return from_words(cell);
  if (fields.size() == 1 || has_no_fields(line)) return from_words(line);
  if (fields.size() >= 4) {
    throw ConfigError("the segments \"" + fields[1] + "\" do not spell \"" + fields[0] + '"');
  }
  throw ConfigError(
      "a line with commas needs Kuromoji's four fields (surface,segments,readings,"
      "part of speech) or MeCab's (surface,id,id,cost,features)");
}

UserWord UserDictionaryReader::read_line(std::string_view line) {
  UserWord word = parse(trim(with_plain_spaces(line)));
  check(word);
  return word;
}

std::vector<UserWord> UserDictionaryReader::read_file(const NamedText& file) {
  std::vector<UserWord> words;
  read_lines(file, [&](std::string_view line) {
    UserWord word = read_line(line);
    if (words.empty() || word != words.back()) words.push_back(std::move(word));
  });
  return words;
}

}  // namespace hanwa::config
