// Decides whether a word of a query is a range, and how the range processors want it spelt.
#pragma once

#include <xapian.h>

#include <optional>
#include <span>
#include <string>

#include "query/typed_query.h"

namespace hanwa::query {

struct Range {
  std::string text;  ///< For the stock parser.
  std::size_t end;
};

/// The range that starts at `begin`, in the first spelling that a processor takes: as typed
/// (￥100..200), with ASCII digits and signs, or in normal form. Nothing if none takes it.
std::optional<Range> range_at(const TypedQuery& query, std::size_t begin,
                              std::span<Xapian::RangeProcessor* const> processors);

}  // namespace hanwa::query
