// Takes the Korean and Japanese out of a query, so that the stock parser can read its syntax.
#include "query/masking.h"

#include <climits>

#include "query/database_synonyms.h"
#include "query/ranges.h"
#include "query/respelt_run.h"
#include "query/separators.h"
#include "query/typed_query.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::query {
namespace {

using Parser = Xapian::QueryParser;

/// Long enough that spelling correction finds nothing near it.
std::string marker_absent_from(const std::string& text) {
  const std::string folded = Xapian::Unicode::tolower(text);
  std::string marker = "0qzqzqzq";
  for (int attempt = 0; folded.find(marker) != std::string::npos; ++attempt)
    marker = "0qzqzqzq" + std::to_string(attempt) + 'q';
  return marker;
}

class Masker {
 public:
  Masker(const TypedQuery& query, unsigned flags, const Settings& settings, QueryAnalyzer& analyzer,
         const SynonymTable& synonyms)
      : query_(&query),
        flags_(flags),
        settings_(&settings),
        analyzer_(&analyzer),
        synonyms_(&synonyms),
        is_separator_(query.size()) {
    result_.marker = marker_absent_from(query.normal_form(0, query.size()));
  }

  MaskedQuery take() {
    while (at_ < query_->size()) {
      const char32_t c = query_->syntax_at(at_);
      if (is_separator_[at_]) {
        take_separator();
      } else if (take_range()) {
        continue;
      } else if (is_one_of(c, U" ()+-~")) {
        take_operator();
      } else if (c == U'"' && has(Parser::FLAG_PHRASE)) {
        take_phrase();
      } else if (!take_field_name()) {
        take_word();
      }
    }
    return std::move(result_);
  }

 private:
  bool has(unsigned flag) const { return (flags_ & flag) != 0; }
  void put(char32_t c) { append_utf8(result_.text, c); }

  /// True at the start of the query, or after one of `set`.
  bool follows(std::u32string_view set) const {
    return at_ == 0 || is_one_of(query_->syntax_at(at_ - 1), set);
  }

  /// True for the word that a `~` asks synonyms for.
  bool follows_tilde() const { return at_ == tilde_end_; }

  void take_separator() {
    const char32_t c = query_->syntax_at(at_++);
    const std::size_t hidden = kHiddenSyntax.find(c);
    put(hidden == std::u32string_view::npos ? c : kWordBreak + 1 + static_cast<char32_t>(hidden));
  }

  void take_operator() {
    const char32_t c = query_->syntax_at(at_);
    if (c == U'~' && has(Parser::FLAG_SYNONYM) && follows(U" (+-")) tilde_end_ = at_ + 1;
    if (c == U'(') ++bracket_depth_;
    if (c == U')' && bracket_depth_ > 0) --bracket_depth_;
    if (bracket_depth_ < processed_depth_ && c == U')') processed_depth_ = INT_MAX;
    put(c);
    ++at_;
  }

  bool take_range() {
    if (!follows(U" (") || at_ == field_end_) return false;
    const std::optional<Range> range = range_at(*query_, at_, settings_->range_processors);
    if (!range) return false;
    result_.text += range->text;
    at_ = range->end;
    return true;
  }

  void note_joinable(Run& run, std::size_t begin, std::size_t end) const {
    run.joinable_before = query_->typed(query_->reach_of_code(begin, -1), begin);
    run.joinable_after = query_->typed(end, query_->reach_of_code(end, 1));
  }

  /// Foreign text is the stock parser's, unless the database has it in another spelling.
  bool is_respelt(std::size_t begin, std::size_t end, Run::Kind kind) const {
    if (!settings_->database || bracket_depth_ >= processed_depth_ ||
        !query_->has_number_or_hyphen(begin, end))
      return false;
    Run run{.text = query_->typed(begin, end), .kind = kind};
    if (kind != Run::Kind::phrase) note_joinable(run, begin, end);
    return RespeltRun(run, settings_->text_prefixes, *settings_, *analyzer_, flags_)
        .changes_query();
  }

  Run& add_run(std::size_t begin, std::size_t end, std::size_t source_end, Run::Kind kind) {
    if (at_ != field_end_ && !follows(U" (+-~")) put(kWordBreak);
    result_.text += result_.placeholder(result_.runs.size());
    Run& run = result_.runs.emplace_back(Run{.text = query_->typed(begin, end),
                                             .kind = kind,
                                             .wants_synonyms = follows_tilde(),
                                             .source = query_->typed(at_, source_end)});
    const bool is_excluded = begin > 0 && query_->syntax_at(begin - 1) == U'-';
    if (!is_excluded &&
        std::ranges::any_of(to_utf32(query_->normal_form(begin, end)), is_syllable)) {
      run.before = query_->typed(query_->reach_of_neighbours(begin, -1), begin);
      run.after = query_->typed(end, query_->reach_of_neighbours(end, 1));
    }
    if (kind != Run::Kind::phrase) note_joinable(run, begin, end);
    at_ = source_end;
    // Only a word forms a group with the next, and no placeholder is to be taken as half typed.
    if (kind != Run::Kind::word || at_ == query_->size() || query_->syntax_at(at_) != U' ')
      put(kWordBreak);
    return run;
  }

