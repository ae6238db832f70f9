// OCR candidates as a field of a record.
#pragma once

#include <hanwa/analyzer.h>
#include <rapidjson/fwd.h>

#include <string>
#include <string_view>

namespace hanwa {

/// Reads a list whose items are certain text, or a position's candidates. A candidate is a
/// character, or a list of it and its confidence: `["東", [["亰", 0.6], ["京", 0.3], "束"]]`.
/// Throws `Error`.
CandidateText candidates_from_json(const rapidjson::Value& list);

/// A record with the field "candidates".
std::string record_of_candidates(const CandidateText& candidates);

}  // namespace hanwa
