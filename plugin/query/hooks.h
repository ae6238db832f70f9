// Stands between the stock parser and the user's objects, so that they never see a placeholder.
//
// Nor does the stock parser see their exceptions: one that passes through a rule of Xapian 1.4's
// grammar makes it free the same memory twice. They are thrown again once it has returned.
#pragma once

#include <xapian.h>

#include <exception>
#include <functional>
#include <string>

#include "query/masked_query.h"

namespace hanwa::query {

/// Each method wraps a user's object in one for the stock parser, which owns it. The wrapper in
/// turn owns the user's object if `release()` was called on that, and must not outlive this.
class Hooks {
 public:
  /// Parses `masked` with `stock`. A field processor may parse another query meanwhile.
  Xapian::Query parse(Xapian::QueryParser& stock, const MaskedQuery& masked, unsigned flags,
                      const std::string& default_prefix);

  const Xapian::Stopper* wrap(const Xapian::Stopper* stopper,
                              std::function<bool(const Run&)> is_stop_word);
  Xapian::Stem wrap(const Xapian::Stem& stemmer);
  Xapian::FieldProcessor* wrap(Xapian::FieldProcessor* processor);
  Xapian::RangeProcessor* wrap(Xapian::RangeProcessor* processor);

  /// For the wrappers: what `call` makes of the query that is being parsed, or `stand_in` if it or
  /// an earlier call throws.
  template <class Result, class Call>
  Result guarded(Result stand_in, const Call& call) {
    try {
      if (!current_.error) return call(*current_.masked);
    } catch (...) {
      current_.error = std::current_exception();
    }
    return stand_in;
  }

 private:
  struct Parse {
    const MaskedQuery* masked = nullptr;
    std::exception_ptr error;
  };
  Parse current_;
};

}  // namespace hanwa::query
