// The terms of a database that an unfinished word may become.
#include "query/expansion.h"

#include "korean/half_typed.h"
#include "korean/hangul.h"
#include "korean/inflection.h"

namespace hanwa::query {

using Xapian::Query;

Expander::Counted Expander::between(
    std::u32string_view first, std::u32string_view beyond,
    const std::function<bool(std::u32string_view)>& is_wanted) const {
  const std::string end = prefix_ + to_utf8(beyond);
  Counted terms;
  auto term =
      database_->allterms_begin(make_term(prefix_, to_utf8(first.substr(0, first.size() - 1))));
  for (term.skip_to(make_term(prefix_, to_utf8(first)));
       term != Xapian::TermIterator() && *term < end; ++term) {
    if (is_wanted(to_utf32((*term).substr(prefix_.size()))))
      terms.emplace_back(*term, term.get_termfreq());
  }
  return terms;
}

Expander::Counted Expander::matches(std::u32string_view start, LastSyllable last) const {
  if (last == LastSyllable::half_typed) {
    const korean::HalfTyped pattern(start);
    return between(pattern.first_candidate(), pattern.first_non_candidate(),
                   [&](std::u32string_view word) { return pattern.matches(word); });
  }
  Counted terms;
  const std::string fixed = make_term(prefix_, to_utf8(start));
  for (auto term = database_->allterms_begin(fixed); term != database_->allterms_end(fixed); ++term)
    terms.emplace_back(*term, term.get_termfreq());
  return terms;
}

Expander::Terms Expander::limited(Counted terms, int limit_type) const {
  if (limit_type == Query::WILDCARD_LIMIT_MOST_FREQUENT)
    std::ranges::stable_sort(terms, std::greater(), &Counted::value_type::second);
  if (limit_.count != 0 && terms.size() > limit_.count) terms.resize(limit_.count);
  Terms names;
  for (auto& [name, frequency] : terms) names.push_back(std::move(name));
  return names;
}

Expander::Terms Expander::words(std::u32string_view start, LastSyllable last) const {
  Counted terms = matches(start, last);
  if (limit_.type == Query::WILDCARD_LIMIT_ERROR && limit_.count != 0 &&
      terms.size() > limit_.count) {
    throw Xapian::WildcardError("Wildcard " + to_utf8(start) + "* expands to more than " +
                                std::to_string(limit_.count) + " terms");
  }
  return limited(std::move(terms), limit_.type);
}

Expander::Terms Expander::more_words(std::u32string_view start, LastSyllable last) const {
  return limited(matches(start, last), Query::WILDCARD_LIMIT_MOST_FREQUENT);
}

/// Where a form that is still unfinished leaves its stem, it keeps that syllable's initial and
/// vowel: 어렵 → 어려운, 모르 → 몰라. So only the terms with those need be inflected.
Expander::Terms Expander::stems(std::u32string_view start, LastSyllable last,
                                Segmenter& segmenter) const {
  const Dictionary& dictionary = segmenter.morphology(Language::korean).lexicon().dictionary();
  const korean::Inflector& inflector = segmenter.model().compiled(
      Language::korean, [&] { return korean::Inflector(dictionary.bytes(Section::grammar)); });
  const korean::HalfTyped pattern(start);
  const auto goes_on = [&](const korean::StemForm& form) {
    return form.surface != start &&
           (last == LastSyllable::half_typed ? pattern.matches(form.surface)
                                             : form.surface.starts_with(start));
  };
  const auto has_such_form = [&](std::u32string_view word) {
    return word.ends_with(U'다') && word.size() <= start.size() + 2 && !word.starts_with(start) &&
           std::ranges::any_of(inflector.inflect(word.substr(0, word.size() - 1)), goes_on);
  };
  Counted terms;
  for (std::size_t at = std::max<std::size_t>(start.size(), 2) - 2; at < start.size(); ++at) {
    if (!is_syllable(start[at])) continue;
    const std::u32string same(start.substr(0, at));
    const char32_t open = korean::without_final(start[at]);
    std::ranges::move(between(same + open, same + static_cast<char32_t>(open + korean::kFinalCount),
                              has_such_form),
                      std::back_inserter(terms));
  }
  return limited(std::move(terms), Query::WILDCARD_LIMIT_MOST_FREQUENT);
}

}  // namespace hanwa::query