  /// A phrase becomes one word to the stock parser, so that it may stand beside NEAR.
  void take_phrase() {
    if (is_one_of(query_->typed_at(at_), U"」』｣")) {
      put(U' ');
      ++at_;
      return;
    }
    const std::size_t end = query_->closing_quote(at_);
    const std::size_t after = std::min(end + 1, query_->size());
    if (!query_->needs_analysis(at_ + 1, end) && !is_respelt(at_ + 1, end, Run::Kind::phrase)) {
      result_.text += '"' + query_->normal_form(at_ + 1, end) + (end < after ? "\"" : "");
      at_ = after;
      return;
    }
    if (follows(U" ")) put(kWordBreak);
    add_run(at_ + 1, end, after, Run::Kind::phrase);
    if (query_->syntax_at(at_) == U'(') put(U' ');  // 「東京」（寺 OR 神社）
  }

  bool take_field_name() {
    const std::size_t colon = query_->end_of_letters(at_);
    const std::size_t value = colon + 1;
    if (at_ == field_end_ || colon == at_ || query_->syntax_at(colon) != U':' ||
        query_->syntax_at(value) <= U' ' || query_->typed_at(value) == U')') {
      return false;
    }
    auto field = settings_->fields.find(query_->typed(at_, colon));
    if (field == settings_->fields.end())
      field = settings_->fields.find(query_->normal_form(at_, colon));
    if (field == settings_->fields.end()) return false;

    const bool is_phrase = query_->syntax_at(value) == U'"';
    if (is_phrase && field->second == FieldKind::text && follows(U" ") &&
        query_->needs_analysis(value, query_->closing_quote(value))) {
      put(kWordBreak);
    }
    result_.text += field->first + ':';
    if (follows_tilde()) tilde_end_ = value;
    at_ = value;
    if (field->second == FieldKind::text) {
      field_end_ = value;
    } else if (field->second == FieldKind::filter || is_phrase) {
      const auto [text, end] = query_->filter_value(value, bracket_depth_ > 0);
      result_.text += text;
      at_ = end;
    } else {
      at_ = query_->end_of_letters(value);
      result_.text += query_->typed(value, at_);
      if (at_ == value) field_end_ = value;
      if (query_->syntax_at(value) == U'(')
        processed_depth_ = std::min(processed_depth_, bracket_depth_ + 1);
    }
    return true;
  }

  bool has_synonyms(std::size_t end) const {
    return !synonyms_->empty() &&
           synonyms_->find(analyzer_->best(query_->typed(at_, end)).tokens) != nullptr;
  }

  /// Takes the longest sequence of words from here that has synonyms in the configuration.
  bool take_configured_key() {
    constexpr int kLongestKeyWords = 5;
    std::size_t key_end = 0;
    std::size_t begin = at_;
    for (int count = 0; !synonyms_->empty() && count < kLongestKeyWords; ++count) {
      const std::size_t end = query_->end_of_word(begin);
      const std::u32string_view word = query_->syntax(begin, end);
      if (word.empty() || is_one_of(word[0], U"(+-~") || word.ends_with(U'*') ||
          query_->is_operator(begin, end) || (count == 0 && is_partial(end)))
        break;
      if (has_synonyms(end)) key_end = end;
      begin = query_->end_of_spaces(end);
    }
    if (key_end > 0) add_run(at_, key_end, key_end, Run::Kind::word);
    return key_end > 0;
  }

  /// Looks for a key of the database's among the words from here that have only spaces between.
  void find_multiword_key() {
    constexpr std::size_t kLongestKeyWords = 8;
    if (!has(Parser::FLAG_AUTO_MULTIWORD_SYNONYMS) || !settings_->database || at_ < key_end_ ||
        at_ == field_end_ || follows_tilde() ||
        (at_ > 0 && follows(U"+-") && has(Parser::FLAG_LOVEHATE))) {
      return;
    }
    std::vector<std::string> words;
    std::vector<std::size_t> ends;
    for (std::size_t begin = at_; words.size() < kLongestKeyWords;) {
      const std::size_t end = query_->end_of_letters(begin);
      const bool goes_on = is_one_of(query_->syntax_at(end), kPhraseGenerators) &&
                           !is_one_of(query_->syntax_at(end + 1), U" )");
      if (end == begin || query_->is_operator(begin, end) || goes_on || is_wildcard(end) ||
          is_partial(end))
        break;
      words.push_back(query_->normal_form(begin, end));
      ends.push_back(end);
      begin = query_->end_of_spaces(end);
    }
    MultiwordSynonyms found = multiword_synonyms_of(words, *settings_->database, *analyzer_);
    if (found.word_count == 0) return;
    key_end_ = ends[found.word_count - 1];
    // The stock parser finds a key that has no placeholder.
    key_synonyms_.clear();
    if (query_->needs_analysis(at_, key_end_)) key_synonyms_ = std::move(found.terms);
  }

