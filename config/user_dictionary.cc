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

bool is_mecab_row(const std::vector<std::string>& fields) {
  const auto is_number = [](const std::string& field) {
    return field.empty() || field == "*" || parse_int(field);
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
    : language_(language),
      finder_(make_finder(options, language, Vocabulary::tuned)),
      entry_maker_(*finder_, options.normalize) {}

bool UserDictionaryReader::is_tag(std::string_view name) const {
  return std::ranges::any_of(finder_->lexicon().tags().all(),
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

/// The longest tag that the first of `levels` make up. Users invent labels, such as カスタム名詞,
/// and subdivisions of their own.
std::string UserDictionaryReader::known_tag_in(std::span<const std::string> levels) const {
  std::string tag;
  for (const std::string& level : levels) {
    const std::string longer = (tag.empty() ? "" : tag + ',').append(level);
    if (level.empty() || level == "*" || !is_tag(longer)) break;
    tag = longer;
  }
  return tag;
}

/// `surface,segments,readings,part of speech`
UserWord UserDictionaryReader::from_kuromoji(std::vector<std::string> fields) const {
  UserWord word{.surface = join(split_words(fields[0]), ""),
                .reading = join(split_words(fields[2]), ""),
                .parts = to_strings(split_words(fields[1]))};
  // Whatever the label, Kuromoji treats the word as a noun.
  for (std::string& field : fields) field = std::string(without_comment(field));
  if (fields[3].starts_with("名詞")) word.pos = known_tag_in(std::span(fields).subspan(3));
  return word;
}

/// `surface,left id,right id,cost,features...`, with the features of IPADIC, UniDic or
/// mecab-ko-dic.
UserWord UserDictionaryReader::from_mecab(std::vector<std::string> fields) const {
  constexpr std::size_t kFirstFeature = 4;
  constexpr std::size_t kLeastUnidicFeatures = 17;
  fields.back() = std::string(without_comment(fields.back()));
  const bool is_long = fields.size() >= kFirstFeature + kLeastUnidicFeatures;
  fields.resize(kFirstFeature + kLeastUnidicFeatures);
  const std::span<std::string> features = std::span(fields).subspan(kFirstFeature);
  std::ranges::replace(features, "*", "");
  UserWord word{.surface = fields[0]};
  if (language_ == Language::korean) {
    word.pos = known_tag_in(features.first(1));
    if (features[3] != word.surface) word.reading = features[3];
    for (const std::string_view part : split(features[7], '+')) {
      if (!part.empty()) word.parts.emplace_back(part.substr(0, part.find('/')));
    }
    if (features[4] == "Inflect" && !word.parts.empty()) {
      const bool is_conjugated = is_predicate(word_class_of(features[5]));
      return {word.parts[0] + (is_conjugated ? "다" : ""), features[5]};
    }
    return word;
  }
  word.pos = known_tag_in(features.first(4));
  if (word.pos.empty() && features[0] == word.surface && is_tag(features[1])) {
    throw ConfigError(
        "this is a row of Sudachi's; remove its fifth field, and give IPADIC's features");
  }
  const bool is_unidic = is_long && !features[10].empty();
  const std::string& base = features[is_unidic ? 10 : 6];
  if (!features[4].empty() && !base.empty()) return {base, word.pos};  // One form of a verb.
  if (base != word.surface) word.base = base;
  word.reading = features[is_unidic ? 6 : 7];
  return word;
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
  return language_ == Language::korean && pieces.size() > 1 && !pieces[0].empty() &&
         std::none_of(pieces.begin() + 1, pieces.end(), [&](std::string_view piece) {
           return piece.empty() || is_tag(piece) || pieces[0].starts_with(piece);
         });
}

/// Only the two formats of fields can hold ` #` in a word, so they are tried first.
UserWord UserDictionaryReader::parse(std::string_view line) const {
  const std::vector<std::string> row = trimmed_fields(line);
  if (is_kuromoji_row(row)) return from_kuromoji(row);
  if (is_mecab_row(row) && without_comment(row[0]) == row[0]) return from_mecab(row);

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
