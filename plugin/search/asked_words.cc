// The words that a query asks for, where they stand in its text, so that others can be tried.
#include "search/asked_words.h"

#include "query/typed_query.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

using Role = AskedWord::Role;

class WordScanner {
 public:
  WordScanner(const query::TypedQuery& query, const std::vector<Field>& fields)
      : query_(&query), fields_(&fields) {}

  std::vector<AskedWord> take_prose() {
    add_words_up_to(query_->size(), {});
    return std::move(words_);
  }

  std::vector<AskedWord> take_syntax() {
    while ((at_ = query_->end_of_spaces(at_)) < query_->size()) take_item();
    for (AskedWord& word : words_) {
      if (has_choice_) word.role = std::max(word.role, Role::bound);
    }
    return std::move(words_);
  }

 private:
  /// What the syntax around a word says of it.
  struct Scope {
    Role role = Role::plain;
    const Field* field = nullptr;
    bool is_excluded = false;
  };

  void add(std::size_t end, const Scope& scope) {
    const std::size_t begin = std::exchange(at_, end);
    if (scope.is_excluded || begin == end) return;
    const bool is_wildcard = query_->syntax_at(end - 1) == U'*';
    words_.push_back({begin, end, query_->typed(begin, end), is_wildcard ? Role::exact : scope.role,
                      scope.field, is_wildcard});
  }

  void add_words_up_to(std::size_t end, const Scope& scope) {
    while ((at_ = query_->end_of_spaces(at_)) < end)
      add(std::min(query_->syntax(0, end).find(U' ', at_), end), scope);
  }

  void take_item() {
    if (query_->syntax_at(at_) == U')') {
      if (scopes_.size() > 1) scopes_.pop_back();
      ++at_;
      return;
    }
    if (take_operator()) return;
    Scope scope = scopes_.back();
    scope.role = std::max(scope.role, std::exchange(next_role_, Role::plain));
    take_signs(scope);
    if (take_field_name(scope)) return;
    if (query_->syntax_at(at_) == U'(') {
      scope.role = std::max(scope.role, Role::bound);
      scopes_.push_back(scope);
      ++at_;
    } else if (query_->syntax_at(at_) == U'"') {
      const std::size_t end = query_->closing_quote(at_++);
      add_words_up_to(end, {Role::exact, scope.field, scope.is_excluded});
      at_ = end + 1;
    } else {
      add(query_->end_of_word(at_), scope);
    }
  }

  bool take_operator() {
    const std::u32string_view rest = query_->syntax(at_, query_->end_of_word(at_));
    const std::u32string_view name = rest.substr(0, rest.find(U'('));
    if (!query_->is_operator(at_, at_ + name.size())) return false;
    at_ += name.size();
    if (name == U"NOT") {
      scopes_.back().is_excluded = true;
      return true;
    }
    has_choice_ |= name.ends_with(U"OR") && scopes_.size() == 1;
    next_role_ = name.starts_with(U"NEAR") || name.starts_with(U"ADJ") ? Role::exact : Role::bound;
    if (!words_.empty()) words_.back().role = std::max(words_.back().role, next_role_);
    return true;
  }

  void take_signs(Scope& scope) {
    for (; is_one_of(query_->syntax_at(at_), U"+-~"); ++at_) {
      const char32_t sign = query_->syntax_at(at_);
      scope.is_excluded |= sign == U'-';
      scope.role = std::max(scope.role, sign == U'~' ? Role::exact : Role::bound);
    }
  }

  /// True if it is a filter's, whose value is then taken too.
  bool take_field_name(Scope& scope) {
    const std::size_t colon = query_->end_of_letters(at_);
    if (query_->syntax_at(colon) != U':' || query_->syntax_at(colon + 1) == U' ') return false;
    const std::string name = query_->normal_form(at_, colon);
    const auto field = std::ranges::find_if(*fields_, [&](const Field& known) {
      return known.name == name || known.name == query_->typed(at_, colon);
    });
    if (field == fields_->end() && name != "id") return false;
    at_ = colon + 1;
    const bool is_range =
        query_->syntax(at_, query_->end_of_word(at_)).find(U"..") != std::u32string_view::npos;
    if (field == fields_->end() || field->type != Field::Type::text || (field->slot && is_range)) {
      at_ = query_->filter_value(at_, scopes_.size() > 1).end;
      return true;
    }
    scope.field = &*field;
    scope.role = std::max(scope.role, Role::bound);
    return false;
  }

  const query::TypedQuery* query_;
  const std::vector<Field>* fields_;
  std::vector<AskedWord> words_;
  std::size_t at_ = 0;
  std::vector<Scope> scopes_ = {Scope{}};  // One more for each open bracket.
  Role next_role_ = Role::plain;
  bool has_choice_ = false;
};

}  // namespace

std::vector<AskedWord> asked_words_of(std::string_view query, const Options& options,
                                      const SearchSettings& settings) {
  Normalizer normalizer(options.normalize);
  const query::TypedQuery typed(query, QueryParser::FLAG_DEFAULT, normalizer);
  WordScanner scanner(typed, options.fields);
  if (settings.any) return scanner.take_prose();
  std::vector<AskedWord> words = scanner.take_syntax();
  if (settings.partial && !words.empty() && words.back().end == typed.size())
    words.back().is_unfinished = true;
  return words;
}

std::string rewritten(std::string_view query, std::span<const AskedWord> words) {
  const std::u32string chars = to_utf32(query);
  std::string text;
  std::size_t at = 0;
  for (const AskedWord& word : words) {
    text += to_utf8(chars.substr(at, word.begin - at)) + word.text;
    at = word.end;
  }
  return text + to_utf8(chars.substr(at));
}

}  // namespace hanwa