  bool is_partial(std::size_t end) const {
    return has(Parser::FLAG_PARTIAL) && end == query_->size() && !follows_tilde();
  }

  bool is_wildcard(std::size_t end) const {
    return has(Parser::FLAG_WILDCARD) && query_->syntax_at(end) == U'*' && !follows_tilde() &&
           query_->end_of_letters(end + 1) == end + 1;
  }

  /// True for a word that the stock parser would refuse as a range, since no processor took it.
  bool has_stray_dots(std::size_t end) const {
    return !settings_->range_processors.empty() &&
           query_->syntax(at_, end).find(U"..") != std::u32string_view::npos;
  }

  /// True for 100円..200ドル and sise:1..5, but not for 좋다..진짜, a..b or 3개...진짜.
  bool looks_like_range(std::size_t end) const {
    const std::u32string_view word = query_->syntax(at_, end);
    return word.find(U"...") == std::u32string_view::npos &&
           std::ranges::any_of(word, [](char32_t c) { return is_digit(c) || c == U':'; });
  }

  /// Xapian's own wildcards score each shard by itself, so over several all are expanded here.
  bool is_wildcard_over_shards(std::size_t end) const {
    return settings_->database && settings_->database->size() > 1 && end > at_ &&
           (is_wildcard(end) || is_partial(end)) && !query_->is_operator(at_, end) &&
           std::ranges::all_of(query_->syntax(at_, end), is_foreign_letter);
  }

  void take_foreign(std::size_t end) {
    const std::size_t letters_end = std::min(query_->end_of_letters(at_), end);
    if (is_wildcard_over_shards(letters_end)) return take_run(letters_end);
    const std::size_t code_end = query_->end_of_code(at_, end);
    if (code_end > at_ && at_ >= key_end_ && !query_->is_operator(at_, end) &&
        is_respelt(at_, code_end, Run::Kind::word))
      take_run(code_end);
    result_.text += query_->normal_form(at_, end);
    at_ = end;
  }

  void take_run(std::size_t end) {
    if (is_wildcard(end)) {
      add_run(at_, end, end + 1, Run::Kind::wildcard);
      return;
    }
    const bool is_in_key = at_ < key_end_;
    Run& run = add_run(at_, end, end, is_partial(end) ? Run::Kind::partial : Run::Kind::word);
    if (is_in_key) run.multiword_synonyms = key_synonyms_;
  }

  /// Takes the text up to the next space or separator.
  void take_word() {
    find_multiword_key();
    const bool is_in_key = at_ < key_end_ && !key_synonyms_.empty();
    const bool starts_word = at_ >= word_end_;
    if (starts_word) {
      if (!is_in_key && take_configured_key()) return;
      word_end_ = query_->end_of_word(at_);
      const bool is_stock = has_stray_dots(word_end_)
                                ? looks_like_range(word_end_)
                                : !is_in_key && !query_->needs_analysis(at_, word_end_);
      if (is_stock) return take_foreign(word_end_);
      std::size_t at = at_;
      for (const bool parts : separators_in(query_->typed(at_, word_end_), *analyzer_))
        is_separator_[at++] = parts;
      if (is_separator_[at_]) return;
    }
    std::size_t end = at_;
    while (end < word_end_ && !is_separator_[end]) ++end;
    const bool has_dots = query_->syntax(at_, end).find(U"..") != std::u32string_view::npos;
    if (is_in_key || has_dots || query_->needs_analysis(at_, end) ||
        (!query_->is_operator(at_, end) && has_synonyms(end))) {
      return take_run(end);
    }
    take_foreign(end);
  }

  const TypedQuery* query_;
  unsigned flags_;
  const Settings* settings_;
  QueryAnalyzer* analyzer_;
  const SynonymTable* synonyms_;
  MaskedQuery result_;

  std::size_t at_ = 0;
  int bracket_depth_ = 0;
  int processed_depth_ = INT_MAX;   // That of the brackets whose words go to a `FieldProcessor`.
  std::vector<bool> is_separator_;  // Known up to `word_end_`.
  std::vector<std::string> key_synonyms_;
  // Where the last of each of these ends.
  std::size_t word_end_ = 0;
  std::size_t key_end_ = 0;
  std::size_t field_end_ = std::string::npos;
  std::size_t tilde_end_ = std::string::npos;
};

}  // namespace

MaskedQuery mask(std::string_view query, unsigned flags, const Settings& settings,
                 QueryAnalyzer& analyzer, const SynonymTable& synonyms, Normalizer& normalizer) {
  const TypedQuery typed(query, flags, normalizer);
  return Masker(typed, flags, settings, analyzer, synonyms).take();
}

}  // namespace hanwa::query
