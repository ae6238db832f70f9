// Builds the sections of a Japanese dictionary.
#include "japanese/compile.h"

#include <hanwa/error.h>

#include <bit>
#include <map>
#include <set>

#include "japanese/conjugations.h"
#include "japanese/search_tables.h"
#include "pack/connection_ids.h"
#include "segment/languages.h"
#include "text/folding.h"
#include "text/normalizer.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

using Rows = std::vector<const IpadicRow*>;

/// The three runs of an `EntryRange`.
struct KeyRows {
  Rows added;
  Rows listed;
  Rows retired;
};

/// True if `row` can never beat one of `earlier`, which would also win a tie.
bool is_outpriced(const IpadicRow& row, const Rows& earlier) {
  return std::ranges::any_of(earlier, [&](const IpadicRow* other) {
    return other->row->left_id == row.row->left_id && other->row->right_id == row.row->right_id &&
           other->row->cost <= row.row->cost;
  });
}

std::uint64_t expected_use_of(std::u32string_view key, const KeyRows& key_rows) {
  std::uint64_t use = 0;
  for (const Rows* rows : {&key_rows.added, &key_rows.listed}) {
    for (const IpadicRow* row : *rows) use += expected_word_use(key, row->row->cost);
  }
  return use;
}

/// The pieces of a row, which may start with the ending of a verb that is stored as its stem.
std::vector<DraftPiece> with_ending(DraftPiece piece, const Row& row) {
  if (row.ending_chars == 0) return {piece};
  const std::size_t rest = to_utf32(row.surface).size() - row.ending_chars;
  const DraftPiece ending{.tag = piece.tag, .chars_after = rest, .role = Role::ending};
  piece.chars_before = row.ending_chars;
  return rest == 0 ? std::vector{ending} : std::vector{ending, piece};
}

class JapaneseCompiler {
 public:
  explicit JapaneseCompiler(const MecabDictionary& source)
      : source_(&source),
        words_(source.words.begin(), source.words.end()),
        unknown_words_(source.unknown_words.begin(), source.unknown_words.end()) {
    for (const std::vector<IpadicRow>* rows : {&words_, &unknown_words_}) {
      for (const IpadicRow& row : *rows) ids_by_tag_[row.tag].vote(*row.row, false);
    }
    for (const auto& [tag, ids] : ids_by_tag_) tags_.push_back(tag);
    if (tags_.size() > UINT16_MAX) throw DictionaryError("more than 65,535 parts of speech");
    for (const IpadicRow& row : words_) {
      if (word_class_of(row.tag) == WordClass::common_noun) nouns_.insert(row.row->surface);
    }
  }

  void write(FileWriter& writer) {
    write_words(writer);
    write_char_classes(writer);
    std::vector<TagIds> tag_ids;
    for (const auto& [tag, ids] : ids_by_tag_) tag_ids.push_back(ids.winner());
    writer.set(Section::tags, join(tags_, "\n"));
    writer.set(Section::tag_ids, tag_ids);
    writer.set(Section::conjugations,
               conjugations_of(
                   words_, [&](const std::string& tag) { return id_of(tag); }, expansions_));
    writer.set_connections(source_->matrix);
    writer.set(Section::entries, entries_);
    writer.set(Section::features, features_);
    writer.set(Section::feature_strings, feature_strings_.bytes());
    writer.set_expansions(expansions_);
  }

 private:
  std::uint16_t id_of(const std::string& tag) const {
    return static_cast<std::uint16_t>(std::ranges::lower_bound(tags_, tag) - tags_.begin());
  }

  void write_words(FileWriter& writer) {
    std::map<std::u32string, KeyRows> by_key;
    for (const IpadicRow& row : words_) {
      const std::u32string key = to_utf32(row.row->surface);
      KeyRows& key_rows = by_key[key];
      (is_outpriced(row, key_rows.listed) ? key_rows.retired : key_rows.listed).push_back(&row);

      // Aliases for Ａ or １ would cut Latin words and numbers into single characters.
      const std::u32string alias = folding_.fold(normalizer_.normalize(row.row->surface));
      if (alias == key || row.row->ending_chars > 0 ||
          std::ranges::all_of(alias, is_foreign_letter) || std::ranges::any_of(alias, is_space) ||
          alias.size() > kMaxKeyChars) {
        continue;
      }
      Rows& added = by_key[alias].added;
      if (!is_outpriced(row, added)) added.push_back(&row);
    }
    std::vector<std::u32string> keys;
    std::vector<const KeyRows*> rows;
    std::vector<std::uint64_t> uses;
    for (auto& [key, key_rows] : by_key) {
      std::erase_if(key_rows.added, [&listed = key_rows.listed](const IpadicRow* alias) {
        return is_outpriced(*alias, listed);
      });
      keys.push_back(key);
      rows.push_back(&key_rows);
      uses.push_back(expected_use_of(key, key_rows));
    }
    // The entries of frequent keys lie together, and so stay in the cache.
    std::vector<japanese::EntryRange> ranges(keys.size());
    for (const std::size_t i : order_by_use(uses)) ranges[i] = add_entries(keys[i], *rows[i]);
    std::set<std::uint16_t> unknown_right_ids;
    for (const Row& row : source_->unknown_words) unknown_right_ids.insert(row.right_id);
    const std::vector<std::uint16_t> advantages = advantages_of(source_->matrix);
    writer.set(Section::advantages, advantages);
    write_automaton(keys, uses, ranges,
                    {source_->matrix, advantages, entries_, keys, ranges, unknown_right_ids},
                    writer);
  }

