// What a database holds in one field, which tells the likely analyses of a query from the others.
#pragma once

#include "query/settings.h"

namespace hanwa::query {

class Holdings {
 public:
  /// `settings` and `prefix` must outlive it.
  Holdings(const Settings& settings, std::string_view prefix, bool may_use_positions)
      : settings_(&settings), prefix_(prefix), may_use_positions_(may_use_positions) {}

  /// False if the parser has no database, or one with stock terms, where 학교에 would pass for a
  /// noun. Then every term may be there, and no count is known.
  bool are_known() const { return settings_->database && !settings_->has_stock_documents; }

  /// True if it is known which terms stand side by side.
  bool have_positions() const { return are_known() && may_use_positions_; }

  bool may_have(const QueryToken& token) const;

  /// True for an analysis of one word that no document can match.
  bool lack(const QueryAnalysis& analysis) const;

  /// About how many documents have all of `tokens` in a row.
  Xapian::doccount count(std::span<const QueryToken> tokens) const;

  /// The part of all occurrences of terms that are this one. The holdings must be known.
  double share_of(const QueryToken& token) const;

 private:
  const Settings* settings_;
  std::string_view prefix_;
  bool may_use_positions_;
};

}  // namespace hanwa::query
