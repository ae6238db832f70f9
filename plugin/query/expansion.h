// The terms of a database that an unfinished word may become.
#pragma once

#include "query/query_analyzer.h"
#include "query/settings.h"

namespace hanwa::query {

/// Expanding here, and not in the matcher, gives the same scores over any shards and lets the terms
/// stand in a phrase. They come with their prefix.
class Expander {
 public:
  using Terms = std::vector<std::string>;

  /// Whether the last syllable may still change: on the way to 서울 a keyboard shows 성 and 서우.
  enum class LastSyllable : std::uint8_t { finished, half_typed };

  Expander(const Xapian::Database& database, std::string_view prefix, ExpansionLimit limit)
      : database_(&database), prefix_(prefix), limit_(limit) {}

  /// Those that go on from `start`, within the limit as Xapian applies it.
  Terms words(std::u32string_view start, LastSyllable last) const;

  /// The same, the commonest first. The limit is no error, as these come on top of those asked for.
  Terms more_words(std::u32string_view start, LastSyllable last) const;

  /// The Korean predicates that have a longer form which starts so: 어려 gives 어렵다, for 어려운.
  Terms stems(std::u32string_view start, LastSyllable last, Segmenter& segmenter) const;

 private:
  using Counted = std::vector<std::pair<std::string, Xapian::doccount>>;

  Counted matches(std::u32string_view start, LastSyllable last) const;
  Counted between(std::u32string_view first, std::u32string_view beyond,
                  const std::function<bool(std::u32string_view)>& is_wanted) const;
  Terms limited(Counted terms, int limit_type) const;

  const Xapian::Database* database_;
  std::string prefix_;
  ExpansionLimit limit_;
};

}  // namespace hanwa::query
