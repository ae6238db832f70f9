// Reads the parameters of a `Xapian::Query` that have no getters, or only slow ones.
#pragma once

#include <xapian.h>

#include <optional>
#include <string>

namespace hanwa::query {

/// Equal for equal queries, which have no `==`.
std::string identity_of(const Xapian::Query& query);

/// The term of LEAF_TERM.
std::string term_of(const Xapian::Query& query);

/// The window of OP_PHRASE or OP_NEAR.
Xapian::termcount window_of(const Xapian::Query& query);

/// The factor of OP_SCALE_WEIGHT. Nothing if the linked Xapian spells it in an unknown way.
std::optional<double> factor_of(const Xapian::Query& query);

/// What OP_WILDCARD expands. It is the start of a term, unless it has a `*` or a `?`.
std::string wildcard_pattern_of(const Xapian::Query& query);

}  // namespace hanwa::query