  japanese::EntryRange add_unknown_words(const std::string& category) {
    const auto rows_of = [&](std::string_view name) {
      Rows rows;
      for (const IpadicRow& row : unknown_words_) {
        if (row.row->surface == name) rows.push_back(&row);
      }
      return rows;
    };
    // IPADIC takes an unlisted symbol for a verbal noun; it is better taken for a symbol.
    if (category == "SYMBOL" && !rows_of("DEFAULT").empty()) {
      return add_entries({}, {.added = rows_of("DEFAULT"), .retired = rows_of(category)});
    }
    return add_entries({}, {.listed = rows_of(category)});
  }

  void write_char_classes(FileWriter& writer) {
    std::vector<japanese::EntryRange> by_category;
    for (const std::string& category : source_->categories) {
      by_category.push_back(add_unknown_words(category));
    }
    std::vector<japanese::CharClass> classes;
    std::vector<std::uint8_t> class_ids;
    std::map<std::uint32_t, std::size_t> id_by_rule;
    for (const CharRule rule : source_->char_rules) {
      const auto [found, is_new] =
          id_by_rule.try_emplace(std::bit_cast<std::uint32_t>(rule), classes.size());
      if (is_new) {
        classes.push_back({rule.categories, by_category[rule.main_category],
                           static_cast<std::uint8_t>(rule.invoke),
                           static_cast<std::uint8_t>(rule.group),
                           static_cast<std::uint8_t>(rule.length), 0});
      }
      if (found->second > UINT8_MAX) throw DictionaryError("char.def has over 256 kinds of line");
      class_ids.push_back(static_cast<std::uint8_t>(found->second));
    }
    writer.set(Section::char_classes, classes);
    writer.set(Section::char_class_ids, class_ids);
  }

  japanese::EntryRange add_entries(const std::u32string& key, const KeyRows& key_rows) {
    const auto first = static_cast<std::uint32_t>(entries_.size());
    const auto add = [&](const Rows& rows) {
      if (rows.size() > UINT8_MAX) {
        throw DictionaryError("more than 255 entries for \"" + rows[0]->row->surface + '"');
      }
      for (const IpadicRow* row : rows) add_entry(*row, &rows == &key_rows.added);
      return static_cast<std::uint8_t>(rows.size());
    };
    return {first, add(key_rows.added), add(key_rows.listed), add(key_rows.retired),
            static_cast<std::uint8_t>(key.size())};
  }

  /// 與える has the alias 与える, which must not hand the old spelling to text that has the new.
  std::string alias_base_of(const IpadicRow& row) {
    std::u32string base(normalizer_.normalize(row.base));
    for (char32_t& c : base) c = is_han(c) ? folding_.fold(c) : c;
    return to_utf8(base);
  }

  void add_entry(const IpadicRow& row, bool is_alias) {
    const std::string base = is_alias ? alias_base_of(row) : row.base;
    DraftPiece piece{.tag = id_of(row.tag)};
    if (row.base != row.row->surface) piece.base = base;
    // IPADIC lists some する verbs whole, and their noun must still find them: 愛 in 愛する.
    if (const std::string_view suru = "する";
        row.conjugation_type.starts_with("サ変") && base.ends_with(suru)) {
      const std::string noun = base.substr(0, base.size() - suru.size());
      if (nouns_.contains(noun)) piece.variant = noun;
    }
    entries_.push_back(expansions_.add({{},
                                        {row.row->left_id, row.row->right_id, row.row->cost, 0, 0},
                                        with_ending(piece, *row.row)}));
    features_.push_back({feature_strings_.add(row.grammar), feature_strings_.add(row.words)});
  }

  const MecabDictionary* source_;
  std::vector<IpadicRow> words_;
  std::vector<IpadicRow> unknown_words_;
  std::map<std::string, TagIdPoll> ids_by_tag_;
  std::vector<std::string> tags_;
  std::set<std::string_view> nouns_;
  Normalizer normalizer_{{}};
  Folding folding_{{}};
  std::vector<Entry> entries_;
  std::vector<japanese::Features> features_;
  ExpansionPool expansions_;
  StringPool feature_strings_;
};

}  // namespace

void compile_japanese(const MecabDictionary& source, FileWriter& writer) {
  JapaneseCompiler(source).write(writer);
}

}  // namespace hanwa::dicts
