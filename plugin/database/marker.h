// The term by which each document names the term format and the configuration that indexed it.
#pragma once

#include <hanwa/options.h>
#include <xapian.h>

#include <string>

#include "segment/model.h"

namespace hanwa {

inline constexpr std::string_view kMarkerPrefix = "XHANWA";

/// Equal for options that give documents the same terms. Synonyms, the place of a dictionary and
/// the language of Han-only text do not count.
const std::string& marker_term(const Model& model);
std::string marker_term(const Options& options);

/// Throws `DatabaseError` unless all documents of `database` were indexed with `options`.
void check_markers(const Xapian::Database& database, const Options& options);

}  // namespace hanwa
